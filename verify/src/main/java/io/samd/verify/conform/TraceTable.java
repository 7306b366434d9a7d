package io.samd.verify.conform;

import com.fasterxml.jackson.core.io.NumberInput;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import io.samd.core.read.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A trace's file as a table: which column is which, and what each cell says. */
@Internal
public final class TraceTable {
  private static final int ROWS_ABOVE_HEADER = 20;
  private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[-+]?nan(\\(\\w*\\))?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

  /** A number this long has no thousands separator to be mistaken for its decimal point. */
  private static final int SURELY_PLAIN = 9;

  /** One row. The quantity is an index into {@link Trace#QUANTITIES}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Entry(int line, long update, long node, int quantity, double[] point) {}

  private final DelimitedText table;
  private final List<Row> rows;
  private final List<String> notes;
  private final boolean ended;
  private final int[] keys;
  private final int[] coordinates;
  private final int width;

  /** The cells that a row must have. */
  private final int needed;

  private TraceTable(String text, String name, List<String> notes) {
    this.notes = notes;
    ended = text.endsWith("\n");
    DelimitedText guessed = DelimitedText.parse(text, name);
    int at =
        IntStream.range(0, Math.min(ROWS_ABOVE_HEADER, guessed.allRows().size()))
            .filter(row -> words(guessed.allRows().get(row)).containsAll(Trace.KEY_COLUMNS))
            .findFirst()
            .orElse(-1);
    List<String> names;
    if (at >= 0) {
      table =
          guessed.headerIndex() == at && guessed.firstData() == at + 1
              ? guessed
              : guessed.headedBy(guessed.allRows().get(at));
      rows = table.rows();
      notes.addAll(table.notes());
      names = new ArrayList<>(words(table.allRows().get(at)));
      if (!rows.isEmpty() && rowNamesComeFirst(names, rows.get(0))) {
        names.add(0, "");
      }
    } else {
      table = guessed;
      rows = table.allRows();
      if (quantityOf(rows.get(0).cell(2)) < 0) {
        throw table.error(
            rows.get(0),
            "a trace has the columns update, node and quantity, and then one for each coordinate; this row is "
                + DelimitedText.quote(String.join(",", rows.get(0).cells())));
      }
      names = new ArrayList<>(Trace.KEY_COLUMNS);
    }
    if (rows.isEmpty()) {
      throw new InputException(name + " has a header and no rows");
    }
    keys = Trace.KEY_COLUMNS.stream().mapToInt(names::indexOf).toArray();
    int lastKey = IntStream.of(keys).max().orElseThrow();
    width = Math.max(names.size(), table.width());
    names.addAll(Collections.nCopies(width - names.size(), ""));
    coordinates = CoordinateColumns.of(names, lastKey, rows.get(0));
    if (coordinates.length == 0) {
      throw new InputException(
          name
              + " has no coordinates: each needs a column of numbers, beside update, node and quantity");
    }
    Set<Integer> used =
        IntStream.concat(IntStream.of(keys), IntStream.of(coordinates))
            .boxed()
            .collect(Collectors.toSet());
    needed = Collections.max(used) + 1;
    IntStream.range(0, width)
        .filter(column -> !used.contains(column))
        .mapToObj(names::get)
        .filter(column -> !column.isEmpty())
        .forEach(
            column -> notes.add(name + ": passed over the column " + DelimitedText.quote(column)));
    Limits.requireMemory(
        "reading " + name, text.length() + (double) rows.size() * (100 + 8.0 * coordinates.length));
  }

  public static TraceTable read(Path file) {
    List<String> notes = new ArrayList<>();
    return new TraceTable(
        TextFile.read(file, Limits.FILE_BYTES, notes::add), file.toString(), notes);
  }

  /** R's write.table gives its column of row names no cell in the header. */
  private static boolean rowNamesComeFirst(List<String> names, Row first) {
    int quantity = names.indexOf("quantity");
    return quantityOf(first.cell(quantity)) < 0 && quantityOf(first.cell(quantity + 1)) >= 0;
  }

  private static List<String> words(Row row) {
    return row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
  }

  private static int quantityOf(String cell) {
    return Trace.QUANTITIES.indexOf(cell.toLowerCase(Locale.ROOT));
  }

  public int dimension() {
    return coordinates.length;
  }

  String name() {
    return table.name();
  }

  List<String> notes() {
    return notes;
  }

  int size() {
    return rows.size();
  }

  /**
   * A file that stops in the middle of a number reads as a wrong number, which is no fault of the
   * run.
   */
  void requireNotCutOffAt(Difference difference) {
    Entry last = entry(size() - 1);
    boolean itsOwn =
        last.node() == difference.node()
            && Trace.QUANTITIES.get(last.quantity()).equals(difference.quantity());
    boolean suspect = itsOwn || Trace.QUANTITIES.get(last.quantity()).equals(Difference.GRADIENT);
    if (!ended && suspect && last.update() == difference.update() && onlyLastIsOff(difference)) {
      throw table.error(
          rows.get(size() - 1),
          "the file stops without a line end, and its last number does not fit the run, so this row looks cut off. Remove update "
              + last.update()
              + ", or end the line if the row is whole");
    }
  }

  private static boolean onlyLastIsOff(Difference difference) {
    Double allowed = difference.allowed();
    return allowed != null
        && IntStream.range(0, difference.expected().size() - 1)
            .allMatch(
                k ->
                    Math.abs(difference.expected().get(k) - difference.actual().get(k)) <= allowed);
  }

  Entry entry(int index) {
    Row row = rows.get(index);
    int cells = row.cells().size();
    boolean cutOff =
        cells < needed || (!ended && index == size() - 1 && row.cell(needed - 1).isEmpty());
    if (cutOff || cells > width) {
      throw table.error(
          row,
          "the row "
              + DelimitedText.quote(String.join(",", row.cells()))
              + (cutOff ? " is cut off; it" : " has " + cells + " cells, and")
              + " should have "
              + width
              + (cutOff ? " cells" : ""));
    }
    int quantity = quantityOf(row.cell(keys[2]));
    if (quantity < 0) {
      throw table.error(
          row,
          "the quantity "
              + DelimitedText.quote(row.cell(keys[2]))
              + " is none of "
              + String.join(", ", Trace.QUANTITIES));
    }
    double[] point = new double[coordinates.length];
    for (int k = 0; k < point.length; k++) {
      point[k] = number(row, coordinates[k]);
    }
    return new Entry(row.line(), whole(row, 0, 1), whole(row, 1, 0), quantity, point);
  }

  private long whole(Row row, int key, int least) {
    double value = table.number(row, keys[key]);
    if (value < least || value != Math.rint(value)) {
      String column = Trace.KEY_COLUMNS.get(key);
      throw table.error(
          row,
          "the %s is %s, but %ss are whole numbers that count from %s"
              .formatted(column, DelimitedText.quote(row.cell(keys[key])), column, least));
    }
    return (long) value;
  }

  static OptionalDouble notFinite(String cell) {
    if (INFINITE.matcher(cell).matches()) {
      return OptionalDouble.of(
          cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return NOT_A_NUMBER.matcher(cell).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  /** A run that went wrong may have logged NaN or an infinity, and that is no fault of the log. */
  private double number(Row row, int column) {
    String cell = row.cell(column);
    char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
    if (last < '0' || last > '9') {
      return notFinite(cell).orElseGet(() -> table.number(row, column));
    }
    if (cell.length() >= SURELY_PLAIN && cell.indexOf(',') < 0) {
      try {
        return NumberInput.parseDouble(cell, true);
      } catch (NumberFormatException inAnotherStyle) {
        // The table knows the other styles, and how to say what is wrong.
      }
    }
    return table.number(row, column);
  }
}
