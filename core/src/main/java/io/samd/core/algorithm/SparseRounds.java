package io.samd.core.algorithm;

import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;

/**
 * Consensus round by round, at a cost of r·n for each link.
 *
 * <p>A node adds up its neighbours' vectors three or four at a time: the JIT vectorises a loop of
 * that size, and not a larger one.
 */
final class SparseRounds implements Consumer<double[][]> {
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] weights;
  private final long rounds;
  private final double[][] spare;

  SparseRounds(MixingMatrix mixing, long rounds, int dimension) {
    this.rowStarts = mixing.rowStarts();
    this.columns = mixing.columns();
    this.weights = mixing.weights();
    this.rounds = rounds;
    this.spare = new double[mixing.size()][dimension];
  }

  @Override
  public void accept(double[][] values) {
    for (long q = 0; q < rounds; q++) {
      double[][] from = q % 2 == 0 ? values : spare;
      double[][] to = q % 2 == 0 ? spare : values;
      for (int i = 0; i < values.length; i++) {
        int last = rowStarts[i + 1] - 1;
        setToThree(to[i], from, rowStarts[i], last);
        for (int link = rowStarts[i] + 3; link <= last; link += 4) {
          addFour(to[i], from, link, last);
        }
      }
    }
    if (rounds % 2 == 1) {
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(spare[i], 0, values[i], 0, values[i].length);
      }
    }
  }

  private void setToThree(double[] sum, double[][] from, int link, int last) {
    double w0 = weights[link], w1 = weight(link + 1, last), w2 = weight(link + 2, last);
    double[] v0 = from[columns[link]],
        v1 = from[node(link + 1, last)],
        v2 = from[node(link + 2, last)];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = w0 * v0[k] + w1 * v1[k] + w2 * v2[k];
    }
  }

  private void addFour(double[] sum, double[][] from, int link, int last) {
    double w0 = weights[link],
        w1 = weight(link + 1, last),
        w2 = weight(link + 2, last),
        w3 = weight(link + 3, last);
    double[] v0 = from[columns[link]],
        v1 = from[node(link + 1, last)],
        v2 = from[node(link + 2, last)],
        v3 = from[node(link + 3, last)];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += w0 * v0[k] + w1 * v1[k] + w2 * v2[k] + w3 * v3[k];
    }
  }

  /** A short group is filled up with the node's last link, at weight 0. */
  private double weight(int link, int last) {
    return link <= last ? weights[link] : 0;
  }

  private int node(int link, int last) {
    return columns[Math.min(link, last)];
  }
}
