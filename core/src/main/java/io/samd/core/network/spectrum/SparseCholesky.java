package io.samd.core.network.spectrum;

import java.util.Optional;

/**
 * The LDLᵀ factors of sign·(shift·I − W), which exist only if no eigenvalue lies beyond the shift.
 */
final class SparseCholesky {
  private final int[] order;
  private final int[][] later;
  private final double[][] factor;
  private final double[] pivots;

  private SparseCholesky(SparseMatrix w, Elimination pattern, int sign, double shift) {
    order = pattern.order;
    later = pattern.later;
    factor = new double[order.length][];
    pivots = new double[order.length];
    for (int v = 0; v < order.length; v++) {
      pivots[v] = sign * (shift - w.get(v, v));
      factor[v] = new double[later[v].length];
      for (int k = 0; k < factor[v].length; k++) {
        factor[v][k] = -sign * w.get(v, later[v][k]);
      }
    }
  }

  /**
   * Factors the Laplacian I − W, holding its last node at zero, so that solving inverts it on 1⊥.
   */
  static Optional<SparseCholesky> laplacian(SparseMatrix w, Elimination pattern) {
    return new SparseCholesky(w, pattern, 1, 1).decompose(true);
  }

  /** Factors W − shift·I. */
  static Optional<SparseCholesky> above(SparseMatrix w, Elimination pattern, double shift) {
    return new SparseCholesky(w, pattern, -1, shift).decompose(false);
  }

  private Optional<SparseCholesky> decompose(boolean laplacian) {
    for (int v : order) {
      int[] around = later[v];
      double[] column = factor[v];
      if (laplacian) {
        // Rows still sum to zero, and summing them loses no digits where updating the diagonal
        // would.
        pivots[v] = v == order[order.length - 1] ? Double.POSITIVE_INFINITY : 0;
        for (double entry : column) {
          pivots[v] -= entry;
        }
      }
      if (!(pivots[v] > 0)) {
        return Optional.empty();
      }
      for (int a = 0; a < around.length; a++) {
        int u = around[a];
        double ratio = column[a] / pivots[v];
        pivots[u] -= ratio * column[a];
        for (int k = 0, b = 0; k < later[u].length && b < around.length; ) {
          int side = Integer.compare(later[u][k], around[b]);
          if (side == 0) {
            factor[u][k] -= ratio * column[b];
          }
          k += side <= 0 ? 1 : 0;
          b += side >= 0 ? 1 : 0;
        }
      }
      for (int a = 0; a < column.length; a++) {
        column[a] /= pivots[v];
      }
    }
    return Optional.of(this);
  }

  void solve(double[] right, double[] x) {
    System.arraycopy(right, 0, x, 0, x.length);
    for (int v : order) {
      for (int k = 0; k < later[v].length; k++) {
        x[later[v][k]] -= factor[v][k] * x[v];
      }
    }
    for (int position = order.length - 1; position >= 0; position--) {
      int v = order[position];
      x[v] /= pivots[v];
      for (int k = 0; k < later[v].length; k++) {
        x[v] -= factor[v][k] * x[later[v][k]];
      }
    }
    Lanczos.centre(x);
  }
}
