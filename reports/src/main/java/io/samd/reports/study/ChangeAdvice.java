package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.WeightChoice;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What should change: the one thing to do first, and what it would bring. */
final class ChangeAdvice {
  private static final String QUESTION = "What should change?";

  /** A smaller gain in the guarantee is not worth a change of settings. */
  private static final double WORTHWHILE = 1.05;

  private final StudyAnalysis study;
  private final CheckResult own;
  private final CheckResult best;
  private final PlanResult plan;

  ChangeAdvice(StudyAnalysis study) {
    this.study = study;
    this.own = study.check();
    this.best = study.best().check();
    this.plan = study.plan();
  }

  Answer answer() {
    if (!study.brokenAssumptions().isEmpty()) {
      return Answer.of(
          QUESTION,
          Tone.BAD,
          "Correct the study first",
          "The bounds rest on "
              + Words.some(study.brokenAssumptions())
              + ". If the study overrides a constant, remove it and samd derives it.");
    }
    Double bestGap = study.best().gap();
    Double bestOverhead = best.overhead();
    if (bestGap == null || bestOverhead == null) {
      return new Answer(
          QUESTION,
          Tone.NEUTRAL,
          "The planner cannot say",
          Stream.concat(Stream.of(best.overheadVerdict()), remedies().stream()).toList());
    }
    // Each algorithm's overhead has its own baseline, so runs are compared by their bounds.
    Double ownGap = plan.gap();
    boolean retune = ownGap == null || ownGap > WORTHWHILE * bestGap;
    List<String> details = new ArrayList<>();
    if (retune && stalled()) {
      details.add(
          "With its step of " + Numbers.brief(own.step()) + ", this run hardly leaves its start.");
    }
    details.add(
        retune
            ? Words.scheme(best.algorithm())
                + " with batch "
                + Numbers.count(best.batch())
                + ", "
                + Words.count(best.rounds(), "round")
                + " and step "
                + Numbers.brief(best.step())
                + " bounds the gap by "
                + Numbers.brief(bestGap)
                + ", an overhead of "
                + Numbers.brief(bestOverhead)
                + "."
            : "No other algorithm, batch, rounds or step improves the guarantee by more than 5%.");
    Optional<WeightChoice> weights = retune ? Optional.empty() : betterWeights();
    weights.ifPresent(
        choice ->
            details.add(
                "Setting network.weights to "
                    + choice.weights()
                    + " lowers this study's bound to "
                    + Words.known(choice.gap())
                    + "."));
    Double alone = plan.aloneGap();
    if (study.network().nodes() > 1 && alone != null && alone < bestGap) {
      details.add(
          "A node that ignores the others is guaranteed "
              + Numbers.brief(alone)
              + ", which is better."
              + resources());
      return new Answer(QUESTION, Tone.BAD, "The links: talking does not pay", details);
    }
    boolean ownIsFine = own.overhead() != null && own.overhead() <= plan.maxOverhead();
    if (bestOverhead > plan.maxOverhead() && !ownIsFine) {
      details.add(
          "That is still above an overhead of "
              + Numbers.brief(plan.maxOverhead())
              + "."
              + resources());
      return new Answer(
          QUESTION,
          Tone.CAUTION,
          retune ? "The settings, then the links or the data" : "The links or the data",
          details);
    }
    if (!retune) {
      details.addAll(remedies());
      if (weights.isPresent()) {
        return new Answer(QUESTION, Tone.NEUTRAL, "Only the weights", details);
      }
      return new Answer(
          QUESTION,
          Tone.GOOD,
          own.printedMet() && own.sharpMet() ? "Nothing" : "Nothing, for the guarantee's sake",
          details);
    }
    if (best.sharpMet() && !own.sharpMet()) {
      details.add("It also meets the sharp conditions.");
    }
    if (study.course().gap().last().observed() != null && !stalled()) {
      details.add("A better guarantee need not mean a smaller simulated gap.");
    }
    if (own.overhead() != null
        && own.overhead() < bestOverhead
        && !best.algorithm().equals(own.algorithm())) {
      details.add(
          "Its overhead is higher only because each algorithm is set against its own bound for one machine.");
    }
    boolean minor = ownIsFine && ownGap != null && ownGap < 2 * bestGap;
    String what =
        best.algorithm().equals(own.algorithm())
            ? "the planner's settings"
            : Words.scheme(best.algorithm());
    return new Answer(
        QUESTION,
        minor ? Tone.NEUTRAL : Tone.CAUTION,
        minor ? "Little, but try " + what : "Switch to " + what,
        details);
  }

  private Optional<WeightChoice> betterWeights() {
    return plan.weights().stream()
        .filter(choice -> gain(choice) > WORTHWHILE)
        .max(Comparator.comparingDouble(ChangeAdvice::gain));
  }

  private static double gain(WeightChoice choice) {
    return Objects.requireNonNullElse(choice.gain(), 0.0);
  }

  private boolean stalled() {
    Double start = study.symbols().get(Symbol.INITIAL_GAP.ascii());
    Estimate end = study.course().gap().last().observed();
    return start != null && end != null && Math.abs(end.mean() - start) < 0.01 * start;
  }

  /** Each of these alone would bring the study, with what it fixes, to the planner's target. */
  private String resources() {
    List<String> ways = new ArrayList<>();
    if (plan.minimumRatio() != null) {
      ways.add("links that carry " + Numbers.brief(plan.minimumRatio()) + " rounds a sample");
    }
    if (plan.minimumSamples() != null) {
      ways.add(Words.count(plan.minimumSamples(), "sample") + " a node");
    }
    if (plan.maximumNodes() != null && plan.maximumNodes() > 1) {
      ways.add("at most " + Words.count(plan.maximumNodes(), "node"));
    }
    return ways.isEmpty() || plan.reached()
        ? ""
        : (plan.fixed().isEmpty() ? " An" : " With what the study fixes, an")
            + " overhead of "
            + Numbers.brief(plan.maxOverhead())
            + " takes "
            + String.join(", or ", ways)
            + ".";
  }

  private List<String> remedies() {
    return Stream.concat(
            Stream.ofNullable(own.printedRemedy())
                .map(remedy -> "To meet the paper's conditions, " + remedy + "."),
            Stream.ofNullable(own.sharpRemedy())
                .map(remedy -> "To meet the sharp conditions, " + remedy + "."))
        .toList();
  }
}
