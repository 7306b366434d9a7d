package io.samd.core.read.data;

import io.samd.core.data.Feature;
import io.samd.core.data.SparseRows;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The complete rows of a file, as numbers in the file's own scale.
 *
 * @param features a serialisable list
 * @param nodeCells each row's cell in the study's node column; empty if it has none
 * @param ids the values of each column that may name nodes, under what {@code node:} would call it
 * @param alike reads a second file into the same features
 */
record FileRows(
    SparseRows rows,
    List<Feature> features,
    Labels labels,
    boolean sparse,
    List<String> nodeCells,
    Map<String, Set<String>> ids,
    Function<Source, FileRows> alike) {

  /** A column with more values than {@code mostIds} names no nodes. */
  static FileRows read(Source source, long mostIds) {
    String text = source.text();
    FileRows read =
        LibsvmReader.recognises(text)
            ? LibsvmReader.read(text, source)
            : TableReader.read(DataTable.of(text, source), mostIds);
    return read.requireRows(source);
  }

  FileRows requireRows(Source source) {
    if (rows.size() == 0) {
      throw source.error(" has no complete row of data");
    }
    return this;
  }
}
