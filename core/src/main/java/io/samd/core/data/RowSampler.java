package io.samd.core.data;

import java.util.random.RandomGenerator;

/**
 * Draws a batch of rows with replacement. A batch larger than the data set is drawn as each row's
 * count, which has the same distribution and costs one gradient a row.
 */
final class RowSampler {
  private RowSampler() {}

  /** Adds the gradients at x of {@code batch} random rows' losses to {@code into}. */
  static void addGradients(
      Objective objective, double[] x, long batch, RandomGenerator random, double[] into) {
    share(objective, x, 0, objective.labels.length, batch, random, into);
  }

  private static void share(
      Objective objective,
      double[] x,
      int first,
      int size,
      long draws,
      RandomGenerator random,
      double[] into) {
    if (size == 1) {
      add(objective, x, first, (double) draws, into);
    } else if (draws <= size) {
      for (long drawn = 0; drawn < draws; drawn++) {
        add(objective, x, first + random.nextInt(size), 1, into);
      }
    } else {
      int left = Integer.highestOneBit(size - 1);
      long onLeft = binomial(draws, left, size, random);
      share(objective, x, first, left, onLeft, random, into);
      share(objective, x, first + left, size - left, draws - onLeft, random, into);
    }
  }

  private static void add(Objective objective, double[] x, int row, double count, double[] into) {
    if (count > 0) {
      double slope = objective.loss.slope(objective.rows.dot(row, x), objective.labels[row]);
      objective.rows.addTo(into, count * slope, row);
    }
  }

  /**
   * How many of n uniform numbers fall below part/whole, found by drawing one binary digit of each
   * at a time.
   */
  private static long binomial(long n, long part, long whole, RandomGenerator random) {
    long below = 0;
    long undecided = n;
    for (long rest = 2 * part; undecided > 0 && rest > 0; rest = 2 * (rest % whole)) {
      long zeros = heads(undecided, random);
      below += rest >= whole ? zeros : 0;
      undecided = rest >= whole ? undecided - zeros : zeros;
    }
    return below;
  }

  private static long heads(long tosses, RandomGenerator random) {
    long heads = 0;
    for (long left = tosses; left > 0; left -= Long.SIZE) {
      heads += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - left));
    }
    return heads;
  }
}
