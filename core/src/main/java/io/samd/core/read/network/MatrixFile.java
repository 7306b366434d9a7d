package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Ids;
import io.samd.core.io.Limits;
import io.samd.core.network.spectrum.SparseMatrix;
import io.samd.core.read.text.DelimitedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a user's own W from a table or a Matrix Market file, without holding its zeros. */
@Internal
public final class MatrixFile implements MatrixSink {
  private final String name;
  private final List<TreeMap<Integer, Double>> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> labels = List.of();
  private int entries;

  public MatrixFile(String content, String name) {
    this.name = name;
    String text = TableWrappers.remove(content);
    Format format = Format.detect(text, name).orElse(null);
    if (format == Format.MATRIX_MARKET) {
      MatrixMarket.read(text, name, this);
    } else if (format != null) {
      throw new InputException(
          "%s is a topology (%s), and W must be a table or Matrix Market\nleave out --matrix; in a study, write file: for matrix:"
              .formatted(name, Ids.of(format)));
    } else {
      new DenseMatrix(DelimitedText.parse(text, name)).read(this, notes);
    }
  }

  @Override
  public void size(int size, List<String> names) {
    labels = names;
    for (int i = 0; i < size; i++) {
      rows.add(new TreeMap<>());
    }
  }

  @Override
  public void entry(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (rows.get(row).put(column, value) != null) {
      throw new InputException(
          name + ": row " + (row + 1) + ", column " + (column + 1) + " is given twice");
    }
    if (++entries % 65_536 == 0) {
      Limits.requireMemory("reading " + name, 120.0 * entries);
    }
  }

  /** The entries as they stand in the file, which may not be symmetric. */
  public SparseMatrix matrix() {
    SparseMatrix matrix =
        new SparseMatrix(new int[rows.size() + 1], new int[entries], new double[entries]);
    for (int i = 0, at = 0; i < rows.size(); i++) {
      for (Map.Entry<Integer, Double> entry : rows.get(i).entrySet()) {
        matrix.columns[at] = entry.getKey();
        matrix.values[at++] = entry.getValue();
      }
      matrix.starts[i + 1] = at;
    }
    return matrix;
  }

  public List<String> labels() {
    return labels;
  }

  public List<String> notes() {
    return notes;
  }
}
