package io.samd.core.network.fastest;

import io.samd.core.geometry.Vectors;
import java.util.stream.IntStream;

/**
 * Dense kernels in row operations, which the JIT vectorises, and whose result no thread count
 * changes.
 */
final class DenseKernels {
  private static final int PANEL = 48;

  private DenseKernels() {}

  /** Overwrites the upper triangle with U, where A = UᵀU. False if A is not positive definite. */
  static boolean cholesky(double[][] a) {
    int n = a.length;
    for (int from = 0; from < n; from += PANEL) {
      int to = Math.min(n, from + PANEL);
      for (int i = from; i < n; i++) {
        double[] row = a[i];
        int last = Math.min(i, to);
        int k = from;
        for (; k + 3 < last; k += 4) {
          subtractFour(row, i, a[k], a[k + 1], a[k + 2], a[k + 3]);
        }
        for (; k < last; k++) {
          add(row, i, -a[k][i], a[k]);
        }
        if (i < to) {
          if (!(row[i] > 0)) {
            return false;
          }
          double scale = 1 / Math.sqrt(row[i]);
          for (int j = i; j < n; j++) {
            row[j] *= scale;
          }
        }
      }
    }
    return true;
  }

  private static void subtractFour(
      double[] row, int from, double[] p, double[] q, double[] r, double[] s) {
    double a = p[from];
    double b = q[from];
    double c = r[from];
    double d = s[from];
    for (int j = from; j < row.length; j++) {
      row[j] -= a * p[j] + b * q[j] + c * r[j] + d * s[j];
    }
  }

  private static void add(double[] row, int from, double factor, double[] other) {
    for (int j = from; j < row.length; j++) {
      row[j] += factor * other[j];
    }
  }

  /** Solves UᵀU x = b. */
  static double[] solve(double[][] u, double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= u[i][i];
      add(x, i + 1, -x[i], u[i]);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= u[i][j] * x[j];
      }
      x[i] /= u[i][i];
    }
    return x;
  }

  /** The inverse of a matrix that {@link #cholesky} accepts. */
  static double[][] inverse(double[][] a) {
    int n = a.length;
    double[][] u = sum(a, 0, a);
    if (!cholesky(u)) {
      throw new IllegalStateException("an interior point left the cone");
    }
    double[][] x = new double[n][n];
    for (int i = 0; i < n; i++) {
      x[i][i] = 1;
      for (int k = 0; k < i; k++) {
        add(x[i], 0, -u[k][i], x[k]);
      }
      Vectors.scale(x[i], 1 / u[i][i]);
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int k = i + 1; k < n; k++) {
        add(x[i], 0, -u[i][k], x[k]);
      }
      Vectors.scale(x[i], 1 / u[i][i]);
    }
    return symmetric(x);
  }

  static double[][] product(double[][] a, double[][] b) {
    double[][] c = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a.length; k++) {
        add(c[i], 0, a[i][k], b[k]);
      }
    }
    return c;
  }

  /** A + factor·B, as a new matrix. */
  static double[][] sum(double[][] a, double factor, double[][] b) {
    double[][] c = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      c[i] = a[i].clone();
      add(c[i], 0, factor, b[i]);
    }
    return c;
  }

  /** Replaces A by (A + Aᵀ)/2. */
  static double[][] symmetric(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        a[i][j] = a[j][i] = (a[i][j] + a[j][i]) / 2;
      }
    }
    return a;
  }

  static double inner(double[][] a, double[][] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Vectors.dot(a[i], b[i])).sum();
  }
}
