package io.samd.core.problem;

import io.samd.core.geometry.MirrorMap;
import java.io.Serializable;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A smooth sum of one function a coordinate, seen through Gaussian noise as a quadratic is. */
abstract class SeparableProblem implements Problem, Serializable {
  private static final long serialVersionUID = 1L;

  private final MirrorMap mirror;
  private final double smoothness;
  private final double noise;

  SeparableProblem(MirrorMap mirror, double smoothness, double noise) {
    Parameters.requireNonNegative("the noise", noise);
    this.mirror = mirror;
    this.smoothness = smoothness;
    this.noise = noise;
  }

  /** The derivative of coordinate k's function. */
  abstract double slope(int k, double at);

  /** How much that function rises between two points, found without subtracting its values. */
  abstract double rise(int k, double from, double to);

  /** ψ(to) − ψ(from). */
  final double rise(double[] from, double[] to) {
    double sum = 0;
    for (int k = 0; k < to.length; k++) {
      sum += rise(k, from[k], to[k]);
    }
    return sum;
  }

  @Override
  public MirrorMap mirror() {
    return mirror;
  }

  @Override
  public Constants constants() {
    return Extent.constants(mirror, minimizer(), smoothness, 0, noise);
  }

  @Override
  public double minimum() {
    return value(minimizer());
  }

  @Override
  public double gap(double[] x) {
    return Math.max(0, rise(minimizer(), x));
  }

  @Override
  public double gapError(double[] x) {
    double[] best = minimizer();
    double size = 0;
    for (int k = 0; k < x.length; k++) {
      size += Math.abs(slope(k, best[k]) * best[k]) + Math.abs(rise(k, best[k], x[k]));
    }
    return minimumError() + (16 + x.length) * Math.ulp(1.0) * size;
  }

  @Override
  public double[] smoothGradient(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(k -> slope(k, x[k])).toArray();
  }

  @Override
  public double[] subgradient(double[] x) {
    return smoothGradient(x);
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    double deviation = noise / Math.sqrt((double) batch * x.length);
    for (int k = 0; k < x.length; k++) {
      into[k] = slope(k, x[k]) + deviation * random.nextGaussian();
    }
  }

  @Override
  public double largestGap() {
    return Extent.largestGap(this);
  }
}
