package io.samd.core.read.data;

import io.samd.core.io.Spelling;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Rows of cells under named or numbered columns, whatever format they came in. */
abstract class DataTable {
  /** What a file says that a column holds. */
  enum Declared {
    NOTHING,
    NUMBERS,
    CATEGORIES,
    TEXT,
    DATES
  }

  final Source source;

  DataTable(Source source) {
    this.source = source;
  }

  static DataTable of(String text, Source source) {
    return Arff.recognises(text)
        ? new Arff(text, source)
        : new DelimitedTable(DelimitedText.parse(text, source.name()), source);
  }

  abstract int width();

  /** Empty if the columns have no names. */
  abstract List<String> names();

  abstract List<Row> rows();

  abstract Declared declared(int column);

  abstract boolean isMissing(String cell);

  /** The cell's finite value, or an error that names the line. */
  abstract double number(Row row, int column);

  /** Refuses a row of the wrong shape. */
  void require(Row row) {}

  /** Refuses a first or last row that may not be data, now that the label's kind is known. */
  void requireClearEnds(ColumnSurvey label) {}

  /** Whether the first column is the row names that pandas and R write under no heading. */
  boolean startsWithRowNames() {
    return false;
  }

  /** The column's name, or "" if it has none. */
  final String name(int column) {
    return column < names().size() ? names().get(column) : "";
  }

  /** Its name, or else its number. */
  final String title(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : name(column);
  }

  final String describe(int column) {
    return "column "
        + (column + 1)
        + (name(column).isEmpty() ? "" : " " + DelimitedText.quote(name(column)));
  }

  /** The column that a study's {@code key} means by a name or by a number from 1. */
  final int find(String typed, String key) {
    String wanted = typed.strip();
    List<Integer> matches = matching(wanted::equals);
    if (matches.isEmpty()) {
      matches =
          matching(
              name -> !wanted.startsWith("-") && Spelling.match(wanted, List.of(name)).isPresent());
    }
    if (matches.size() > 1) {
      throw source.error(
          " has %s columns named %s; give %s as a number, counted from 1",
          matches.size(), DelimitedText.quote(wanted), key);
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (wanted.matches("[1-9]\\d{0,8}") && Integer.parseInt(wanted) <= width()) {
      return Integer.parseInt(wanted) - 1;
    }
    throw source.error(
        " has no column %s for %s; %s",
        DelimitedText.quote(wanted),
        key,
        names().isEmpty() || wanted.matches("-?\\d+")
            ? "its columns are numbered from 1 to " + width()
            : "the nearest is " + DelimitedText.quote(Spelling.nearest(wanted, names())));
  }

  private List<Integer> matching(Predicate<String> test) {
    return IntStream.range(0, Math.min(names().size(), width()))
        .filter(column -> test.test(names().get(column)))
        .boxed()
        .toList();
  }
}
