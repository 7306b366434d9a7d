package io.samd.core.network.fastest;

import io.samd.core.geometry.Vectors;
import java.util.Arrays;

/**
 * A point of the program's cone: two symmetric matrices, for the two ends of the spectrum, and a
 * vector.
 */
final class Cone {
  final double[][] top;
  final double[][] bottom;
  final double[] linear;

  Cone(double[][] top, double[][] bottom, double[] linear) {
    this.top = top;
    this.bottom = bottom;
    this.linear = linear;
  }

  Cone plus(double factor, Cone other) {
    double[] sum = linear.clone();
    Vectors.addScaled(sum, factor, other.linear);
    return new Cone(
        DenseKernels.sum(top, factor, other.top),
        DenseKernels.sum(bottom, factor, other.bottom),
        sum);
  }

  Cone times(double factor) {
    return new Cone(
            new double[top.length][top.length],
            new double[top.length][top.length],
            new double[linear.length])
        .plus(factor, this);
  }

  Cone inverse() {
    return new Cone(
        DenseKernels.inverse(top),
        DenseKernels.inverse(bottom),
        Arrays.stream(linear).map(value -> 1 / value).toArray());
  }

  /** The symmetric part of this·middle·last. */
  Cone sandwich(Cone middle, Cone last) {
    double[] product = new double[linear.length];
    Arrays.setAll(product, k -> linear[k] * middle.linear[k] * last.linear[k]);
    return new Cone(
        DenseKernels.symmetric(
            DenseKernels.product(DenseKernels.product(top, middle.top), last.top)),
        DenseKernels.symmetric(
            DenseKernels.product(DenseKernels.product(bottom, middle.bottom), last.bottom)),
        product);
  }

  double inner(Cone other) {
    return DenseKernels.inner(top, other.top)
        + DenseKernels.inner(bottom, other.bottom)
        + Vectors.dot(linear, other.linear);
  }

  int order() {
    return 2 * top.length + linear.length;
  }

  boolean isInterior() {
    return Arrays.stream(linear).allMatch(value -> value > 0)
        && DenseKernels.cholesky(DenseKernels.sum(top, 0, top))
        && DenseKernels.cholesky(DenseKernels.sum(bottom, 0, bottom));
  }

  /** A step of at most 1 along the direction that goes most of the way to the boundary. */
  double step(Cone direction) {
    double step = 1 / 0.95;
    for (int k = 0; k < linear.length; k++) {
      if (direction.linear[k] < 0) {
        step = Math.min(step, -0.999 * linear[k] / direction.linear[k]);
      }
    }
    while (step > 1e-8 && !plus(step, direction).isInterior()) {
      step *= 0.85;
    }
    return step > 1e-8 ? 0.95 * step : 0;
  }
}
