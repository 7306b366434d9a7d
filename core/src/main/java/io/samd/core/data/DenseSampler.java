package io.samd.core.data;

import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/**
 * Every node's mini-batch subgradient on rows with few zeros, for one thread. It draws the rows
 * that {@link RowSampler} would.
 *
 * <p>It works in passes over many draws, so that their slopes are found in one vectorised loop, and
 * takes a node's rows four at a time, so that they share their reads of x and their writes.
 */
final class DenseSampler implements BiConsumer<double[][], double[][]> {
  /** Enough to fill the vectorised loop, and few enough for the rows to stay in cache. */
  private static final int DRAWS_A_PASS = 256;

  private final Objective objective;
  private final double[][] rows;
  private final int batch;
  private final int nodesAPass;
  private final RandomGenerator random;
  private final int[] drawn;
  private final double[] labels;

  /** Each draw's prediction, and then its slope. */
  private final double[] values;

  /** {@code rows} are the objective's. The batch must be no larger than any node's rows. */
  DenseSampler(Objective objective, double[][] rows, int batch, RandomGenerator random) {
    this.objective = objective;
    this.rows = rows;
    this.batch = batch;
    this.random = random;
    nodesAPass = Math.max(1, DRAWS_A_PASS / batch);
    drawn = new int[nodesAPass * batch];
    labels = new double[drawn.length];
    values = new double[drawn.length];
  }

  @Override
  public void accept(double[][] at, double[][] into) {
    for (int first = 0; first < at.length; first += nodesAPass) {
      int nodes = Math.min(nodesAPass, at.length - first);
      if (objective.parts() == 1) {
        draw(0, 0, nodes * batch);
      } else {
        for (int i = 0; i < nodes; i++) {
          draw(first + i, i * batch, (i + 1) * batch);
        }
      }
      for (int i = 0; i < nodes; i++) {
        predict(at[first + i], i * batch);
      }
      objective.loss.slopes(values, labels, nodes * batch, 1.0 / batch);
      for (int i = 0; i < nodes; i++) {
        combine(into[first + i], i * batch);
        objective.fit.addPenaltySubgradient(at[first + i], into[first + i]);
      }
    }
  }

  private void draw(int part, int from, int to) {
    int start = objective.starts[part];
    int size = objective.size(part);
    for (int d = from; d < to; d++) {
      int row = start + random.nextInt(size);
      drawn[d] = row;
      labels[d] = objective.labels[row];
    }
  }

  private void predict(double[] x, int from) {
    int d = from;
    for (; d + 4 <= from + batch; d += 4) {
      predictFour(x, d);
    }
    for (; d < from + batch; d++) {
      values[d] = Vectors.dot(x, rows[drawn[d]]);
    }
  }

  private void predictFour(double[] x, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double t0 = 0, t1 = 0, t2 = 0, t3 = 0;
    for (int k = 0; k < x.length; k++) {
      t0 += a0[k] * x[k];
      t1 += a1[k] * x[k];
      t2 += a2[k] * x[k];
      t3 += a3[k] * x[k];
    }
    values[d] = t0;
    values[d + 1] = t1;
    values[d + 2] = t2;
    values[d + 3] = t3;
  }

  private void combine(double[] sum, int from) {
    int d = from;
    if (batch >= 4) {
      setToFour(sum, d);
      d += 4;
    } else {
      Arrays.fill(sum, 0);
    }
    for (; d + 4 <= from + batch; d += 4) {
      addFour(sum, d);
    }
    for (; d < from + batch; d++) {
      Vectors.addScaled(sum, values[d], rows[drawn[d]]);
    }
  }

  private void setToFour(double[] sum, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double c0 = values[d], c1 = values[d + 1], c2 = values[d + 2], c3 = values[d + 3];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = c0 * a0[k] + c1 * a1[k] + c2 * a2[k] + c3 * a3[k];
    }
  }

  private void addFour(double[] sum, int d) {
    double[] a0 = rows[drawn[d]], a1 = rows[drawn[d + 1]];
    double[] a2 = rows[drawn[d + 2]], a3 = rows[drawn[d + 3]];
    double c0 = values[d], c1 = values[d + 1], c2 = values[d + 2], c3 = values[d + 3];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += c0 * a0[k] + c1 * a1[k] + c2 * a2[k] + c3 * a3[k];
    }
  }
}
