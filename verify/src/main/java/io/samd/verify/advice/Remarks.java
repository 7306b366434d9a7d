package io.samd.verify.advice;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import io.samd.verify.experiment.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a plan says plainly, beside its numbers. */
final class Remarks {
  private Remarks() {}

  static Optional<String> noGuarantee(TriedRun run, RunFacts facts) {
    if (run.bound() != null) {
      return Optional.empty();
    }
    if (run.meanBound() != null) {
      return Optional.of(
          "For "
              + run.description()
              + ", samd guarantees the mean over the nodes only, not each node's error.");
    }
    boolean meanOnly = !Theorems.schemes(Quantity.GAP).contains(facts.schedule().scheme());
    Bound nearest = meanOnly ? Theorems.meanGap(facts) : Theorems.gap(facts);
    String reason = nearest.applies() ? "" : ": " + nearest.failure();
    return Optional.of(run.description() + " has no guarantee" + reason + ".");
  }

  /** Says so if the schemes of the paper were tried and another came first. */
  static Optional<String> paperLoses(List<TriedRun> schemes) {
    List<Scheme> paper =
        Theorems.schemes().stream().filter(scheme -> Theorems.paper(scheme).isPresent()).toList();
    TriedRun winner = schemes.get(0);
    TriedRun rival =
        schemes.stream()
            .filter(run -> paper.stream().anyMatch(scheme -> scheme.id().equals(run.scheme())))
            .findFirst()
            .orElse(winner);
    if (rival.scheme().equals(winner.scheme())) {
      return Optional.empty();
    }
    String names = paper.stream().map(Scheme::label).collect(Collectors.joining(" and "));
    return Optional.of(
        winner.beats(rival)
            ? "%s lose to %s here%s."
                .formatted(names, winner.label(), margin(rival.gap(), winner.gap()))
            : "%s do no better than %s here.".formatted(names, winner.label()));
  }

  private static String margin(@Nullable Estimate loser, @Nullable Estimate winner) {
    return loser == null || winner == null || winner.mean() == 0
        ? ""
        : ": the best that was found for them has "
            + Numbers.digits(loser.mean() / winner.mean(), 2)
            + " times its gap";
  }

  static Optional<String> linksDoNotHelp(TriedRun best, @Nullable TriedRun alone) {
    return alone == null || best.beats(alone)
        ? Optional.empty()
        : Optional.of(
            "The links do not help here: a node that learns alone does as well as the best that was found.");
  }

  static Optional<String> blurred(TriedRun run, double error) {
    Estimate gap = run.gap();
    return gap == null || error <= 0.01 * gap.mean()
        ? Optional.empty()
        : Optional.of(
            "The least possible loss is known only to within "
                + Numbers.digits(error, 2)
                + ", so each gap may be that much larger.");
  }
}
