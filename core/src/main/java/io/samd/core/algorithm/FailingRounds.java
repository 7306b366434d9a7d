package io.samd.core.algorithm;

import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Rounds in which each link fails independently. A failed link's weight stays on the diagonal at
 * both ends, so every round keeps the nodes' mean.
 */
final class FailingRounds implements Consumer<double[][]> {
  private final MixingMatrix mixing;
  private final double failure;
  private final long rounds;
  private final RandomGenerator random;
  private final double[][] before;

  FailingRounds(Links links, long rounds, int dimension, RandomGenerator random) {
    this.mixing = links.mixing();
    this.failure = links.failure();
    this.rounds = rounds;
    this.random = random;
    this.before = new double[mixing.size()][dimension];
  }

  @Override
  public void accept(double[][] values) {
    for (long q = 0; q < rounds; q++) {
      for (int i = 0; i < values.length; i++) {
        System.arraycopy(values[i], 0, before[i], 0, values[i].length);
      }
      if (mixing.isUniform()) {
        completeRound(values);
      } else {
        sparseRound(values);
      }
    }
  }

  private void completeRound(double[][] values) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < i; j++) {
        tryLink(values, i, j, 1.0 / values.length);
      }
    }
  }

  private void sparseRound(double[][] values) {
    int[] starts = mixing.rowStarts();
    int[] columns = mixing.columns();
    double[] weights = mixing.weights();
    for (int i = 0; i < values.length; i++) {
      for (int link = starts[i]; link < starts[i + 1]; link++) {
        if (columns[link] < i) {
          tryLink(values, i, columns[link], weights[link]);
        }
      }
    }
  }

  private void tryLink(double[][] values, int i, int j, double weight) {
    if (random.nextDouble() < failure) {
      return;
    }
    double[] first = values[i], second = values[j], fromFirst = before[i], fromSecond = before[j];
    for (int k = 0; k < first.length; k++) {
      double flow = weight * (fromSecond[k] - fromFirst[k]);
      first[k] += flow;
      second[k] -= flow;
    }
  }
}
