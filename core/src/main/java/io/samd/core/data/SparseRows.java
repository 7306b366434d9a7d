package io.samd.core.data;

import io.samd.core.Internal;
import io.samd.core.geometry.Norm;
import io.samd.core.io.Limits;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The features of N rows, as a matrix A that stores no zero. Immutable. */
@Internal
public final class SparseRows implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int columns;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;

  private SparseRows(int columns, int[] starts, int[] indices, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  /** Hears one stored entry. */
  @FunctionalInterface
  public interface Visitor {
    void entry(int column, double value);
  }

  public int size() {
    return starts.length - 1;
  }

  public int columns() {
    return columns;
  }

  public int stored() {
    return starts[size()];
  }

  public void visit(int row, Visitor visitor) {
    for (int at = starts[row]; at < starts[row + 1]; at++) {
      visitor.entry(indices[at], values[at]);
    }
  }

  double dot(int row, double[] x) {
    double sum = 0;
    for (int at = starts[row]; at < starts[row + 1]; at++) {
      sum += values[at] * x[indices[at]];
    }
    return sum;
  }

  /** into ← into + factor · the row. */
  void addTo(double[] into, double factor, int row) {
    for (int at = starts[row]; at < starts[row + 1]; at++) {
      into[indices[at]] += factor * values[at];
    }
  }

  /** Each row's length. */
  double[] lengths(Norm norm) {
    return IntStream.range(0, size())
        .mapToDouble(row -> norm.of(Arrays.copyOfRange(values, starts[row], starts[row + 1])))
        .toArray();
  }

  /** Ax. */
  double[] times(double[] x) {
    double[] product = new double[size()];
    for (int row = 0; row < product.length; row++) {
      product[row] = dot(row, x);
    }
    return product;
  }

  /** Aᵀw / N. */
  double[] mean(double[] weights) {
    double[] mean = new double[columns];
    for (int row = 0; row < weights.length; row++) {
      addTo(mean, weights[row] / weights.length, row);
    }
    return mean;
  }

  /** As many rows, each written anew by {@code write} from its index. */
  SparseRows rewritten(int newColumns, ObjIntConsumer<Builder> write) {
    Builder built = new Builder("the data set");
    for (int row = 0; row < size(); row++) {
      write.accept(built, row);
      built.endRow();
    }
    return built.build(newColumns);
  }

  /** The chosen rows, in that order. */
  SparseRows select(int[] chosen) {
    Builder built = new Builder("the data set");
    for (int row : chosen) {
      visit(row, built::add);
      built.endRow();
    }
    return built.build(columns);
  }

  /** With a last column that is always 1. */
  SparseRows withOnes() {
    return rewritten(
        columns + 1,
        (built, row) -> {
          visit(row, built::add);
          built.add(columns, 1);
        });
  }

  /** Column k becomes {@code places[k]}, or goes if that is negative. Their order must stay. */
  public SparseRows withColumnsAt(int[] places, int newColumns) {
    return rewritten(
        newColumns,
        (built, row) ->
            visit(
                row,
                (column, value) -> {
                  if (places[column] >= 0) {
                    built.add(places[column], value);
                  }
                }));
  }

  /** The same pattern with each entry replaced, as by its size or its square. */
  SparseRows map(DoubleUnaryOperator change) {
    return new SparseRows(
        columns, starts, indices, Arrays.stream(values, 0, stored()).map(change).toArray());
  }

  double[] ones() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Collects rows whose entries arrive in the order of their columns. */
  public static final class Builder {
    private final String name;
    private int[] starts = new int[16];
    private int[] indices = new int[16];
    private double[] values = new double[16];
    private int rows;
    private int stored;

    public Builder(String name) {
      this.name = name;
    }

    public void add(int column, double value) {
      if (value == 0) {
        return;
      }
      if (stored == values.length) {
        // The old and the new arrays, and the copies that scaling and solving make.
        Limits.requireMemory("holding the rows of " + name, 60.0 * stored);
        indices = Arrays.copyOf(indices, stored + stored / 2);
        values = Arrays.copyOf(values, indices.length);
      }
      indices[stored] = column;
      values[stored++] = value;
    }

    public void endRow() {
      if (++rows == starts.length) {
        starts = Arrays.copyOf(starts, 2 * rows);
      }
      starts[rows] = stored;
    }

    public SparseRows build(int columns) {
      return new SparseRows(
          columns,
          Arrays.copyOf(starts, rows + 1),
          Arrays.copyOf(indices, stored),
          Arrays.copyOf(values, stored));
    }
  }

  /** AᵀWA / N in full, for a diagonal W. */
  double[][] gram(double[] weights) {
    double[][] gram = new double[columns][columns];
    for (int row = 0; row < weights.length; row++) {
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        double factor = weights[row] / weights.length * values[at];
        double[] line = gram[indices[at]];
        for (int before = starts[row]; before <= at; before++) {
          line[indices[before]] += factor * values[before];
        }
      }
    }
    for (int j = 0; j < columns; j++) {
      for (int k = 0; k < j; k++) {
        gram[k][j] = gram[j][k];
      }
    }
    return gram;
  }
}
