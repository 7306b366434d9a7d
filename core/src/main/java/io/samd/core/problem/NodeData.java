package io.samd.core.problem;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** What each node sees of a problem, whose objective is the mean of the nodes' own. */
@Internal
public interface NodeData {
  Oracle oracle(int node);

  /** The mean of that node's samples at x. */
  double[] subgradient(int node, double[] x);

  /** ζ, where ζ² bounds the mean of ‖∇fⱼ − ∇f‖² on the domain; infinite if nothing does. */
  double heterogeneity();

  boolean identical();

  /** For one thread: takes every node's point, and writes every node's mini-batch subgradient. */
  default BiConsumer<double[][], double[][]> sampler(
      int nodes, long batch, RandomGenerator random) {
    Oracle[] oracles = new Oracle[nodes];
    Arrays.setAll(oracles, this::oracle);
    return (at, into) -> {
      for (int i = 0; i < nodes; i++) {
        oracles[i].sample(at[i], batch, random, into[i]);
      }
    };
  }

  /** Every node sees the whole problem. */
  static NodeData same(Problem problem) {
    return new NodeData() {
      @Override
      public Oracle oracle(int node) {
        return problem;
      }

      @Override
      public double[] subgradient(int node, double[] x) {
        return problem.subgradient(x);
      }

      @Override
      public double heterogeneity() {
        return 0;
      }

      @Override
      public boolean identical() {
        return true;
      }

      @Override
      public BiConsumer<double[][], double[][]> sampler(
          int nodes, long batch, RandomGenerator random) {
        return problem.sampler(nodes, batch, random);
      }
    };
  }
}
