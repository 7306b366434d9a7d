package io.samd.core.data;

import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws a batch of rows with replacement. A batch larger than the data set is drawn as each row's
 * count, which has the same distribution and costs one gradient a row.
 */
final class RowSampler {
  private RowSampler() {}

  /** Writes the mean subgradient at x of {@code batch} random rows of one node. */
  static void sample(
      Objective node, double[] x, long batch, RandomGenerator random, double[] into) {
    Arrays.fill(into, 0);
    share(node, x, 0, node.labels.length, batch, random, into);
    finish(node, x, batch, into);
  }

  /** The same when each row comes from a random node, which makes it unbiased for ψ. */
  static void sampleAnyNode(
      Objective whole, double[] x, long batch, RandomGenerator random, double[] into) {
    Arrays.fill(into, 0);
    long left = batch;
    for (int part = 0; part < whole.parts(); part++) {
      long draws =
          part == whole.parts() - 1 ? left : binomial(left, 1, whole.parts() - part, random);
      share(whole, x, whole.starts[part], whole.size(part), draws, random, into);
      left -= draws;
    }
    finish(whole, x, batch, into);
  }

  /** The expectation of {@link #sample}, by giving its own arithmetic each row once. */
  static double[] expectation(Objective node, double[] x) {
    double[] sum = new double[x.length];
    for (int row = 0; row < node.labels.length; row++) {
      add(node, x, row, 1, sum);
    }
    finish(node, x, node.labels.length, sum);
    return sum;
  }

  /** For each row, the squared distance of its gradient from their mean. */
  static double[] squaredDeviations(Objective node, double[] x, Norm norm) {
    double[] slopes = node.slopes(x);
    double[] mean = node.meanOfRows(slopes);
    double[] gradient = new double[x.length];
    double[] squares = new double[slopes.length];
    double meanSquared = Vectors.dot(mean, mean);
    // Wide sparse rows would cost n each. Expanding the square costs only what they store.
    boolean expand = norm.p() == 2 && 10L * node.rows.stored() < (long) x.length * slopes.length;
    double[] lengths = node.rows.lengths(Norm.EUCLIDEAN);
    for (int row = 0; row < slopes.length; row++) {
      if (expand) {
        squares[row] =
            Math.max(
                0,
                Math.pow(slopes[row] * lengths[row], 2)
                    - 2 * slopes[row] * node.rows.dot(row, mean)
                    + meanSquared);
      } else {
        Arrays.fill(gradient, 0);
        node.rows.addTo(gradient, slopes[row], row);
        squares[row] = Math.pow(norm.distance(gradient, mean), 2);
      }
    }
    return squares;
  }

  private static void finish(Objective objective, double[] x, long batch, double[] sum) {
    Vectors.scale(sum, 1.0 / batch);
    objective.fit.addPenaltySubgradient(x, sum);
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
