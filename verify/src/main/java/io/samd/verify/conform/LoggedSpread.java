package io.samd.verify.conform;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Sequence;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.core.study.LoadedStudy;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The largest distance between two nodes in a log, beside samd's bound on its root mean square. One
 * run is one observation, so this is never a verdict.
 *
 * @param update the last in which every node's point is logged
 * @param bound as a decimal string, since it can pass 10³⁰⁸; null where none applies
 * @param description all of this in words
 */
@Internal
public record LoggedSpread(
    long update, String quantity, double observed, @Nullable String bound, String description) {
  static Optional<LoggedSpread> of(
      Trace trace, LoadedStudy loaded, Run run, boolean constantsKnown) {
    for (int update = trace.updates(); update >= 1; update--) {
      for (Sequence sequence : run.schedule().scheme().definition().sequences()) {
        String quantity = Difference.quantity(sequence);
        double[][] points = trace.of(update, quantity);
        if (points.length > 1 && Arrays.stream(points).allMatch(point -> point.length > 0)) {
          double observed = Trial.start(run, 0).spread(points);
          return Optional.of(
              described(
                  update, quantity, observed, constantsKnown ? bound(loaded, run, update) : null));
        }
      }
    }
    return Optional.empty();
  }

  private static Bound bound(LoadedStudy loaded, Run run, long update) {
    RunFacts facts = RunFacts.of(StudyFacts.of(loaded), run.schedule());
    return Theorems.best(facts, Edition.SHARP, Quantity.SPREAD)
        .map(theorem -> theorem.at(facts, update + 1))
        .orElseGet(() -> Theorems.bound(facts, Edition.SHARP, Quantity.SPREAD));
  }

  private static LoggedSpread described(
      long update, String quantity, double observed, @Nullable Bound bound) {
    String seen =
        "After update %s the nodes' %s points lie up to %s apart. "
            .formatted(Numbers.count(update), quantity, Numbers.brief(observed));
    if (bound == null || !bound.applies()) {
      String why =
          bound == null
              ? "the study gives neither a whole problem nor its constants"
              : bound.failure();
      return new LoggedSpread(
          update, quantity, observed, null, seen + "No bound applies: " + why + ".");
    }
    return new LoggedSpread(
        update,
        quantity,
        observed,
        bound.value().toString(),
        seen
            + "With the study's constants, samd's bound on the root mean square of that distance is "
            + bound.value().brief()
            + ". This is one observation, not a verdict on an expectation.");
  }
}
