package io.samd.core.algorithm;

import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;

/**
 * {@link SparseRounds} for vectors too short to vectorise. Two coordinates at a time go through all
 * r rounds, packed so that the network stays in cache and a node's sums stay in registers.
 */
final class PairedRounds implements Consumer<double[][]> {
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] weights;
  private final long rounds;
  private double[] current;
  private double[] next;

  PairedRounds(MixingMatrix mixing, long rounds) {
    this.rowStarts = mixing.rowStarts();
    this.columns = mixing.columns();
    this.weights = mixing.weights();
    this.rounds = rounds;
    this.current = new double[mixing.size() * 2];
    this.next = new double[current.length];
  }

  @Override
  public void accept(double[][] values) {
    int dimension = values[0].length;
    for (int first = 0; first < dimension; first += 2) {
      int second = Math.min(first + 1, dimension - 1);
      for (int i = 0; i < values.length; i++) {
        current[2 * i] = values[i][first];
        current[2 * i + 1] = values[i][second];
      }
      for (long q = 0; q < rounds; q++) {
        round(current, next);
        double[] spare = current;
        current = next;
        next = spare;
      }
      for (int i = 0; i < values.length; i++) {
        values[i][first] = current[2 * i];
        values[i][second] = current[2 * i + 1];
      }
    }
  }

  private void round(double[] from, double[] to) {
    for (int i = 0; i + 1 < rowStarts.length; i++) {
      double s0 = 0, s1 = 0;
      for (int link = rowStarts[i]; link < rowStarts[i + 1]; link++) {
        int j = 2 * columns[link];
        s0 += weights[link] * from[j];
        s1 += weights[link] * from[j + 1];
      }
      to[2 * i] = s0;
      to[2 * i + 1] = s1;
    }
  }
}
