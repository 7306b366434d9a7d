package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.io.Ids;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what a plain table holds: edges, lists of neighbours, a matrix or coordinates. */
final class PlainTable {
  private PlainTable() {}

  static Format classify(DelimitedText table, boolean hasRange) {
    DenseMatrix matrix = new DenseMatrix(table);
    if (matrix.size() > 1 && (matrix.isNamedAlike() || isEvidentMatrix(matrix))) {
      return Format.ADJACENCY_MATRIX;
    }
    if (EdgeColumns.named(table).isPresent()) {
      return Format.EDGE_LIST;
    }
    if (Coordinates.named(table).isPresent()) {
      return Format.COORDINATES;
    }
    EdgeColumns.requireBothEnds(table);
    if (hasRange) {
      return table.width() > 4 && matrix.isSquare() ? Format.ADJACENCY_MATRIX : Format.COORDINATES;
    }
    AdjacencyList.Fit lists = AdjacencyList.fit(table);
    if (lists == AdjacencyList.Fit.MUTUAL && table.allRows().size() > 2) {
      return Format.ADJACENCY_LIST;
    }
    if (isMatrix(table, matrix)) {
      return Format.ADJACENCY_MATRIX;
    }
    if (hasFractionalEnds(table)) {
      return Format.COORDINATES;
    }
    if (lists != AdjacencyList.Fit.MUTUAL && StatedCounts.countsItsRows(table)) {
      return Format.EDGE_LIST;
    }
    if (lists == AdjacencyList.Fit.MAYBE) {
      throw doubt(table, "lists of each node's neighbours", Format.ADJACENCY_LIST);
    }
    if (lists == AdjacencyList.Fit.YES || lists == AdjacencyList.Fit.MUTUAL) {
      return Format.ADJACENCY_LIST;
    }
    requireEdgesInRows(table);
    return Format.EDGE_LIST;
  }

  /** Square and symmetric, whatever its names suggest: nodes may be called x and y, or u and v. */
  private static boolean isEvidentMatrix(DenseMatrix matrix) {
    if (matrix.size() < 4 || !matrix.isSquare()) {
      return false;
    }
    double[][] rows = matrix.sample();
    return IntStream.range(0, rows.length)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> rows[i][j] == rows[j][i]));
  }

  /** Edges side by side, as in PyTorch's edge_index, would pass as two edges with extra columns. */
  private static void requireEdgesInRows(DelimitedText table) {
    int rows = table.allRows().size();
    if (rows <= 3
        && table.header().isEmpty()
        && table.width() > rows + (rows == 2 && isOfOneKind(table) ? 1 : 2)) {
      throw new InputException(
          "%s has %s %s of %s cells\nput each edge in a row of its own, or say with --format edge-list that it is"
              .formatted(table.name(), rows, rows == 1 ? "row" : "rows", table.width()));
    }
  }

  /** Whether every cell could be a node: all are whole numbers, or none is a number. */
  private static boolean isOfOneKind(DelimitedText table) {
    List<String> cells = table.rows().stream().flatMap(row -> row.cells().stream()).toList();
    return cells.stream().allMatch(NodeNames::isDigits)
        || cells.stream().noneMatch(DelimitedText::isNumber);
  }

  private static boolean isMatrix(DelimitedText table, DenseMatrix matrix) {
    double[][] rows = matrix.sample();
    int size = matrix.size();
    double[] entries =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .filter(entry -> !Double.isNaN(entry))
            .toArray();
    if (size > 3
        && matrix.isSquare()
        && 4 * entries.length < 3 * rows.length * size
        && matrix.hasOnlyEntriesAndGaps()) {
      return true;
    }
    if (entries.length == 0 || 3 * entries.length < 2 * rows.length * rows[0].length) {
      return false;
    }
    boolean unit = Arrays.stream(entries).allMatch(entry -> entry >= 0 && entry <= 1);
    long zeros = Arrays.stream(entries).filter(entry -> entry == 0).count();
    if (!matrix.isSquare()) {
      // A damaged matrix must not pass as edges between the nodes 0 and 1.
      int columns = rows[0].length;
      return size > 1
          && (size <= 2 * columns + 2 || columns > 4)
          && columns > 2
          && zeros > 0
          && (unit || (columns > 4 && 2 * zeros > entries.length && size < 2 * columns));
    }
    if (size > 5) {
      return true;
    }
    boolean symmetric =
        IntStream.range(0, size * size)
            .allMatch(k -> Double.compare(rows[k / size][k % size], rows[k % size][k / size]) == 0);
    boolean hollow =
        IntStream.range(0, size).allMatch(i -> rows[i][i] == 0 || Double.isNaN(rows[i][i]));
    boolean fractional = Arrays.stream(rows).anyMatch(row -> row[0] != Math.rint(row[0]));
    if (size > 1 && symmetric && (hollow || fractional)) {
      return true;
    }
    if (unit) {
      return size > 2
          || (size == table.allRows().size() && !matrix.hasNames())
          || (size == 2 && symmetric);
    }
    if (size > 2 && (symmetric || hollow || 3 * zeros > entries.length)) {
      throw doubt(
          table, "a " + size + " by " + size + " adjacency matrix", Format.ADJACENCY_MATRIX);
    }
    return false;
  }

  /**
   * Ids are whole, so fractions in the first two columns are positions; unless they recur, as names
   * like 1.2 do.
   */
  private static boolean hasFractionalEnds(DelimitedText table) {
    List<Row> rows = table.rows();
    List<Row> sample = rows.subList(0, Math.min(200, rows.size()));
    if (!sample.stream().allMatch(row -> DelimitedText.isNumber(row.cell(1)))) {
      return false;
    }
    boolean fractions =
        sample.stream()
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .map(NodeNames::canonical)
            .anyMatch(cell -> DelimitedText.isNumber(cell) && cell.matches(".*[.,].*"));
    if (!fractions) {
      return false;
    }
    Set<String> firsts = sample.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    if (table.width() == 2
        && 2 * sample.stream().filter(row -> firsts.contains(row.cell(1))).count()
            > sample.size()) {
      throw doubt(table, "coordinates, which need a --range", Format.COORDINATES);
    }
    return true;
  }

  private static InputException doubt(DelimitedText table, String other, Format format) {
    return new InputException(
        "%s could be a list of edges or %s\nsay which with --format (format in a study): edge-list or %s"
            .formatted(table.name(), other, Ids.of(format)));
  }
}
