package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * ψ(x) = Σ curvatures[k] (x[k] − optimum[k])² / 2 + l1·‖x‖₁, seen through Gaussian noise of total
 * variance noise². A batch mean is one draw.
 */
public final class Quadratic implements Problem, Serializable {
  private static final long serialVersionUID = 1L;

  private final MirrorMap mirror;
  private final double[] curvatures;
  private final double[] optimum;
  private final double noise;
  private final double l1;
  private final double[] minimizer;
  private final Constants constants;

  private Quadratic(
      MirrorMap mirror, double[] curvatures, double[] optimum, double noise, double l1) {
    this.mirror = mirror;
    this.curvatures = curvatures;
    this.optimum = optimum;
    this.noise = noise;
    this.l1 = l1;
    this.minimizer = QuadraticMinimizer.over(mirror.domain(), curvatures, optimum, l1);
    // For p ≤ 2 the dual norm is at most the Euclidean one, so the Euclidean L and σ carry over.
    this.constants =
        Extent.constants(
            mirror, minimizer, Norm.MAX.of(curvatures), Extent.l1Lipschitz(mirror, l1), noise);
  }

  /** Copies the arrays, each of which has one entry a coordinate. */
  public static Quadratic of(
      MirrorMap mirror, double[] curvatures, double[] optimum, double noise, double l1) {
    if (curvatures.length != mirror.dimension() || optimum.length != mirror.dimension()) {
      throw new InputException(
          "a quadratic in %s dimensions cannot have %s curvatures and an optimum of %s coordinates"
              .formatted(mirror.dimension(), curvatures.length, optimum.length));
    }
    Arrays.stream(curvatures).forEach(curvature -> requireNonNegative("a curvature", curvature));
    requireNonNegative("the noise", noise);
    requireNonNegative("l1", l1);
    if (!Arrays.stream(optimum).allMatch(Double::isFinite)) {
      throw new InputException("the optimum must be finite, not " + Arrays.toString(optimum));
    }
    return new Quadratic(mirror, curvatures.clone(), optimum.clone(), noise, l1);
  }

  private static void requireNonNegative(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(what + " must be finite and 0 or more, not " + value);
    }
  }

  /** The second derivative along each coordinate. */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** The minimiser of the smooth part over all of ℝⁿ. */
  public double[] optimum() {
    return optimum.clone();
  }

  /** σ. */
  public double noise() {
    return noise;
  }

  /** The weight of ‖x‖₁. */
  public double l1() {
    return l1;
  }

  @Override
  public MirrorMap mirror() {
    return mirror;
  }

  @Override
  public Constants constants() {
    return constants;
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += curvatures[k] * (x[k] - optimum[k]) * (x[k] - optimum[k]) / 2 + l1 * Math.abs(x[k]);
    }
    return sum;
  }

  /** Factored, so that a small gap keeps its digits beside a large ψ*. */
  @Override
  public double gap(double[] x) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum +=
          curvatures[k]
                  * (x[k] - minimizer[k])
                  * ((x[k] - optimum[k]) + (minimizer[k] - optimum[k]))
                  / 2
              + l1 * (Math.abs(x[k]) - Math.abs(minimizer[k]));
    }
    return Math.max(0, sum);
  }

  @Override
  public double[] smoothGradient(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(k -> curvatures[k] * (x[k] - optimum[k]))
        .toArray();
  }

  @Override
  public double[] subgradient(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(k -> slope(x, k)).toArray();
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    double deviation = noise / Math.sqrt((double) batch * x.length);
    for (int k = 0; k < x.length; k++) {
      into[k] = slope(x, k) + deviation * random.nextGaussian();
    }
  }

  private double slope(double[] x, int k) {
    return curvatures[k] * (x[k] - optimum[k]) + l1 * Math.signum(x[k]);
  }

  @Override
  public double[] minimizer() {
    return minimizer.clone();
  }

  @Override
  public double minimum() {
    return value(minimizer);
  }

  @Override
  public double largestGap() {
    return Extent.largestGap(this);
  }
}
