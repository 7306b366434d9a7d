package io.samd.core.data;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Rows of features, with a label each: an amount, or a class as ±1. */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Examples(SparseRows rows, double[] labels) implements Serializable {
  public int size() {
    return labels.length;
  }

  /** The chosen rows, in that order. */
  public Examples select(int[] chosen) {
    return new Examples(
        rows.select(chosen), Arrays.stream(chosen).mapToDouble(row -> labels[row]).toArray());
  }

  public Examples withRows(UnaryOperator<SparseRows> change) {
    return new Examples(change.apply(rows), labels);
  }
}
