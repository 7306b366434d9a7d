package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.StudyAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether a study's run is order-optimal, and what is guaranteed of it. */
final class TheoryAnswers {
  static final String OPTIMAL = "Is this configuration order-optimal?";
  static final String GUARANTEED = "What is guaranteed?";

  /** About 5%, as a difference of logarithms. */
  private static final double NOTICEABLE = 0.02;

  private final StudyAnalysis study;
  private final CheckResult check;

  TheoryAnswers(StudyAnalysis study) {
    this.study = study;
    this.check = study.check();
  }

  Answer optimality() {
    String meaning =
        "Order-optimal: up to a constant factor, the gap falls as fast as on one machine.";
    if (!study.brokenAssumptions().isEmpty()) {
      return Answer.of(
          OPTIMAL,
          Tone.BAD,
          "Not guaranteed: an assumption fails",
          "The study breaks "
              + Words.some(study.brokenAssumptions())
              + ". If it overrides a constant, remove that and samd derives it.");
    }
    if (check.conditions().isEmpty()) {
      return Answer.of(
          OPTIMAL,
          Tone.NEUTRAL,
          "No theorem says",
          "The paper's Corollaries 1 and 2 do not cover "
              + study.scheme()
              + ", and samd has no conditions for it.",
          meaning);
    }
    Optional<String> corollary = ConditionsSection.corollary(check);
    boolean paper = check.printedMet();
    boolean samd = check.sharpMet();
    String detail = corollary.map(this::againstBoth).orElseGet(this::againstSamdAlone);
    if (samd && (paper || corollary.isEmpty())) {
      return Answer.of(
          OPTIMAL,
          Tone.GOOD,
          check.bound() == Quantity.GAP || paper
              ? "Yes, it meets the conditions"
              : "Yes, in the mean over nodes",
          detail,
          meaning);
    }
    if (paper || samd) {
      return Answer.of(
          OPTIMAL,
          Tone.CAUTION,
          paper ? "By " + corollary.orElse("the paper") + " only" : "By samd's conditions only",
          detail,
          meaning);
    }
    // Red is for conditions that were judged, and failed where no plan is near one machine's bound.
    boolean judged =
        check.conditions().stream()
            .anyMatch(condition -> check.veto(condition.edition()).isEmpty());
    Tone tone = !judged ? Tone.NEUTRAL : study.plan().reached() ? Tone.CAUTION : Tone.BAD;
    return Answer.of(OPTIMAL, tone, "Not guaranteed", detail, meaning);
  }

  private String againstBoth(String corollary) {
    if (check.printedVeto() != null) {
      return "The paper's %s does not cover this run: %s. %s"
          .formatted(
              corollary,
              check.printedVeto(),
              check.veto(Edition.SHARP).isPresent()
                  ? "Nor do samd's conditions."
                  : "It %s samd's conditions%s.".formatted(meets(check.sharpMet()), scope()));
    }
    boolean paper = check.printedMet();
    String samd =
        paper == check.sharpMet()
            ? paper ? "and samd's" : "nor samd's"
            : paper ? "but not samd's" : "but it meets samd's";
    return "It %s the conditions of the paper's %s, %s%s."
            .formatted(meets(paper), corollary, samd, scope())
        + (paper && check.printedObstacle() != null
            ? " The paper's theorem does not cover this run, though: "
                + check.printedObstacle()
                + "."
            : "");
  }

  private String againstSamdAlone() {
    return "It %s samd's conditions%s. The paper's Corollaries 1 and 2 do not cover %s."
        .formatted(meets(check.sharpMet()), scope(), study.scheme());
  }

  private static String meets(boolean met) {
    return met ? "meets" : "does not meet";
  }

  private String scope() {
    return check.bound() == Quantity.GAP ? "" : " for the mean over the nodes";
  }

  Answer guarantee() {
    if (!study.brokenAssumptions().isEmpty()) {
      return Answer.of(
          GUARANTEED,
          Tone.NEUTRAL,
          "Nothing: an assumption fails",
          "Every bound rests on assumptions that this study breaks.");
    }
    ConvergenceCurves.Point end = study.course().gap().last();
    String every = end.sharp();
    String mean = end.sharpMean();
    List<String> details = new ArrayList<>();
    String headline;
    if (every != null && promisesProgress(every)) {
      headline = "A gap of at most " + Decimal.brief(every);
      details.add(
          "That is samd's bound on every node's expected gap" + checked(Quantity.GAP) + ".");
      if (mean != null && Decimal.log10(mean) < Decimal.log10(every) - NOTICEABLE) {
        details.add("The mean over the nodes is at most " + Decimal.brief(mean) + ".");
      }
    } else if (mean != null && promisesProgress(mean)) {
      headline = "A mean gap of at most " + Decimal.brief(mean);
      details.add(
          "That is samd's bound on the mean over the nodes"
              + checked(Quantity.MEAN_GAP)
              + ". One node's gap may be larger.");
    } else {
      Optional<String> least =
          Stream.of(every, mean)
              .filter(Objects::nonNull)
              .min(Comparator.comparingDouble(Decimal::log10));
      if (least.isEmpty()) {
        String reason = String.valueOf(study.course().gap().noSharp());
        return Answer.of(
            GUARANTEED,
            Tone.NEUTRAL,
            "Nothing",
            (reason.startsWith("no theorem")
                    ? Words.capitalised(reason)
                    : "No bound of samd's covers this run: " + reason)
                + ".");
      }
      headline = "Nothing useful";
      details.add(
          "samd's least bound on the gap is %s, but the run starts at a gap of only %s."
              .formatted(
                  Decimal.brief(least.get()), Numbers.brief(study.value(Symbol.INITIAL_GAP))));
      return new Answer(
          GUARANTEED, tone() == Tone.GOOD ? Tone.NEUTRAL : tone(), headline, withOverhead(details));
    }
    // Without the gap at the start, the paper's own average has no bound and the other stands in.
    if (Stream.of(Quantity.GAP, Quantity.MEAN_GAP)
        .map(Quantity::key)
        .noneMatch(study.bounds().sharp()::containsKey)) {
      details.add("It holds only with averaging: post-step.");
    }
    return new Answer(GUARANTEED, tone(), headline, withOverhead(details));
  }

  private boolean promisesProgress(String bound) {
    Double start = study.symbols().get(Symbol.INITIAL_GAP.ascii());
    return start == null || start == 0 || !(Decimal.log10(bound) > Math.log10(start));
  }

  private List<String> withOverhead(List<String> details) {
    Double overhead = check.overhead();
    if (overhead != null) {
      details.add(
          "The overhead is %s: the bound on %s is that many times one machine's."
              .formatted(
                  Double.isFinite(overhead) ? Numbers.brief(overhead) : "over 1e308",
                  check.bound() == Quantity.GAP ? "every node" : "the mean"));
    }
    return details;
  }

  private Tone tone() {
    Double overhead = check.overhead();
    if (overhead == null) {
      return Tone.NEUTRAL;
    }
    return overhead <= study.plan().maxOverhead()
        ? Tone.GOOD
        : overhead <= 10 ? Tone.CAUTION : Tone.BAD;
  }

  private String checked(Quantity quantity) {
    return study.bounds().formulas().stream()
            .anyMatch(
                formula ->
                    formula.edition() == Edition.SHARP
                        && formula.key().equals(quantity.key())
                        && FormulasSection.machineChecked(formula))
        ? ", and its proof is machine-checked"
        : "";
  }
}
