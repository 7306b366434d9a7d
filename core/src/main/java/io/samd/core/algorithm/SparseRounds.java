package io.samd.core.algorithm;

import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;

/**
 * Consensus round by round, at a cost of r·n for each link.
 *
 * <p>A node adds up its neighbours' vectors a few at a time: the JIT vectorises a loop of that
 * size, and not a larger one. Every sum runs from left to right, as in {@link PairedRounds}, so the
 * two agree to the last bit.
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
        average(to[i], from, rowStarts[i], rowStarts[i + 1]);
      }
    }
    if (rounds % 2 == 1) {
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(spare[i], 0, values[i], 0, values[i].length);
      }
    }
  }

  /** The first group takes the links that are left over from groups of four. */
  private void average(double[] sum, double[][] from, int first, int end) {
    int leading = (end - first - 1) % 4 + 1;
    switch (leading) {
      case 1 -> setToOne(sum, from, first);
      case 2 -> setToTwo(sum, from, first);
      case 3 -> setToThree(sum, from, first);
      default -> setToFour(sum, from, first);
    }
    for (int link = first + leading; link < end; link += 4) {
      addFour(sum, from, link);
    }
  }

  private void setToOne(double[] sum, double[][] from, int link) {
    double w0 = weights[link];
    double[] v0 = from[columns[link]];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = w0 * v0[k];
    }
  }

  private void setToTwo(double[] sum, double[][] from, int link) {
    double w0 = weights[link], w1 = weights[link + 1];
    double[] v0 = from[columns[link]], v1 = from[columns[link + 1]];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = w0 * v0[k] + w1 * v1[k];
    }
  }

  private void setToThree(double[] sum, double[][] from, int link) {
    double w0 = weights[link], w1 = weights[link + 1], w2 = weights[link + 2];
    double[] v0 = from[columns[link]], v1 = from[columns[link + 1]], v2 = from[columns[link + 2]];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = w0 * v0[k] + w1 * v1[k] + w2 * v2[k];
    }
  }

  private void setToFour(double[] sum, double[][] from, int link) {
    double w0 = weights[link], w1 = weights[link + 1];
    double w2 = weights[link + 2], w3 = weights[link + 3];
    double[] v0 = from[columns[link]], v1 = from[columns[link + 1]];
    double[] v2 = from[columns[link + 2]], v3 = from[columns[link + 3]];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = w0 * v0[k] + w1 * v1[k] + w2 * v2[k] + w3 * v3[k];
    }
  }

  private void addFour(double[] sum, double[][] from, int link) {
    double w0 = weights[link], w1 = weights[link + 1];
    double w2 = weights[link + 2], w3 = weights[link + 3];
    double[] v0 = from[columns[link]], v1 = from[columns[link + 1]];
    double[] v2 = from[columns[link + 2]], v3 = from[columns[link + 3]];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = sum[k] + w0 * v0[k] + w1 * v1[k] + w2 * v2[k] + w3 * v3[k];
    }
  }
}
