package io.samd.core.data;

import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.jspecify.annotations.Nullable;

/**
 * The matrices AᵀWA / N of one data set, for diagonal W ≥ 0: in full where that is cheap, and
 * otherwise only through products.
 */
final class Gram {
  private static final int FEW_COLUMNS = 200;
  private static final int MOST_DENSE_COLUMNS = 1500;
  private static final int MOST_ITERATIONS = 400;

  private final SparseRows rows;
  private final SparseRows squares;
  private long products;
  private boolean factoring;

  Gram(SparseRows rows) {
    this.rows = rows;
    this.squares = rows.map(value -> value * value);
    factoring = rows.columns() <= FEW_COLUMNS;
  }

  /** The products taken so far, as a measure of work that is the same on every machine. */
  long products() {
    return products;
  }

  double[] diagonal(double[] weights) {
    return squares.mean(weights);
  }

  /** Solves with the matrix plus a diagonal. A slight ridge lets columns depend on each other. */
  UnaryOperator<double[]> solver(double[] weights, double[] added) {
    double[] diagonal = diagonal(weights);
    Arrays.setAll(diagonal, k -> diagonal[k] + added[k] > 1e-290 ? diagonal[k] + added[k] : 1);
    if (!factoring) {
      return right -> conjugateGradients(weights, added, diagonal, right);
    }
    double[][] matrix = rows.gram(weights);
    for (double ridge = 1e-14; ridge < 1e3; ridge *= 10) {
      for (int k = 0; k < matrix.length; k++) {
        matrix[k][k] = diagonal[k] * (1 + ridge);
      }
      DecompositionSolver factors = cholesky(matrix);
      if (factors != null) {
        return right -> factors.solve(new ArrayRealVector(right, false)).toArray();
      }
    }
    throw new IllegalStateException("a Gram matrix is not positive semidefinite");
  }

  private double[] conjugateGradients(
      double[] weights, double[] added, double[] diagonal, double[] right) {
    int n = right.length;
    double[] x = new double[n];
    double[] residual = right.clone();
    double[] scaled = new double[n];
    double[] direction = new double[n];
    double first = 0;
    double previous = Double.POSITIVE_INFINITY;
    int iteration = 0;
    for (; iteration < MOST_ITERATIONS; iteration++) {
      Arrays.setAll(scaled, k -> residual[k] / diagonal[k]);
      double size = Vectors.dot(residual, scaled);
      first = iteration == 0 ? size : first;
      if (!(size > 1e-18 * first)) {
        break;
      }
      Vectors.scale(direction, size / previous);
      Vectors.addScaled(direction, 1, scaled);
      double[] image = times(rows, weights, direction);
      Arrays.setAll(image, k -> image[k] + (added[k] + 1e-12 * diagonal[k]) * direction[k]);
      double length = size / Vectors.dot(direction, image);
      Vectors.addScaled(x, length, direction);
      Vectors.addScaled(residual, -length, image);
      previous = size;
    }
    // As the barrier tightens the iterations grow, until factoring is the cheaper way.
    double stored = rows.stored();
    factoring |=
        n <= MOST_DENSE_COLUMNS
            && rows.size() >= n / 2
            && (iteration == MOST_ITERATIONS
                || 4 * stored * iteration > stored * stored / rows.size() + Math.pow(n, 3) / 3);
    return x;
  }

  /**
   * An upper bound on the largest eigenvalue, which power iteration alone would approach from
   * below.
   */
  double largestEigenvalue(double[] weights) {
    double trace = Arrays.stream(diagonal(weights)).sum();
    if (trace == 0) {
      return 0;
    }
    double bound =
        Math.min(rows.columns(), rows.size()) > MOST_DENSE_COLUMNS
            ? boundBySizes(weights)
            : boundByFactoring(smallerGram(weights), trace);
    return Math.min(trace, bound) * (1 + 1e-12);
  }

  /** A lower bound on the smallest eigenvalue; 0 for data too wide for a whole spectrum. */
  double smallestEigenvalue(double[] weights) {
    if (rows.columns() > Math.min(FEW_COLUMNS, rows.size())) {
      return 0;
    }
    double[] spectrum = eigenvalues(rows.gram(weights));
    return Math.max(0, spectrum[0] - 1e-11 * spectrum[spectrum.length - 1]);
  }

  /** Those of a symmetric matrix, in rising order. */
  static double[] eigenvalues(double[][] matrix) {
    double scale = Arrays.stream(matrix).mapToDouble(Norm.MAX::of).max().orElseThrow();
    if (scale == 0) {
      return new double[matrix.length];
    }
    double[][] unit = new double[matrix.length][matrix.length];
    for (int j = 0; j < unit.length; j++) {
      for (int k = 0; k <= j; k++) {
        unit[j][k] = matrix[j][k] / scale;
        unit[k][j] = unit[j][k];
      }
    }
    double[] values =
        new EigenDecompositionSymmetric(new Array2DRowRealMatrix(unit, false)).getEigenvalues();
    return Arrays.stream(values).map(value -> value * scale).sorted().toArray();
  }

  /** BᵀB and BBᵀ have the same largest eigenvalue. */
  private double[][] smallerGram(double[] weights) {
    if (rows.columns() <= rows.size()) {
      return rows.gram(weights);
    }
    double[][] gram = new double[rows.size()][rows.size()];
    double[] scaled = new double[rows.columns()];
    for (int j = 0; j < gram.length; j++) {
      rows.addTo(scaled, Math.sqrt(weights[j]) / gram.length, j);
      for (int k = 0; k <= j; k++) {
        gram[j][k] = Math.sqrt(weights[k]) * rows.dot(k, scaled);
        gram[k][j] = gram[j][k];
      }
      rows.visit(j, (column, value) -> scaled[column] = 0);
    }
    return gram;
  }

  /** λI − G has a Cholesky factor only if λ is above every eigenvalue of G. */
  private static double boundByFactoring(double[][] gram, double trace) {
    double[] v = new SplittableRandom(1).doubles(gram.length).toArray();
    double estimate = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] image = new double[v.length];
      for (int k = 0; k < v.length; k++) {
        image[k] = Vectors.dot(gram[k], v) / trace;
      }
      double length = Math.sqrt(Vectors.dot(image, image));
      Vectors.scale(image, 1 / length);
      estimate = length * trace;
      v = image;
    }
    // A large matrix gets few factorings.
    for (double margin = gram.length > FEW_COLUMNS ? 1e-4 : 1e-10;
        estimate > 0 && estimate * (1 + margin) < trace;
        margin *= 10) {
      double[][] rest = new double[gram.length][];
      for (int k = 0; k < rest.length; k++) {
        rest[k] = gram[k].clone();
        Vectors.scale(rest[k], -1);
        rest[k][k] += estimate * (1 + margin);
      }
      if (cholesky(rest) != null) {
        return estimate * (1 + margin);
      }
    }
    return trace;
  }

  /**
   * Collatz–Wielandt on the entries' sizes: any positive v gives a bound, which is tight if none is
   * negative.
   */
  private double boundBySizes(double[] weights) {
    SparseRows sizes = rows.map(Math::abs);
    double[] v = new double[rows.columns()];
    Arrays.fill(v, 1);
    double bound = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < 50; iteration++) {
      double[] image = times(sizes, weights, v);
      double ratio =
          IntStream.range(0, v.length).mapToDouble(k -> image[k] / v[k]).max().orElseThrow();
      bound = Math.min(bound, ratio);
      Arrays.setAll(v, k -> Math.max(1e-100, image[k] / ratio));
    }
    return bound;
  }

  private double[] times(SparseRows matrix, double[] weights, double[] x) {
    products++;
    double[] image = new double[x.length];
    for (int row = 0; row < weights.length; row++) {
      matrix.addTo(image, weights[row] / weights.length * matrix.dot(row, x), row);
    }
    return image;
  }

  private static @Nullable DecompositionSolver cholesky(double[][] matrix) {
    try {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver();
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return null;
    }
  }
}
