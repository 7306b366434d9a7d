package io.samd.core.data;

import io.samd.core.geometry.Vectors;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The gap of least squares, as a quadratic in d = x − x*. No label enters after the slope at x* is
 * known, so the gap keeps its digits however large ψ* is.
 */
final class SquaresGap implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The most multiplications to spend on making each later gap cost n² and not a pass over the
   * rows.
   */
  private static final double MOST_WORK = 2e8;

  private final Objective objective;
  private final double[] minimizer;
  private final double[] slope;
  private final double[] slopeRounding;

  /**
   * R of the weighted rows' QR factors. Unlike RᵀR it keeps the digits of columns that nearly
   * repeat.
   */
  private final double @Nullable [][] triangle;

  SquaresGap(Objective objective, double[] minimizer) {
    this.objective = objective;
    this.minimizer = minimizer;
    slope = objective.lossGradient(minimizer);
    SparseRows sizes = objective.rows.map(Math::abs);
    double[] terms = sizes.times(Arrays.stream(minimizer).map(Math::abs).toArray());
    Arrays.setAll(terms, row -> 1e-15 * (terms[row] + Math.abs(objective.labels[row])));
    slopeRounding = sizes.mean(objective.weighted(terms));
    double square = Math.pow(minimizer.length, 2);
    triangle =
        square < objective.rows.stored() && square * objective.rows.size() <= MOST_WORK
            ? factor()
            : null;
  }

  double at(double[] x) {
    double[] d = Vectors.difference(x, minimizer);
    double gap = Vectors.dot(slope, d) + meanSquare(d) / 2;
    for (int k = 0; k < x.length; k++) {
      gap +=
          objective.fit.l1() * (Math.abs(x[k]) - Math.abs(minimizer[k]))
              + objective.fit.l2() / 2 * d[k] * (x[k] + minimizer[k]);
    }
    return gap;
  }

  double roundingAt(double[] x) {
    double rounding = 1e-13 * Math.abs(at(x));
    for (int k = 0; k < x.length; k++) {
      rounding += slopeRounding[k] * Math.abs(x[k] - minimizer[k]);
    }
    return rounding;
  }

  /** The weighted mean of (a·d)². */
  private double meanSquare(double[] d) {
    double sum = 0;
    if (triangle != null) {
      for (double[] row : triangle) {
        double image = Vectors.dot(row, d);
        sum += image * image;
      }
    } else {
      double[] images = objective.rows.times(d);
      for (int row = 0; row < images.length; row++) {
        sum += objective.weights[row] * images[row] * images[row];
      }
    }
    return sum / objective.labels.length;
  }

  /** Takes in the rows one at a time, by Givens rotations. */
  private double[][] factor() {
    int n = minimizer.length;
    double[][] r = new double[n][n];
    double[] rest = new double[n];
    for (int row = 0; row < objective.labels.length; row++) {
      Arrays.fill(rest, 0);
      objective.rows.addTo(rest, Math.sqrt(objective.weights[row]), row);
      for (int j = 0; j < n; j++) {
        double length = Math.sqrt(r[j][j] * r[j][j] + rest[j] * rest[j]);
        if (rest[j] != 0 && length > 1e-140) {
          double cosine = r[j][j] / length;
          double sine = rest[j] / length;
          for (int k = j; k < n; k++) {
            double above = r[j][k];
            r[j][k] = cosine * above + sine * rest[k];
            rest[k] = cosine * rest[k] - sine * above;
          }
        }
      }
    }
    return r;
  }
}
