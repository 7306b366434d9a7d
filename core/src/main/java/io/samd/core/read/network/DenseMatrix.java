package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A square table of numbers, with or without names along its top and its left side. */
final class DenseMatrix {
  private static final Pattern FRACTION = Pattern.compile("(-?\\d{1,15})\\s*/\\s*([1-9]\\d{0,14})");

  private final DelimitedText table;
  private final List<Row> rows;
  private final List<String> titles;
  private final List<String> columnNames;
  private final int margin;

  DenseMatrix(DelimitedText table) {
    this.table = table;
    List<Row> all = table.allRows();
    int width = table.width();
    List<String> last = all.get(all.size() - 1).cells();
    int first = 0;
    while (first < all.size() - 1 && !isBody(all.get(first), width)) {
      first++;
    }
    Row top = all.get(first);
    // pandas names the rows and the columns 0, 1, 2, and leaves the corner empty.
    boolean corner =
        top.cells().size() == width - 1
            || (top.cell(0).isEmpty() && mayBeNames(top.cells().subList(1, top.cells().size())))
            || (!isEntry(top.cell(0)) && areIds(top.cells().subList(1, top.cells().size())));
    if (all.size() > first + 1
        && ((corner && all.size() - first == width)
            || (all.size() - first == width + 1
                && (areIds(top.cells()) || (width > 3 && corner && !top.cell(0).isEmpty()))
                && !(corner
                    && areIds(all.stream().skip(first + 1L).map(row -> row.cell(0)).toList()))))) {
      first++;
    }
    rows = all.subList(first, all.size());
    margin =
        !isEntry(last.get(0))
                || (rows.size() == width - 1
                    && areIds(rows.stream().map(row -> row.cell(0)).toList()))
                || (first > 0 && rows.size() == width - 1 && corner)
            ? 1
            : 0;
    List<String> above = first == 0 ? List.of() : all.get(first - 1).cells();
    boolean named =
        !above.isEmpty()
            && above.size() >= width - margin
            && above.size() <= width
            && !above.get(above.size() - 1).isEmpty();
    columnNames = named ? above.subList(above.size() - (width - margin), above.size()) : List.of();
    titles = table.notes(named ? first - 1 : -1, first);
  }

  private static boolean isBody(Row row, int width) {
    return row.cells().size() >= Math.min(width, 2)
        && row.cells().stream().anyMatch(DenseMatrix::isEntry)
        && row.cells().stream()
                .mapToInt(cell -> isEntry(cell) ? 1 : DelimitedText.isMissing(cell) ? 0 : -1)
                .sum()
            >= 0
        && (row.cells().size() >= width - 1 || row.cells().stream().allMatch(DenseMatrix::isEntry));
  }

  /** A row whose diagonal entry was left blank also starts with an empty cell. */
  private static boolean mayBeNames(List<String> cells) {
    return areIds(cells)
        || (!cells.contains("")
            && new HashSet<>(cells).size() == cells.size()
            && !Set.of("0", "1").containsAll(cells));
  }

  /** Whether the cells count upwards from 0 or 1, or are many and all different. */
  private static boolean areIds(List<String> cells) {
    if (cells.size() > 5) {
      return new HashSet<>(cells).size() == cells.size()
          && cells.stream().noneMatch(cell -> cell.contains(".") && isEntry(cell));
    }
    int start = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
  }

  private static boolean isEntry(String cell) {
    return DelimitedText.isNumber(cell)
        || FRACTION.matcher(cell).matches()
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false")
        || isInfinite(cell);
  }

  /** How a matrix of distances says that there is no link. */
  private static boolean isInfinite(String cell) {
    return cell.equalsIgnoreCase("inf") || cell.equalsIgnoreCase("infinity") || cell.equals("∞");
  }

  boolean hasOnlyEntriesAndGaps() {
    return rows.stream()
        .limit(6)
        .flatMap(row -> row.cells().stream().skip(margin))
        .allMatch(cell -> isEntry(cell) || DelimitedText.isMissing(cell));
  }

  int size() {
    return rows.size();
  }

  boolean isSquare() {
    return rows.size() == table.width() - margin;
  }

  /** Whether the same names stand along both sides, which only a matrix has. */
  boolean isNamedAlike() {
    return margin == 1
        && isSquare()
        && new HashSet<>(columnNames).equals(new HashSet<>(rowNames()));
  }

  boolean hasNames() {
    return margin == 1 || !columnNames.isEmpty();
  }

  private List<String> rowNames() {
    return margin == 0 ? columnNames : rows.stream().map(row -> row.cell(0)).toList();
  }

  /** The entries of the first rows, with NaN for what is no number. */
  double[][] sample() {
    return rows.stream()
        .limit(6)
        .map(
            row ->
                IntStream.range(margin, table.width())
                    .mapToDouble(
                        column -> isEntry(row.cell(column)) ? value(row, column) : Double.NaN)
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * Reads the matrix as a graph's. Where no link is 0, -1 beside positive entries stands for it.
   */
  void readLinks(GraphBuilder graph) {
    int[] order = columnOrder();
    boolean minusOne =
        !anyLink(order, value -> value <= 0 && value != -1)
            && anyLink(order, value -> value == -1)
            && anyLink(order, value -> value > 0);
    if (minusOne) {
      graph.note("-1 was read as no link, since only the diagonal has 0");
    }
    read(graph, graph.notes, order, minusOne ? -1 : 0);
  }

  private boolean anyLink(int[] order, DoublePredicate test) {
    for (int i = 0; i < size(); i++) {
      Row row = rows.get(i);
      for (int j = 0; j < size(); j++) {
        if (i != order[j] && isEntry(row.cell(margin + j)) && test.test(value(row, margin + j))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The row of each column's node: a spreadsheet sorted by its rows keeps its columns as they were.
   */
  private int[] columnOrder() {
    requireSquare();
    boolean exact = isNamedAlike();
    UnaryOperator<String> spelt = name -> exact ? name : name.toLowerCase(Locale.ROOT);
    List<String> names = rowNames().stream().map(spelt).toList();
    int[] found = columnNames.stream().map(spelt).mapToInt(names::indexOf).toArray();
    boolean distinct = new HashSet<>(names).size() == size();
    if (distinct && Arrays.stream(found).filter(row -> row >= 0).distinct().count() == size()) {
      return found;
    }
    // Numbers may count from 0 along one side and from 1 along the other.
    if (distinct
        && !names.stream().allMatch(NodeNames::isDigits)
        && IntStream.range(0, found.length).anyMatch(j -> found[j] >= 0 && found[j] != j)) {
      throw new InputException(
          table.name()
              + ": the rows and the columns are in different orders, and not all their names match; spell them alike");
    }
    return IntStream.range(0, size()).toArray();
  }

  private void requireSquare() {
    rows.forEach(table::requireWidth);
    if (!isSquare()) {
      throw new InputException(
          "%s: the matrix is not square: it has %s %s and %s columns"
              .formatted(
                  table.name(), size(), size() == 1 ? "row" : "rows", table.width() - margin));
    }
  }

  void read(MatrixSink sink, List<String> notes) {
    read(sink, notes, columnOrder(), 0);
  }

  private void read(MatrixSink sink, List<String> notes, int[] order, double none) {
    sink.size(size(), rowNames());
    // In a sheet that never writes 0 off the diagonal, a blank cell is how it says 0.
    boolean sparse =
        rows.stream().limit(6).anyMatch(row -> row.cells().contains(""))
            && !anyLink(order, value -> value == 0);
    for (int i = 0; i < size(); i++) {
      Row row = rows.get(i);
      for (int j = 0; j < order.length; j++) {
        // Many leave the diagonal of an adjacency matrix blank.
        boolean blank =
            (sparse || i == order[j])
                && (row.cell(margin + j).isEmpty() || row.cell(margin + j).equals("-"));
        double value = blank ? 0 : value(row, margin + j);
        sink.entry(i, order[j], value == none ? 0 : value);
      }
    }
    notes.addAll(titles);
  }

  private double value(Row row, int column) {
    String cell = row.cell(column);
    if (cell.equals("0") || cell.equalsIgnoreCase("false")) {
      return 0;
    }
    if (cell.equalsIgnoreCase("true")) {
      return 1;
    }
    if (isInfinite(cell)) {
      return Double.POSITIVE_INFINITY;
    }
    Matcher fraction = FRACTION.matcher(cell);
    return fraction.matches()
        ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
        : table.number(row, column);
  }
}
