package io.samd.verify.claim;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Huber;
import io.samd.core.problem.Linear;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Moments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The simulated gap of two one-dimensional problems with a run's L, σ and D, each at its worst
 * slope a. With R = √2·D, both start at 0 and have x* = −R. A search picks the slope, and fresh
 * trials then give a lower confidence limit on the nodes' mean gap.
 */
final class WorstSlope {
  /** Multiples of the slope at which a run just arrives at x*. */
  private static final List<Double> SLOPES = List.of(0.5, 0.75, 1.0, 1.5, 3.0, 8.0);

  private static final double WORK = 8e7;
  private static final double WORK_IN_A_SEARCH = 2e6;
  private static final int FEWEST_TRIALS = 40;
  private static final int MOST_TRIALS = 8000;
  private static final int BLOCK = 32;

  /** The search gets about a quarter of the trials. */
  private static final int SEARCH_SHARE = 4;

  /** Standard errors below the mean, for about 99% confidence. */
  private static final double DEVIATIONS = 2.5;

  /** Trials stop once the standard error is this share of the mean. */
  private static final double PRECISION = 0.01;

  private final ClaimContext context;
  private final Constants constants;
  private final double reach;
  private @Nullable OptionalDouble linear;
  private @Nullable OptionalDouble huber;

  WorstSlope(ClaimContext context) {
    this.context = context;
    constants = context.constants();
    reach = Math.sqrt(2) * constants.proxRadius();
  }

  /** ψ = a(x + R), on |x| ≤ R. */
  OptionalDouble linear() {
    if (linear == null) {
      linear =
          worst(a -> Linear.of(line(new Domain.Ball(reach)), new double[] {a}, constants.noise()));
    }
    return linear;
  }

  /** ψ′ = min{L(x + R), a}, on the whole line. */
  OptionalDouble huber() {
    if (huber == null) {
      double[] curvature = {constants.smoothness()};
      double[] optimum = {-reach};
      MirrorMap line = line(new Domain.Unbounded());
      huber =
          curvature[0] == 0
              ? OptionalDouble.empty()
              : worst(a -> Huber.of(line, curvature, optimum, a, constants.noise()));
    }
    return huber;
  }

  private static MirrorMap line(Domain domain) {
    return MirrorMaps.euclidean(domain, 1);
  }

  private OptionalDouble worst(DoubleFunction<Problem> withSlope) {
    Run own = context.run();
    double arriving = reach / Floor.totalStep(own);
    double steepest = Floor.largestInitialGap(context.runFacts()) / reach;
    if (!(Math.min(arriving, steepest) > 0 && Double.isFinite(arriving))
        || own.schedule().scheme().definition().refusal(withSlope.apply(1).mirror()).isPresent()) {
      return OptionalDouble.empty();
    }
    List<Run> runs =
        SLOPES.stream()
            .map(multiple -> Math.min(multiple * arriving, steepest))
            .distinct()
            .map(slope -> Floor.on(withSlope.apply(slope), own))
            .toList();
    double work = context.manner().searching() ? WORK_IN_A_SEARCH : WORK;
    int trials = (int) Math.min(MOST_TRIALS, work / CheckCost.of(runs.get(0)));
    boolean noisy = constants.noise() > 0 || own.linkFailure() > 0;
    if (trials < (noisy ? FEWEST_TRIALS : runs.size())) {
      return OptionalDouble.empty();
    }
    int searched = noisy ? Math.min(2 * BLOCK, trials / SEARCH_SHARE / runs.size()) : 1;
    Run worst = runs.get(0);
    double largest = 0;
    for (Run run : runs) {
      double gap = gaps(run, 0, searched).mean();
      worst = gap > largest ? run : worst;
      largest = Math.max(largest, gap);
    }
    return OptionalDouble.of(
        noisy ? lowerLimit(worst, searched, trials - searched * runs.size()) : largest);
  }

  private double lowerLimit(Run run, int first, int trials) {
    Moments gaps = Moments.NONE;
    for (int done = 0; done < trials; done += BLOCK) {
      gaps = gaps.merge(gaps(run, first + done, Math.min(BLOCK, trials - done)));
      if (gaps.standardError() <= PRECISION * gaps.mean()) {
        break;
      }
    }
    return Math.max(0, gaps.mean() - DEVIATIONS * gaps.standardError());
  }

  private Moments gaps(Run run, int first, int count) {
    return context
        .manner()
        .workers()
        .map(count, k -> Arrays.stream(Trial.start(run, first + k).finish().gaps()).average())
        .stream()
        .map(gap -> Moments.of(gap.orElseThrow()))
        .reduce(Moments.NONE, Moments::merge);
  }
}
