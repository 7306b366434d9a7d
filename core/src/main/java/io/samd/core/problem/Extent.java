package io.samd.core.problem;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import java.util.Arrays;

/** How far a problem reaches over its domain: its constant D and its largest gap. */
@Internal
public final class Extent {
  private static final int MOST_AXES = 32;
  private static final int MOST_CLIMBS = 200;

  private Extent() {}

  /** The constants, given L, M and σ in the mirror map's norm. */
  public static Constants constants(
      MirrorMap mirror, double[] minimizer, double smoothness, double lipschitz, double noise) {
    return new Constants(
        smoothness,
        lipschitz,
        noise,
        proxRadius(mirror, minimizer),
        mirror.modulus(),
        mirror.norm().averagingConstant(mirror.dimension()));
  }

  /** M for h = weight · ‖x‖₁: the dual norm of a vector of signs. */
  public static double l1Lipschitz(MirrorMap mirror, double weight) {
    return weight * Math.pow(mirror.dimension(), 1 - 1 / mirror.norm().p());
  }

  private static double proxRadius(MirrorMap mirror, double[] minimizer) {
    // Without constraints ∇ω vanishes at x(1), so the prox function is a difference of values.
    return mirror.domain().bounded()
        ? mirror.radius()
        : Math.sqrt(Math.max(0, mirror.value(minimizer) - mirror.value(mirror.start())));
  }

  /**
   * Climbs the convex ψ from extreme points of the domain. A local maximum is never above the true
   * one, so a bound is at worst called vacuous too soon.
   */
  public static double largestGap(Problem problem) {
    if (!problem.mirror().domain().bounded()) {
      return Double.POSITIVE_INFINITY;
    }
    int n = problem.dimension();
    double[] uphill = problem.smoothGradient(problem.mirror().start());
    double largest = climb(problem, uphill);
    for (int k = 0; k < Math.min(n, MOST_AXES); k++) {
      for (int sign : new int[] {1, -1}) {
        // Slightly off the axis, since a coordinate at the l1 term's kink would stay there.
        double[] axis = Arrays.stream(uphill).map(slope -> Math.copySign(0.01, slope)).toArray();
        axis[k] = sign;
        largest = Math.max(largest, climb(problem, axis));
      }
    }
    return largest;
  }

  private static double climb(Problem problem, double[] firstDirection) {
    double reached = -1;
    double[] direction = firstDirection;
    for (int climb = 0; climb < MOST_CLIMBS; climb++) {
      double[] x = problem.mirror().domain().farthest(direction);
      double gap = problem.gap(x);
      if (gap <= reached * (1 + 1e-9)) {
        return Math.max(gap, reached);
      }
      reached = gap;
      direction = problem.subgradient(x);
    }
    return reached;
  }
}
