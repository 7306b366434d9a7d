package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table that have a value in every column that is used. */
final class CompleteRows {
  private final DataTable table;
  private final BitSet complete = new BitSet();
  private final int[] missing;

  /** Reads the table once, and shows {@code observer} every row. */
  CompleteRows(DataTable table, int[] used, Consumer<Row> observer) {
    this.table = table;
    missing = new int[table.width()];
    int[] columns = Arrays.stream(used).distinct().toArray();
    int index = 0;
    for (Row row : table.rows()) {
      table.require(row);
      observer.accept(row);
      complete.set(index);
      for (int column : columns) {
        if (table.isMissing(row.cell(column))) {
          missing[column]++;
          complete.clear(index);
        }
      }
      index++;
    }
  }

  Stream<Row> stream() {
    return complete.stream().mapToObj(table.rows()::get);
  }

  boolean lacksAll(int column) {
    return missing[column] > 0 && missing[column] == table.rows().size();
  }

  void noteDropped() {
    List<Row> rows = table.rows();
    int kept = complete.cardinality();
    if (kept < rows.size()) {
      int worst =
          IntStream.range(0, missing.length)
              .boxed()
              .max(Comparator.comparingInt(column -> missing[column]))
              .orElseThrow();
      table.source.noteDropped(
          rows.size() - kept,
          kept,
          rows.get(complete.nextClearBit(0)).line(),
          "; " + table.describe(worst) + " lacks " + Numbers.count(missing[worst]));
    }
  }
}
