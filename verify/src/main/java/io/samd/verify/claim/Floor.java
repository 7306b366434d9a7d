package io.samd.verify.claim;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Run;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The gap of the hardest known problem with a run's L, σ and D. A bound that depends on a problem
 * only through those constants cannot be lower. It says nothing of the study's own problem.
 *
 * @param problem "quadratic", "linear" or "huber"
 */
@Internal
public record Floor(String problem, double gap) {
  /** Of a bound on the nodes' mean gap, or on every node's. Empty where none is known. */
  static Optional<Floor> of(ClaimContext context, boolean mean) {
    if (!context.loaded().euclidean()
        || !context.loaded().noiseBounded()
        || context.redrawn()
        || !context.builtIn()) {
      return Optional.empty();
    }
    boolean onTheLine = !heldByDomain(context.runFacts());
    // The bounds on the mean are for all of ℝⁿ, where a linear problem has no minimum.
    boolean onAnInterval = !mean || context.loaded().bounded();
    OptionalDouble none = OptionalDouble.empty();
    return Stream.of(
            named("quadratic", onTheLine ? WorstQuadratic.gap(context, mean) : none),
            named("linear", onAnInterval ? context.worstSlope().linear() : none),
            named("huber", onTheLine ? context.worstSlope().huber() : none))
        .flatMap(floors -> floors)
        .max(Comparator.comparingDouble(Floor::gap));
  }

  private static Stream<Floor> named(String problem, OptionalDouble gap) {
    return gap.stream().filter(Double::isFinite).mapToObj(value -> new Floor(problem, value));
  }

  /** Whether the bounds lean on X to keep the nodes together, which a problem on ℝⁿ cannot. */
  private static boolean heldByDomain(RunFacts c) {
    Bound spread = Theorems.bound(c, Edition.SHARP, Quantity.SPREAD);
    return c.facts().bounded()
        && (!spread.applies()
            || spread.value().doubleValue()
                >= Math.sqrt(8) * c.constants().proxRadius() * (1 - 1e-9));
  }

  /** The printed average has x(1) in it, and its bound depends on the gap there. */
  static double largestInitialGap(RunFacts c) {
    Schedule schedule = c.schedule();
    return schedule.scheme().definition().averages() && schedule.averaging() == Averaging.PRINTED
        ? c.facts().initialGap().orElse(Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
  }

  /** Σ β_s γ_s, about: how far a slope of 1 moves a node over the whole run. */
  static double totalStep(Run run) {
    Schedule schedule = run.schedule();
    long middle = (run.updates() + 1) / 2;
    return (double) run.updates()
        * schedule.stepAt(middle)
        * schedule.scheme().definition().stepFactor(middle);
  }

  /** The same network, stream and schedule, on another problem. */
  static Run on(Problem other, Run run) {
    return Run.of(other, run.mixing(), run.stream(), run.schedule(), run.seed())
        .withLinkFailure(run.linkFailure());
  }
}
