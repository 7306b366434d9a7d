package io.samd.verify.claim;

import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.Sequence;
import io.samd.core.data.DataProblem;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.sim.ExactMoments;
import io.samd.verify.decide.Inequality.Ceiling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a claim observes at the end of a run: one value, or one for each node or sequence.
 *
 * @param hidden how far the true values may lie above a trial's
 * @param exact their expectations; null where exact moments do not give them
 * @param exactError how far those may be off
 * @param ceiling a bound at or above this says nothing
 * @param cap what no value can exceed, by proof
 * @param place names one of the values, as in " at node 3"
 */
record Measurement(
    Function<TrialEnding, double[]> values,
    ToDoubleFunction<TrialEnding> hidden,
    @Nullable Function<ExactMoments, double[]> exact,
    ToDoubleFunction<ExactMoments> exactError,
    Ceiling ceiling,
    double cap,
    IntFunction<String> place) {

  static Measurement gap(ClaimContext context) {
    return new Measurement(
        ending -> ending.gaps,
        ending -> ending.hiddenGap,
        ExactMoments::nodeGaps,
        ExactMoments::gapError,
        gapCeiling(context),
        gapCap(context),
        context::atNode);
  }

  /** One value, so that a bound on the mean is never held against a single node. */
  static Measurement meanGap(ClaimContext context) {
    return new Measurement(
        ending -> new double[] {Arrays.stream(ending.gaps).average().orElseThrow()},
        ending -> ending.hiddenGap,
        moments -> new double[] {moments.meanGap()},
        ExactMoments::gapError,
        gapCeiling(context),
        gapCap(context),
        only -> " for the mean over nodes");
  }

  static Measurement distanceSquared(ClaimContext context) {
    double largest =
        Math.pow(
            context.mirror().domain().diameter(Norm.EUCLIDEAN, context.mirror().dimension()), 2);
    return new Measurement(
        ending -> ending.distances,
        ending -> ending.hiddenDistance,
        ExactMoments::nodeDistancesSquared,
        moments -> distanceError(context, moments),
        new Ceiling(largest, "the squared diameter of X"),
        context.builtIn() ? largest : Double.POSITIVE_INFINITY,
        context::atNode);
  }

  /** a^power, for the paper's a_s alone or for each of the scheme's sequences. */
  static Measurement spread(ClaimContext context, int power, boolean everySequence) {
    Scheme scheme = context.runFacts().schedule().scheme();
    List<Sequence> sequences = scheme.definition().sequences();
    int count = everySequence ? sequences.size() : 1;
    double largest = Math.pow(diameter(context), power);
    return new Measurement(
        ending -> Arrays.stream(ending.spreads, 0, count).map(a -> Math.pow(a, power)).toArray(),
        // Nodes that differ only by rounding count as agreeing, or a bound of 0 could never hold.
        ending -> 0,
        null,
        moments -> 0,
        context.mixing().size() == 1 || scheme.centralized()
            ? Ceiling.ONE_NODE
            : new Ceiling(largest, power == 1 ? "the diameter of X" : "the squared diameter of X"),
        context.builtIn() ? largest : Double.POSITIVE_INFINITY,
        k -> count == 1 ? "" : " in the " + sequences.get(k).name().toLowerCase(Locale.ROOT));
  }

  /** x* is known only as well as ψ* is. */
  private static double distanceError(ClaimContext context, ExactMoments moments) {
    double misplaced = TrialEnding.minimizerError(context.problem());
    double farthest = Arrays.stream(moments.nodeDistancesSquared()).max().orElseThrow();
    return misplaced * (2 * Math.sqrt(farthest) + misplaced);
  }

  private static Ceiling gapCeiling(ClaimContext context) {
    return context.redrawn()
        ? Ceiling.NONE
        : new Ceiling(context.largestGap(), "the largest gap on X");
  }

  /** From the problem's own constants. A user's code may leave X, so nothing caps its gap. */
  private static double gapCap(ClaimContext context) {
    Problem problem = context.problem();
    if (!context.loaded().bounded() || context.redrawn() || !context.builtIn()) {
      return Double.POSITIVE_INFINITY;
    }
    if (problem instanceof DataProblem data) {
      return data.gapCeiling();
    }
    Constants own = problem.constants();
    double slope = problem.mirror().norm().dual().of(problem.smoothGradient(problem.minimizer()));
    double diameter = diameter(context);
    return (slope + own.lipschitz() + own.smoothness() * diameter / 2) * diameter
        + problem.minimumError();
  }

  private static double diameter(ClaimContext context) {
    MirrorMap mirror = context.mirror();
    return mirror.domain().diameter(mirror.norm(), mirror.dimension());
  }
}
