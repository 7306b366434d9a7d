package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A row that may name a table's columns, reduced to lower-case words. {@code index} is -1 for a
 * comment.
 */
record Heading(int index, List<String> names) {
  private static final int SEARCHED_ROWS = 30;

  /** The first rows, and then the last comment, which is where NumPy and SNAP put the names. */
  static List<Heading> candidates(DelimitedText table) {
    List<Heading> headings = new ArrayList<>();
    List<Row> rows = table.allRows();
    for (int index = 0; index < Math.min(SEARCHED_ROWS, rows.size()); index++) {
      List<String> cells = new ArrayList<>(rows.get(index).cells());
      if (cells.size() == table.width() - 1
          && hasRowNumbers(rows.subList(index + 1, rows.size()))) {
        cells.add(0, "");
      }
      headings.add(of(index, cells));
    }
    List<String> comments = table.comments();
    if (!comments.isEmpty()) {
      List<String> words =
          Pattern.compile("[^#%/,;\\s]+")
              .matcher(comments.get(comments.size() - 1))
              .results()
              .map(word -> word.group())
              .toList();
      if (words.size() == table.width()) {
        headings.add(of(-1, words));
      }
    }
    return headings;
  }

  /** R's write.table numbers the rows, and gives that column no cell in the header. */
  static boolean hasRowNumbers(List<Row> rows) {
    return rows.size() > 1
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
  }

  static Heading of(int index, List<String> cells) {
    return new Heading(
        index,
        cells.stream()
            .limit(200)
            .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip())
            .toList());
  }

  /** Refuses a header that gives one of these columns' names to another column too. */
  void requireOnce(DelimitedText table, List<Integer> columns) {
    for (int column : columns) {
      if (Collections.frequency(names, names.get(column)) > 1) {
        throw new InputException(
            table.name()
                + ": the header has the duplicate column "
                + DelimitedText.quote(names.get(column)));
      }
    }
  }

  /** The first column whose name matches, or -1. */
  int column(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return IntStream.range(0, names.size())
        .filter(column -> compiled.matcher(names.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }
}
