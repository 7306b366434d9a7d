package io.samd.core.data;

import io.samd.core.problem.Sigmoid;
import io.samd.core.problem.SliceSampler;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Every node's mini-batch subgradient on rows with few zeros, for one thread. It draws the rows
 * that {@link RowSampler} would.
 *
 * <p>It works in passes over many draws, so that their slopes are found in one vectorised loop. It
 * takes a node's rows four at a time, so that they share their reads of x and their writes.
 */
final class DenseSampler implements SliceSampler {
  /** Enough to fill the vectorised loop, and few enough for the rows to stay in cache. */
  private static final int DRAWS_A_PASS = 256;

  private final Objective objective;
  private final double[][] rows;
  private final int dimension;
  private final int batch;
  private final double share;
  private final int nodesAPass;
  private final RandomGenerator random;
  private final int[] drawn;

  /** Each draw's prediction, and then its slope. */
  private final double[] values;

  /** Takes {@link #rowsOf} the objective. The batch must be no larger than any node's rows. */
  DenseSampler(Objective objective, double[][] rows, int batch, RandomGenerator random) {
    this.objective = objective;
    this.rows = rows;
    this.batch = batch;
    this.random = random;
    dimension = objective.rows.columns();
    share = 1.0 / batch;
    nodesAPass = Math.max(1, DRAWS_A_PASS / batch);
    drawn = new int[nodesAPass * batch];
    values = new double[drawn.length];
  }

  /** Larger batches are drawn as counts, and a node with one row draws nothing. */
  static boolean suits(Objective objective, long batch) {
    SparseRows rows = objective.rows;
    return 3L * rows.stored() >= (long) rows.size() * rows.columns()
        && objective.fewestRows() >= Math.max(2, batch);
  }

  /** A logistic row is kept as −y·a, whose slope is the sigmoid of its prediction. */
  static double[][] rowsOf(Objective objective) {
    double[][] rows = new double[objective.rows.size()][objective.rows.columns()];
    for (int row = 0; row < rows.length; row++) {
      objective.rows.addTo(
          rows[row], objective.loss == Loss.LOGISTIC ? -objective.labels[row] : 1, row);
    }
    return rows;
  }

  @Override
  public void sample(double[][] at, double[][] into, int offset) {
    for (int first = 0; first < at.length; first += nodesAPass) {
      int nodes = Math.min(nodesAPass, at.length - first);
      draw(first, nodes);
      predict(at, offset, first, nodes);
      findSlopes(nodes * batch);
      combine(into, offset, first, nodes);
    }
    if (objective.fit.penalized()) {
      for (int i = 0; i < at.length; i++) {
        objective.fit.addPenaltySubgradient(at[i], into[i], offset, offset + dimension);
      }
    }
  }

  private void draw(int first, int nodes) {
    if (objective.parts() == 1) {
      drawFrom(0, 0, nodes * batch);
      return;
    }
    for (int i = 0; i < nodes; i++) {
      drawFrom(first + i, i * batch, (i + 1) * batch);
    }
  }

  private void drawFrom(int part, int from, int to) {
    int start = objective.starts[part];
    int size = objective.size(part);
    for (int d = from; d < to; d++) {
      drawn[d] = start + random.nextInt(size);
    }
  }

  private void predict(double[][] at, int offset, int first, int nodes) {
    for (int i = 0, d = 0; i < nodes; i++) {
      int end = d + batch;
      for (; end - d >= 4; d += 4) {
        predictFour(at[first + i], offset, d);
      }
      for (; d < end; d++) {
        predictOne(at[first + i], offset, d);
      }
    }
  }

  private void predictOne(double[] x, int offset, int d) {
    double[] a = rows[drawn[d]];
    double t = 0;
    for (int k = 0; k < dimension; k++) {
      t += a[k] * x[offset + k];
    }
    values[d] = t;
  }

  private void predictFour(double[] x, int offset, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double t0 = 0, t1 = 0, t2 = 0, t3 = 0;
    for (int k = 0; k < dimension; k++) {
      double weight = x[offset + k];
      t0 += a0[k] * weight;
      t1 += a1[k] * weight;
      t2 += a2[k] * weight;
      t3 += a3[k] * weight;
    }
    values[d] = t0;
    values[d + 1] = t1;
    values[d + 2] = t2;
    values[d + 3] = t3;
  }

  private void findSlopes(int draws) {
    if (objective.loss == Loss.LOGISTIC) {
      Sigmoid.apply(values, draws);
      return;
    }
    for (int d = 0; d < draws; d++) {
      values[d] = objective.loss.slope(values[d], objective.labels[drawn[d]]);
    }
  }

  private void combine(double[][] into, int offset, int first, int nodes) {
    for (int i = 0, d = 0; i < nodes; i++) {
      double[] sum = into[first + i];
      int end = d + batch;
      if (batch >= 4) {
        setToFour(sum, offset, d);
        d += 4;
      } else {
        Arrays.fill(sum, offset, offset + dimension, 0);
      }
      for (; end - d >= 4; d += 4) {
        addFour(sum, offset, d);
      }
      for (; d < end; d++) {
        addOne(sum, offset, d);
      }
    }
  }

  private void addOne(double[] sum, int offset, int d) {
    double[] a = rows[drawn[d]];
    double c = share * values[d];
    for (int k = 0; k < dimension; k++) {
      sum[offset + k] += c * a[k];
    }
  }

  private void setToFour(double[] sum, int offset, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double c0 = share * values[d], c1 = share * values[d + 1];
    double c2 = share * values[d + 2], c3 = share * values[d + 3];
    for (int k = 0; k < dimension; k++) {
      sum[offset + k] = c0 * a0[k] + c1 * a1[k] + c2 * a2[k] + c3 * a3[k];
    }
  }

  private void addFour(double[] sum, int offset, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double c0 = share * values[d], c1 = share * values[d + 1];
    double c2 = share * values[d + 2], c3 = share * values[d + 3];
    for (int k = 0; k < dimension; k++) {
      sum[offset + k] += c0 * a0[k] + c1 * a1[k] + c2 * a2[k] + c3 * a3[k];
    }
  }
}
