package com.example.sensors;

import io.samd.core.problem.Oracle;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The gradient of ½‖x − reading‖², where each coordinate of a reading is uniform on [0, 1]. */
final class MyOracle implements Oracle {
  static double[] gradient(double[] x) {
    return Arrays.stream(x).map(value -> value - 0.5).toArray();
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    Arrays.setAll(into, k -> x[k] - random.doubles(batch).average().orElseThrow());
  }
}
