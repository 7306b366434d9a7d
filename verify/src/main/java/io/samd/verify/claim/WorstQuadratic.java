package io.samd.verify.claim;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The largest exact expected gap among unconstrained quadratics with a run's L, σ and D.
 *
 * <p>Coordinates are independent, so the worst has two: one that starts far from its optimum, and
 * one that takes all the noise.
 */
final class WorstQuadratic {
  private static final MirrorMap LINE = MirrorMaps.euclidean(new Domain.Unbounded(), 1);
  private static final double MOST_NODE_UPDATES = 4e6;
  private static final double MOST_IN_A_SEARCH = 1e5;
  private static final int CURVATURES = 12;

  private WorstQuadratic() {}

  /** Of the nodes' mean, or of the worst node. Empty where it would cost too much. */
  static OptionalDouble gap(ClaimContext context, boolean mean) {
    Run run = context.run();
    double modes = run.mixing().isUniform() ? 2 : run.mixing().size();
    double most = context.manner().searching() ? MOST_IN_A_SEARCH : MOST_NODE_UPDATES;
    if (modes * (double) run.updates() > most) {
      return OptionalDouble.empty();
    }
    ToDoubleFunction<ExactMoments> gap = mean ? ExactMoments::meanGap : ExactMoments::worstNodeGap;
    Constants constants = context.constants();
    double initialGap = Floor.largestInitialGap(context.runFacts());
    double farthest = Math.sqrt(2) * constants.proxRadius();
    DoubleUnaryOperator ofStart =
        c -> exact(run, c, Math.min(farthest, Math.sqrt(2 * initialGap / c)), 0, gap);
    DoubleUnaryOperator ofNoise = c -> exact(run, c, 0, constants.noise(), gap);
    double floor = worst(context, ofStart) + worst(context, ofNoise);
    // The curvatures tried may just miss the study's own.
    boolean ownCounts =
        constants.equals(context.problem().constants()) && context.loaded().sameData();
    return OptionalDouble.of(
        ownCounts
            ? Math.max(floor, context.exactMoments().map(gap::applyAsDouble).orElse(0.0))
            : floor);
  }

  /**
   * Over curvatures from L down to those that the whole run hardly feels, and then more finely
   * about the best.
   */
  private static double worst(ClaimContext context, DoubleUnaryOperator gap) {
    double highest = context.constants().smoothness();
    if (highest == 0) {
      return Double.NaN;
    }
    double lowest = Math.min(highest, 1 / Floor.totalStep(context.run())) / 8;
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

  private static double exact(
      Run run, double curvature, double optimum, double noise, ToDoubleFunction<ExactMoments> gap) {
    Problem quadratic =
        Quadratic.of(LINE, new double[] {curvature}, new double[] {optimum}, noise, 0);
    return ExactMoments.of(Floor.on(quadratic, run)).map(gap::applyAsDouble).orElse(Double.NaN);
  }
}
