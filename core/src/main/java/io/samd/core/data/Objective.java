package io.samd.core.data;

import io.samd.core.geometry.Norm;
import java.io.Serializable;
import java.util.Arrays;

/** ψ(x) = the mean over rows of loss(a·x, y), plus l1 · ‖x‖₁. */
final class Objective implements Serializable {
  private static final long serialVersionUID = 1L;

  final SparseRows rows;
  final double[] labels;
  final Loss loss;
  final double l1;

  Objective(SparseRows rows, double[] labels, Loss loss, double l1) {
    this.rows = rows;
    this.labels = labels;
    this.loss = loss;
    this.l1 = l1;
  }

  double value(double[] x) {
    return loss.sum(rows, labels, x) / labels.length + (l1 == 0 ? 0 : l1 * Norm.ONE.of(x));
  }

  double[] lossGradient(double[] x) {
    double[] slopes = rows.times(x);
    Arrays.setAll(slopes, row -> loss.slope(slopes[row], labels[row]));
    return rows.mean(slopes);
  }

  void addL1Subgradient(double[] x, double[] into) {
    if (l1 > 0) {
      for (int k = 0; k < x.length; k++) {
        into[k] += l1 * Math.signum(x[k]);
      }
    }
  }
}
