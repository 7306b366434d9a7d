package io.samd.core.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** ψ(x): the mean over nodes of their rows' mean loss(a·x, y), plus the penalties. */
final class Objective implements Serializable {
  private static final long serialVersionUID = 1L;

  final SparseRows rows;
  final double[] labels;
  final Fit fit;
  final Loss loss;

  /** Where each node's rows start, and where the last end. */
  final int[] starts;

  /** Each row's weight in ψ. Their mean is 1, and a node with few rows has heavy ones. */
  final double[] weights;

  Objective(Examples examples, int[] starts, Fit fit) {
    rows = examples.rows();
    labels = examples.labels();
    this.starts = starts;
    this.fit = fit;
    loss = fit.loss();
    weights = new double[labels.length];
    for (int part = 0; part < parts(); part++) {
      Arrays.fill(
          weights, starts[part], starts[part + 1], labels.length / ((double) parts() * size(part)));
    }
  }

  /** The number of nodes with rows of their own, or 1 where all share them. */
  int parts() {
    return starts.length - 1;
  }

  int size(int part) {
    return starts[part + 1] - starts[part];
  }

  int fewestRows() {
    return IntStream.range(0, parts()).map(this::size).min().orElseThrow();
  }

  /** One node's own objective. */
  Objective part(int part) {
    if (parts() == 1) {
      return this;
    }
    int[] own = IntStream.range(starts[part], starts[part + 1]).toArray();
    return new Objective(new Examples(rows, labels).select(own), new int[] {0, own.length}, fit);
  }

  double value(double[] x) {
    double[] predictions = rows.times(x);
    double sum = 0;
    for (int part = 0; part < parts(); part++) {
      sum += loss.sum(predictions, labels, starts[part], starts[part + 1]) / size(part);
    }
    return sum / parts() + fit.penalty(x);
  }

  /** Each row's slope of the loss at x. */
  double[] slopes(double[] x) {
    double[] slopes = rows.times(x);
    Arrays.setAll(slopes, row -> loss.slope(slopes[row], labels[row]));
    return slopes;
  }

  double[] lossGradient(double[] x) {
    return meanOfRows(slopes(x));
  }

  double[] subgradient(double[] x) {
    double[] subgradient = lossGradient(x);
    fit.addPenaltySubgradient(x, subgradient);
    return subgradient;
  }

  /** The weighted mean of factor × row. */
  double[] meanOfRows(double[] factors) {
    return rows.mean(weighted(factors));
  }

  /** The weighted mean of one number for each row. */
  double mean(IntToDoubleFunction ofRow) {
    return IntStream.range(0, labels.length)
            .mapToDouble(row -> weights[row] * ofRow.applyAsDouble(row))
            .sum()
        / labels.length;
  }

  double[] weighted(double[] values) {
    double[] weighted = new double[values.length];
    Arrays.setAll(weighted, row -> weights[row] * values[row]);
    return weighted;
  }
}
