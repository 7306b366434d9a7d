package io.samd.core.read.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a table's separator from its first rows. */
final class Separators {
  static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CELLS = 200_000;
  static final List<String> ARROWS =
      List.of("<-->", "<->", "-->", "->", "<=>", "=>", "---", "--", "↔", "→");
  // In order of preference: a table split by semicolons may well have a comma in every row.
  private static final List<String> MARKS =
      Stream.concat(Stream.of("\t", ";", ",", "|"), ARROWS.stream()).toList();
  private static final String DASH = " - ";

  private Separators() {}

  static String detect(String text, int start) {
    List<List<String>> words = sample(text, RowScanner.SPACES, start);
    String best = null;
    long bestRows = 0;
    for (String mark : MARKS) {
      List<List<String>> rows = text.contains(mark) ? sample(text, mark, start) : List.of();
      long agreeing = agreeing(rows);
      if (agreeing > bestRows && splitsTheBody(rows) && !spacesFitBetter(mark, rows, words)) {
        best = mark;
        bestRows = agreeing;
      }
    }
    if (best != null) {
      return best;
    }
    if (text.contains(DASH) && joinsNames(sample(text, DASH, start)) && !standsSecond("-", words)) {
      return DASH;
    }
    for (String mark : splitsTheBody(words) ? List.<String>of() : List.of(":", "-")) {
      if (splitsTheBody(sample(text, mark, start))) {
        return mark;
      }
    }
    return RowScanner.SPACES;
  }

  /** As in "New York - Boston". Among numbers, a dash is an empty cell. */
  private static boolean joinsNames(List<List<String>> rows) {
    return !rows.isEmpty()
        && body(rows).stream()
            .allMatch(
                row -> row.size() == 2 && row.stream().allMatch(cell -> cell.matches("\\p{L}.*")));
  }

  /** As in "a -> b 5", where the mark is a column of its own and a weight may follow the names. */
  private static boolean standsSecond(String mark, List<List<String>> words) {
    return words.stream()
        .allMatch(
            row ->
                row.size() > 2
                    && row.get(1).equals(mark)
                    && (row.size() == 3 || (row.size() == 4 && NumberStyle.isNumber(row.get(3)))));
  }

  private static List<List<String>> sample(String text, String separator, int start) {
    RowScanner scanner = new RowScanner(text, separator, start);
    List<List<String>> rows = new ArrayList<>();
    for (int cells = 0;
        rows.size() < SAMPLE_ROWS
            && (cells < SAMPLE_CELLS || rows.size() < 12)
            && scanner.skipToRow(comment -> {}); ) {
      List<String> row = scanner.row();
      cells += row.size() + 1;
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static boolean isSplit(List<String> row) {
    // One mark at the end of a row closes it, and separates nothing.
    return row.size() > 2 || (row.size() == 2 && !row.get(1).isEmpty());
  }

  /** The later rows decide, as the first may be a title. */
  private static List<List<String>> body(List<List<String>> rows) {
    return rows.subList(rows.size() / 2, rows.size());
  }

  private static boolean splitsTheBody(List<List<String>> rows) {
    return 2 * rows.stream().filter(Separators::isSplit).count() > rows.size()
        || (!rows.isEmpty() && body(rows).stream().allMatch(Separators::isSplit));
  }

  private static long agreeing(List<List<String>> rows) {
    int width = commonWidth(rows.stream().filter(Separators::isSplit).toList());
    return rows.stream().filter(row -> row.size() == width).count();
  }

  /** The most frequent number of cells; of two as frequent, the one that comes later. */
  static int commonWidth(List<List<String>> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int width = 0;
    for (List<String> row : rows) {
      if (counts.merge(row.size(), 1, Integer::sum) >= counts.getOrDefault(width, 0)) {
        width = row.size();
      }
    }
    return width;
  }

  /**
   * As in "Aton,+XX1 Bly,+XX2", where a word that holds the mark comes first in one row and second
   * in another.
   */
  private static boolean isWithinNames(String mark, List<List<String>> words) {
    Set<String> firsts = new HashSet<>();
    words.forEach(row -> firsts.add(row.get(0)));
    return agreeing(words) == words.size()
        && words.stream()
            .map(row -> row.get(1))
            .anyMatch(
                word -> word.indexOf(mark) > 0 && !word.endsWith(mark) && firsts.contains(word));
  }

  /** Tabs mixed with spaces, or spaces between decimal commas or quoted names with commas. */
  private static boolean spacesFitBetter(
      String mark, List<List<String>> rows, List<List<String>> words) {
    if (!splitsTheBody(words)) {
      return false;
    }
    if (ARROWS.contains(mark)) {
      return words.get(0).size() > 3 && standsSecond(mark, words);
    }
    if (mark.equals("\t")) {
      boolean glued =
          body(rows).stream()
              .allMatch(
                  row -> row.stream().anyMatch(cell -> cell.matches("[\\d.?-]+ +[\\d.? -]+")));
      return agreeing(words) > agreeing(rows) - (glued ? 1 : 0);
    }
    if (isWithinNames(mark, words)) {
      return true;
    }
    return mark.equals(",")
        && body(words).stream()
            .allMatch(
                row ->
                    row.size() >= 2
                        && row.stream()
                            .allMatch(
                                cell ->
                                    cell.indexOf(',') < 0
                                        || NumberStyle.isNumber(cell)
                                        || cell.matches("[^,\"]++(, [^,\"]++){1,8}")));
  }
}
