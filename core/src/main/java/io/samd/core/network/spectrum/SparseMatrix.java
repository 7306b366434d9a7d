package io.samd.core.network.spectrum;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A symmetric matrix in compressed rows, with ascending columns. The arrays are shared, not copied.
 */
@Internal
public final class SparseMatrix implements Serializable {
  private static final long serialVersionUID = 1L;

  public final int[] starts;
  public final int[] columns;
  public final double[] values;

  public SparseMatrix(int[] starts, int[] columns, double[] values) {
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  public int size() {
    return starts.length - 1;
  }

  public double get(int row, int column) {
    int at = Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    return at < 0 ? 0 : values[at];
  }

  /** Reads only the lower triangle, which halves the memory that a product passes through. */
  void multiply(double[] x, double[] into) {
    for (int i = 0; i < into.length; i++) {
      double own = x[i];
      double sum = 0;
      int at = starts[i];
      // Every row of a W holds its diagonal entry, which ends the loop.
      for (int j = columns[at]; j < i; j = columns[++at]) {
        sum += values[at] * x[j];
        into[j] += values[at] * own;
      }
      into[i] = sum + values[at] * own;
    }
  }
}
