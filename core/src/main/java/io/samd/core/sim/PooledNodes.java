package io.samd.core.sim;

import io.samd.core.geometry.Vectors;
import io.samd.core.problem.NodeData;
import io.samd.core.problem.Oracle;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** What one machine sees of nodes whose data differ: an equal share of each batch from each. */
record PooledNodes(NodeData data, int nodes, int dimension) implements Oracle {
  /** A batch that does not divide evenly takes the rest from nodes picked at random. */
  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    double[] part = new double[dimension];
    long share = batch / nodes;
    Arrays.fill(into, 0);
    for (int i = 0; i < nodes && share > 0; i++) {
      data.oracle(i).sample(x, share, random, part);
      Vectors.addScaled(into, (double) share / (double) batch, part);
    }
    for (long rest = batch % nodes; rest > 0; rest--) {
      data.oracle(random.nextInt(nodes)).sample(x, 1, random, part);
      Vectors.addScaled(into, 1 / (double) batch, part);
    }
  }

  /** For the one machine of a run, whose batch is b samples from every node. */
  @Override
  public BiConsumer<double[][], double[][]> sampler(
      int machines, long batch, RandomGenerator random) {
    BiConsumer<double[][], double[][]> each = data.sampler(nodes, batch / nodes, random);
    double[][] points = new double[nodes][];
    double[][] parts = new double[nodes][dimension];
    return (at, into) -> {
      Arrays.fill(points, at[0]);
      each.accept(points, parts);
      Arrays.fill(into[0], 0);
      for (double[] part : parts) {
        Vectors.addScaled(into[0], 1.0 / nodes, part);
      }
    };
  }
}
