package io.samd.core.problem;

import java.util.random.RandomGenerator;

/** A stochastic first-order oracle. It keeps no state, so threads share one. */
@FunctionalInterface
public interface Oracle {
  /** Writes into {@code into} the mean of {@code batch} independent noisy subgradients at x. */
  void sample(double[] x, long batch, RandomGenerator random, double[] into);
}
