package io.samd.core.problem;

import io.samd.core.Internal;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** A stochastic first-order oracle. It keeps no state, so threads share one. */
@FunctionalInterface
public interface Oracle {
  /** Writes into {@code into} the mean of {@code batch} independent noisy subgradients at x. */
  void sample(double[] x, long batch, RandomGenerator random, double[] into);

  /** For one thread: takes every node's point, and writes every node's {@link #sample}. */
  @Internal
  default BiConsumer<double[][], double[][]> sampler(
      int nodes, long batch, RandomGenerator random) {
    return (at, into) -> {
      for (int i = 0; i < nodes; i++) {
        sample(at[i], batch, random, into[i]);
      }
    };
  }
}
