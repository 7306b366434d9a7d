package io.samd.core.read.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a table's header and data begin, judged from its first rows.
 *
 * @param header the index of the row of column names, or -1
 */
record TableLayout(int header, int firstData) {
  private static final int MAX_PREAMBLE = 30;

  static TableLayout of(List<List<String>> sample, int width) {
    List<List<String>> body = sample.subList(sample.size() / 2, sample.size());
    int[] numeric = IntStream.range(0, width).filter(column -> isNumeric(body, column)).toArray();
    int limit = Math.min(MAX_PREAMBLE, sample.size() - 1);
    int first = 0;
    while (first < limit && !isData(sample.get(first), width, numeric)) {
      first++;
    }
    if (first == MAX_PREAMBLE) {
      return new TableLayout(-1, 0);
    }
    boolean rowNames = mayStartWithRowNames(sample.subList(first, sample.size()));
    int header = -1;
    for (int row = 0; row < first; row++) {
      if (namesColumns(sample.get(row), width)
          && (rowNames || sample.get(row).size() == width)
          && (header < 0 || outranks(sample.get(row), sample.get(header), width, numeric))) {
        header = row;
      }
    }
    if (header < 0) {
      header =
          IntStream.range(0, first)
              .filter(row -> sample.get(row).size() == width && filled(sample.get(row)) > 1)
              .max()
              .orElse(-1);
    }
    // Below a header, only a row of units is passed over. Anything else is data, and fails aloud if
    // it is bad.
    return new TableLayout(
        header,
        header < 0
            ? first
            : header
                + 1
                + (header + 1 < first && isUnits(sample.get(header + 1), numeric) ? 1 : 0));
  }

  /** Row names all differ, and are no measurements. */
  private static boolean mayStartWithRowNames(List<List<String>> rows) {
    Set<String> seen = new HashSet<>();
    return rows.stream()
        .map(row -> row.get(0))
        .allMatch(
            cell -> seen.add(cell) && !(NumberStyle.isNumber(cell) && cell.matches(".*[.,].*")));
  }

  private static boolean isNumeric(List<List<String>> body, int column) {
    int balance = 0;
    for (List<String> row : body) {
      if (column < row.size() && !DelimitedText.isMissing(row.get(column))) {
        balance += NumberStyle.isNumber(row.get(column)) ? 1 : -1;
      }
    }
    return balance > 0;
  }

  private static boolean isData(List<String> row, int width, int[] numeric) {
    int numbers = 0;
    int words = 0;
    for (int column : numeric) {
      if (column < row.size() && !DelimitedText.isMissing(row.get(column))) {
        if (NumberStyle.isNumber(row.get(column))) {
          numbers++;
        } else {
          words++;
        }
      }
    }
    if (row.get(0).endsWith(":") || (numbers == 0 && filled(row) < Math.min(2, width))) {
      return false;
    }
    return row.size() == width
        ? numbers > words || words == 0
        : numbers > 0 && numbers == filled(row) && numbers > 1;
  }

  /**
   * Every column has a name of its own, but perhaps the first, which pandas and R leave unnamed.
   */
  private static boolean namesColumns(List<String> row, int width) {
    return (row.size() == width || row.size() == width - 1)
        && !row.get(0).endsWith(":")
        && filled(row) >= Math.min(2, width)
        && row.stream().skip(1).noneMatch(String::isEmpty)
        && new HashSet<>(row).size() == row.size();
  }

  private static boolean outranks(
      List<String> later, List<String> earlier, int width, int[] numeric) {
    if (later.size() != earlier.size()) {
      return later.size() == width;
    }
    return !isUnits(later, numeric)
        && Arrays.stream(numeric)
            .noneMatch(
                column -> column < later.size() && later.get(column).matches("#.*|.*\\b\\d.*"));
  }

  private static boolean isUnits(List<String> row, int[] numeric) {
    return IntStream.range(0, row.size())
        .allMatch(
            column ->
                row.get(column)
                    .matches(
                        Arrays.binarySearch(numeric, column) >= 0
                            ? "[(\\[].*[)\\]]|(?i:units?|[kcmµ]?[mgsl]|deg|°.?|%|-)?"
                            : "[(\\[].*[)\\]]|(?i:units?|-)?"));
  }

  private static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
