package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import java.util.Arrays;

/**
 * The one-sided Huber function: along coordinate k its derivative is min{curvatures[k]·(x[k] −
 * optimum[k]), slope}. Far above the optimum it is linear, so on all of ℝⁿ it comes closer to the
 * bounds than any quadratic.
 */
@Internal
public final class Huber extends SeparableProblem {
  private static final long serialVersionUID = 1L;
  private static final int MOST_ITERATIONS = 20_000;

  private final double[] curvatures;
  private final double[] optimum;
  private final double slope;
  private final double[] minimizer;
  private final double minimumError;

  private Huber(
      MirrorMap mirror, double[] curvatures, double[] optimum, double slope, double noise) {
    super(mirror, Norm.MAX.of(curvatures), noise);
    this.curvatures = curvatures;
    this.optimum = optimum;
    this.slope = slope;
    CompositeSolver.Solution solution = solve(mirror.domain());
    this.minimizer = solution.point();
    this.minimumError = solution.error();
  }

  public static Huber of(
      MirrorMap mirror, double[] curvatures, double[] optimum, double slope, double noise) {
    Parameters.requireBowl("a Huber problem", mirror, curvatures, optimum);
    if (!(slope > 0 && Double.isFinite(slope))) {
      throw new InputException("the slope must be a positive number, not " + slope);
    }
    return new Huber(mirror, curvatures.clone(), optimum.clone(), slope, noise);
  }

  private CompositeSolver.Solution solve(Domain domain) {
    double[] start = new double[optimum.length];
    Arrays.setAll(start, k -> curvatures[k] > 0 ? optimum[k] : 0);
    if (!domain.bounded()) {
      return new CompositeSolver.Solution(start, 0);
    }
    domain.project(start);
    double scale =
        Norm.EUCLIDEAN.of(smoothGradient(start)) * domain.diameter(Norm.EUCLIDEAN, start.length);
    return CompositeSolver.minimize(
        this::smoothGradient,
        Norm.MAX.of(curvatures),
        0,
        domain,
        start,
        1e-14 * scale,
        MOST_ITERATIONS);
  }

  @Override
  double slope(int k, double at) {
    return Math.min(curvatures[k] * (at - optimum[k]), slope);
  }

  @Override
  double rise(int k, double from, double to) {
    double knee = optimum[k] + slope / curvatures[k];
    double first = Math.min(from, knee);
    double last = Math.min(to, knee);
    double curved =
        curvatures[k] * (last - first) * ((last - optimum[k]) + (first - optimum[k])) / 2;
    return from <= knee && to <= knee
        ? curved
        : curved + slope * (Math.max(to, knee) - Math.max(from, knee));
  }

  @Override
  public double value(double[] x) {
    return rise(optimum, x);
  }

  @Override
  public double[] minimizer() {
    return minimizer.clone();
  }

  @Override
  public double minimumError() {
    return minimumError;
  }
}
