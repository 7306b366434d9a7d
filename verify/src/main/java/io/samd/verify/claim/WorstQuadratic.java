package io.samd.verify.claim;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Averaging;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The largest exact expected gap among unconstrained quadratics with a run's L, σ and D. A bound
 * that depends on a problem only through those constants, and covers such quadratics, cannot be
 * lower.
 *
 * <p>Coordinates are independent, so the worst has two: one that starts far from its optimum, and
 * one that takes all the noise.
 */
final class WorstQuadratic {
  private static final MirrorMap LINE = MirrorMaps.euclidean(new Domain.Unbounded(), 1);
  private static final MixingMatrix ALONE = MixingMatrix.of(new double[][] {{1}});
  private static final double MOST_NODE_UPDATES = 4e6;
  private static final int CURVATURES = 12;

  private WorstQuadratic() {}

  /** Empty where it would be no floor, or would cost too much. */
  static OptionalDouble floor(ClaimContext context) {
    RunFacts c = context.runFacts();
    Run run = context.run();
    double modes = run.mixing().isUniform() ? 2 : run.mixing().size();
    if (!context.loaded().euclidean()
        || context.redrawn()
        || modes * (double) run.updates() > MOST_NODE_UPDATES
        || heldByDomain(c)) {
      return OptionalDouble.empty();
    }
    Constants constants = c.constants();
    // The printed average has x(1) in it, and its bound depends on the gap there.
    double initialGap =
        c.schedule().scheme().definition().averages()
                && c.schedule().averaging() == Averaging.PRINTED
            ? c.facts().initialGap().orElse(Double.POSITIVE_INFINITY)
            : Double.POSITIVE_INFINITY;
    double farthest = Math.sqrt(2) * constants.proxRadius();
    double floor =
        worst(
                c,
                curvature ->
                    gap(
                        run,
                        ALONE,
                        curvature,
                        Math.min(farthest, Math.sqrt(2 * initialGap / curvature)),
                        0))
            + worst(c, curvature -> gap(run, run.mixing(), curvature, 0, constants.noise()));
    if (!Double.isFinite(floor)) {
      return OptionalDouble.empty();
    }
    // The curvatures tried may just miss the study's own.
    return OptionalDouble.of(
        constants.equals(context.problem().constants()) && context.manner().implementation() == null
            ? Math.max(floor, ExactMoments.of(run).map(ExactMoments::worstNodeGap).orElse(0.0))
            : floor);
  }

  /**
   * Whether the bounds lean on X to keep the nodes together, which an unconstrained quadratic
   * cannot.
   */
  private static boolean heldByDomain(RunFacts c) {
    Bound spread = Theorems.bound(c, Edition.SHARP, Quantity.SPREAD);
    return c.facts().bounded()
        && (!spread.applies()
            || spread.value().doubleValue()
                >= Math.sqrt(8) * c.constants().proxRadius() * (1 - 1e-9));
  }

  /**
   * Over curvatures from L down to those that the whole run hardly feels, and then more finely
   * about the best.
   */
  private static double worst(RunFacts c, DoubleUnaryOperator gap) {
    double highest = c.constants().smoothness();
    if (highest == 0) {
      return Double.NaN;
    }
    double updates = (double) c.updates();
    double lowest =
        Math.min(
                highest,
                1
                    / (c.schedule().step()
                        * updates
                        * (2 * c.schedule().scheme().definition().stepFactor(c.updates()) - 1)))
            / 4;
    double spacing = Math.pow(lowest / highest, 1.0 / (CURVATURES - 1));
    double best = highest;
    double worst = 0;
    for (int k = 0; k < CURVATURES + 4; k++) {
      double curvature =
          k < CURVATURES
              ? highest * Math.pow(spacing, k)
              : Math.min(
                  highest,
                  best
                      * Math.pow(
                          spacing, (k % 2 == 0 ? 1 : -1) / (k < CURVATURES + 2 ? 2.0 : 4.0)));
      double reached = gap.applyAsDouble(curvature);
      if (Double.isNaN(reached)) {
        return reached;
      }
      if (reached > worst) {
        best = curvature;
        worst = reached;
      }
    }
    return worst;
  }

  private static double gap(
      Run run, MixingMatrix mixing, double curvature, double optimum, double noise) {
    Problem quadratic =
        Quadratic.of(LINE, new double[] {curvature}, new double[] {optimum}, noise, 0);
    return ExactMoments.of(Run.of(quadratic, mixing, run.stream(), run.schedule(), 0))
        .map(ExactMoments::worstNodeGap)
        .orElse(Double.NaN);
  }
}
