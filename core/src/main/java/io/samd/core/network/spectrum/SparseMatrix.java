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

  void multiply(double[] x, double[] into) {
    for (int i = 0; i < into.length; i++) {
      double sum = 0;
      for (int at = starts[i], end = starts[i + 1]; at < end; at++) {
        sum += values[at] * x[columns[at]];
      }
      into[i] = sum;
    }
  }
}
