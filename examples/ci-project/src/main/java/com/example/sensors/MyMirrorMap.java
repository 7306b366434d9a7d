package com.example.sensors;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import java.util.Arrays;

/** ω = ½(x₁² + 4x₂²) on the unit box, which steps the second coordinate more gently. */
final class MyMirrorMap implements MirrorMap {
  private static final double[] WEIGHTS = {1, 4};

  @Override
  public int dimension() {
    return WEIGHTS.length;
  }

  @Override
  public Domain domain() {
    return new Domain.Box(1);
  }

  @Override
  public Norm norm() {
    return Norm.EUCLIDEAN;
  }

  @Override
  public double modulus() {
    return 1;
  }

  @Override
  public double value(double[] x) {
    return (WEIGHTS[0] * x[0] * x[0] + WEIGHTS[1] * x[1] * x[1]) / 2;
  }

  @Override
  public double[] gradient(double[] x) {
    return new double[] {WEIGHTS[0] * x[0], WEIGHTS[1] * x[1]};
  }

  @Override
  public double[] start() {
    return new double[dimension()];
  }

  @Override
  public double radius() {
    return Math.sqrt(value(new double[] {1, 1}));
  }

  @Override
  public void prox(double[] x, double step, double[] direction) {
    Arrays.setAll(x, k -> x[k] - step * direction[k] / WEIGHTS[k]);
    domain().project(x);
  }
}
