package io.samd.core.algorithm;

import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;

/**
 * Consensus round by round, at a cost of r·n for each link.
 *
 * <p>A few coordinates at a time go through all r rounds, packed so that the whole network stays in
 * cache and a node's sums stay in registers.
 */
final class SparseRounds implements Consumer<double[][]> {
  private static final int WIDE = 8;
  private static final int NARROW = 2;

  private final int[] rowStarts;
  private final int[] columns;
  private final double[] weights;
  private final long rounds;
  private final int dimension;
  private double[] current;
  private double[] next;

  SparseRounds(MixingMatrix mixing, long rounds, int dimension) {
    this.rowStarts = mixing.rowStarts();
    this.columns = mixing.columns();
    this.weights = mixing.weights();
    this.rounds = rounds;
    this.dimension = dimension;
    this.current = new double[mixing.size() * WIDE];
    this.next = new double[current.length];
  }

  @Override
  public void accept(double[][] values) {
    for (int first = 0; first < dimension; first += WIDE) {
      int count = Math.min(WIDE, dimension - first);
      int width = count <= NARROW ? NARROW : WIDE;
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(values[i], first, current, i * width, count);
      }
      for (long q = 0; q < rounds; q++) {
        if (width == WIDE) {
          wideRound(current, next);
        } else {
          narrowRound(current, next);
        }
        double[] spare = current;
        current = next;
        next = spare;
      }
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(current, i * width, values[i], first, count);
      }
    }
  }

  private void wideRound(double[] from, double[] to) {
    for (int i = 0; i + 1 < rowStarts.length; i++) {
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
      for (int link = rowStarts[i]; link < rowStarts[i + 1]; link++) {
        double w = weights[link];
        int j = columns[link] * WIDE;
        s0 += w * from[j];
        s1 += w * from[j + 1];
        s2 += w * from[j + 2];
        s3 += w * from[j + 3];
        s4 += w * from[j + 4];
        s5 += w * from[j + 5];
        s6 += w * from[j + 6];
        s7 += w * from[j + 7];
      }
      int at = i * WIDE;
      to[at] = s0;
      to[at + 1] = s1;
      to[at + 2] = s2;
      to[at + 3] = s3;
      to[at + 4] = s4;
      to[at + 5] = s5;
      to[at + 6] = s6;
      to[at + 7] = s7;
    }
  }

  private void narrowRound(double[] from, double[] to) {
    for (int i = 0; i + 1 < rowStarts.length; i++) {
      double s0 = 0, s1 = 0;
      for (int link = rowStarts[i]; link < rowStarts[i + 1]; link++) {
        int j = columns[link] * NARROW;
        s0 += weights[link] * from[j];
        s1 += weights[link] * from[j + 1];
      }
      to[i * NARROW] = s0;
      to[i * NARROW + 1] = s1;
    }
  }
}
