package io.samd.core.algorithm;

import io.samd.core.geometry.Vectors;

/** Each node's mean iterate, under either {@link Averaging}. */
final class RunningAverage {
  private final Averaging rule;
  private final double[][] mean;
  private long count;

  RunningAverage(Environment env) {
    rule = env.schedule().averaging();
    mean = env.startingPoints();
  }

  /** Takes in one round, given x(s) and x(s+1). */
  void add(double[][] before, double[][] after) {
    double[][] taken = rule == Averaging.PRINTED ? before : after;
    double weight = 1.0 / (double) ++count;
    for (int i = 0; i < mean.length; i++) {
      Vectors.blend(mean[i], weight, taken[i], mean[i]);
    }
  }

  double[][] value() {
    return mean;
  }
}
