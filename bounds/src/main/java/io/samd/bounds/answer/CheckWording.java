package io.samd.bounds.answer;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.study.ConstantsSpec;
import io.samd.core.study.Goal;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The verdict and the notes of a {@link CheckResult}. */
record CheckWording(
    Study study, RunFacts run, EditionCheck printed, EditionCheck sharp, Quantity wanted) {

  String verdict() {
    if (printed.conditions().isEmpty() && sharp.conditions().isEmpty()) {
      return "Order-optimality is not guaranteed: " + sharp.veto().orElseThrow() + ".";
    }
    String paper =
        corollary().map("the paper's order-optimal conditions (%s)"::formatted).orElse("");
    String own = "samd's" + (judged() == Quantity.GAP ? "" : " for " + judged().words());
    if (paper.isEmpty()) {
      return "This run %s samd's order-optimal conditions for %s. The paper has none for %s."
          .formatted(
              sharp.met() ? "meets" : "does not meet",
              judged().words(),
              run.schedule().scheme().label());
    }
    String verdict;
    if (printed.met() == sharp.met()) {
      verdict =
          (printed.met()
                  ? "This run meets both %s and %s."
                  : "This run meets neither %s nor %s, so order-optimality is not guaranteed.")
              .formatted(paper, own);
    } else {
      verdict =
          (printed.met()
                  ? "The editions disagree: this run meets %s, but not %s."
                  : "The editions disagree: this run does not meet %s, but it meets %s.")
              .formatted(paper, own);
    }
    return verdict
        + printed
            .obstacle()
            .filter(unused -> printed.met())
            .map(" But the paper's theorem does not cover this run: %s."::formatted)
            .orElse("");
  }

  private Quantity judged() {
    return Theorems.judged(run, wanted);
  }

  private Optional<String> corollary() {
    return Theorems.paper(run.schedule().scheme()).map(PrintedTheorem::corollary);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    boolean planned =
        study.algorithm().batch() instanceof Setting.Auto
            && study.algorithm().minimize() != Goal.GAP;
    if (planned && sharp.veto().isEmpty() && !(printed.met() && sharp.met())) {
      notes.add(
          "The batch is on auto, which seeks the least bound and not these conditions. They are sufficient, not necessary, so a run can fail them and have a small overhead.");
    }
    corollary().ifPresent(name -> paperNotes(name, notes));
    if (!sharp.conditions().isEmpty()) {
      sharp
          .veto()
          .map("samd's conditions count as not met, since its bound does not apply: %s."::formatted)
          .ifPresent(notes::add);
    }
    whichBound().ifPresent(notes::add);
    if (run.printedAverage()
        && !run.withKnownAverage().printedAverage()
        && sharp.veto().isEmpty()) {
      notes.add(
          "samd's conditions and the overhead hold for averaging: post-step. The printed average also needs the gap at the start, which a study without a problem does not give.");
    }
    if (!sharp.conditions().isEmpty()) {
      notes.add(Edition.PROVENANCE);
    }
    return notes;
  }

  private void paperNotes(String corollary, List<String> notes) {
    boolean unit = study.constants().corollary().equals(ConstantsSpec.Corollary.UNIT);
    notes.add(
        "%s hides constants, taken here as %s, with natural logarithms. Meeting its conditions is a guide, not a guarantee (erratum hidden-constant)."
            .formatted(corollary, unit ? "1" : "the study sets them and otherwise 1"));
    printed
        .veto()
        .map(
            reason ->
                "%s says nothing of this run, so its conditions count as not met: %s."
                    .formatted(corollary, reason))
        .or(
            () ->
                printed
                    .obstacle()
                    .map(
                        reason ->
                            "The theorem behind %s does not apply: %s."
                                .formatted(corollary, reason)))
        .ifPresent(notes::add);
  }

  /** Says when the other gap's bound stood in, or has more to offer. */
  private Optional<String> whichBound() {
    if (judged() != wanted) {
      return Optional.of(
          "The mean over nodes has no bound of its own here: %s. The bound on every node's gap was judged, and it holds for the mean too."
              .formatted(Theorems.meanGap(run).failure()));
    }
    if (wanted == Quantity.MEAN_GAP) {
      return Optional.of(
          "The bound on the mean over nodes was judged. One node's gap may be larger.");
    }
    return sharp.met() || !Theorems.covered(run, Quantity.MEAN_GAP)
        ? Optional.empty()
        : Optional.of(
            "samd has a bound on the mean gap over nodes of this run, which was not judged. To judge it, use check --edition sharp --bound mean.");
  }
}
