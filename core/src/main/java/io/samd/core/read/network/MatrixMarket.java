package io.samd.core.read.network;

import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matrix Market files, in coordinate or array form. */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile("\\s*+\"?%+\\s*MatrixMarket(.*)", Pattern.CASE_INSENSITIVE);

  private MatrixMarket() {}

  static boolean isBanner(String text) {
    return BANNER.matcher(text).lookingAt();
  }

  static void read(String text, String name, MatrixSink sink) {
    Matcher banner = BANNER.matcher(text);
    String kind = banner.lookingAt() ? banner.group(1).toLowerCase(Locale.ROOT) : "";
    DelimitedText table = DelimitedText.parse(text, name);
    List<Row> rows = table.allRows();
    Row sizes = rows.get(0);
    long size = whole(table, sizes, 0, Long.MAX_VALUE);
    if (size != whole(table, sizes, 1, Long.MAX_VALUE)) {
      throw table.error(
          sizes,
          "the matrix is " + size + " by " + sizes.cell(1) + ", and a network's must be square");
    }
    Limits.require(name, size, "nodes", Limits.NODES);
    boolean skew = kind.contains("skew");
    boolean mirrored = kind.contains("symmetric") || kind.contains("hermitian");
    boolean array = kind.contains("array");
    long promised =
        !array
            ? (long) table.number(sizes, 2)
            : !mirrored ? size * size : size * (size + (skew ? -1 : 1)) / 2;
    Limits.require(name, promised, "entries", 2L * Limits.EDGES + Limits.NODES);
    if (promised != rows.size() - 1) {
      throw table.error(
          sizes,
          "this line promises " + promised + " entries, but " + (rows.size() - 1) + " follow");
    }
    sink.size((int) size, List.of());
    int i = skew ? 0 : -1;
    int j = 0;
    for (Row row : rows.subList(1, rows.size())) {
      if (!array) {
        i = (int) whole(table, row, 0, size) - 1;
        j = (int) whole(table, row, 1, size) - 1;
      } else if (++i == size) {
        j++;
        i = !mirrored ? 0 : skew ? j + 1 : j;
      }
      int column = array ? 0 : 2;
      double value = !array && row.cell(column).isEmpty() ? 1 : table.number(row, column);
      if (kind.contains("complex")) {
        value = Math.hypot(value, table.number(row, column + 1));
      }
      sink.entry(i, j, value);
      if (mirrored && i != j) {
        sink.entry(j, i, skew ? -value : value);
      }
    }
  }

  private static long whole(DelimitedText table, Row row, int column, long most) {
    double value = table.number(row, column);
    if (value != Math.rint(value) || value < 1 || value > (double) most) {
      throw table.error(
          row,
          DelimitedText.quote(row.cell(column))
              + " must be a whole number from 1"
              + (most == Long.MAX_VALUE ? "" : " to " + most));
    }
    return (long) value;
  }
}
