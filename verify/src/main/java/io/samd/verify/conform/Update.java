package io.samd.verify.conform;

import java.util.Arrays;

/**
 * What was seen of one update, as {@code [node][coordinate]}. A point that a log leaves out is
 * empty.
 *
 * @param gradients each node's own, before mixing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Update(double[][] queries, double[][] gradients, double[][] iterates, double[][] outputs) {
  Update withGradients(double[][] others) {
    return new Update(queries, others, iterates, outputs);
  }

  static double[][] copy(double[][] points) {
    return Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
  }
}
