package io.samd.core.network.read;

import io.samd.core.InputException;
import io.samd.core.io.DelimitedText;
import io.samd.core.io.DelimitedText.Row;
import io.samd.core.network.Ids;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what a plain table holds: edges, lists of neighbours, a matrix or coordinates. */
final class Tables {
  private Tables() {}

  static Format classify(DelimitedText table, boolean hasRange) {
    DenseMatrix matrix = new DenseMatrix(table);
    if (matrix.size() > 1 && matrix.isNamedAlike()) {
      return Format.ADJACENCY_MATRIX;
    }
    if (EdgeColumns.named(table).isPresent()) {
      return Format.EDGE_LIST;
    }
    if (Coordinates.named(table).isPresent()) {
      return Format.COORDINATES;
    }
    if (hasRange) {
      return table.width() > 4 && matrix.isSquare() ? Format.ADJACENCY_MATRIX : Format.COORDINATES;
    }
    if (isMatrix(table, matrix)) {
      return Format.ADJACENCY_MATRIX;
    }
    if (hasFractionalEnds(table)) {
      return Format.COORDINATES;
    }
    return isAdjacencyList(table) ? Format.ADJACENCY_LIST : Format.EDGE_LIST;
  }

  private static boolean isMatrix(DelimitedText table, DenseMatrix matrix) {
    double[][] rows = matrix.sample();
    int size = matrix.size();
    double[] entries =
        Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .filter(entry -> !Double.isNaN(entry))
            .toArray();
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
      return size > 2 || !matrix.hasNames() || (size == 2 && symmetric);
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

  /** Each node has one row, and every other cell names a node that has a row. */
  private static boolean isAdjacencyList(DelimitedText table) {
    Map<String, List<String>> lists = new HashMap<>();
    for (Row row : table.allRows()) {
      List<String> names = EdgeList.adjacency(row);
      if (names.isEmpty() || lists.put(names.get(0), names.subList(1, names.size())) != null) {
        return false;
      }
    }
    IntSummaryStatistics lengths = lists.values().stream().mapToInt(List::size).summaryStatistics();
    if (lengths.getMax() == 0 || (lengths.getMin() == 1 && lengths.getMax() == 1)) {
      return false;
    }
    if (!lists.values().stream().allMatch(lists.keySet()::containsAll)) {
      boolean numbered =
          lists.values().stream().flatMap(List::stream).allMatch(NodeNames::isDigits);
      if (numbered && lists.values().stream().map(List::size).distinct().count() > 2) {
        throw doubt(table, "lists of each node's neighbours", Format.ADJACENCY_LIST);
      }
      return false;
    }
    Set<List<String>> pairs = new HashSet<>();
    lists.forEach((node, others) -> others.forEach(other -> pairs.add(List.of(node, other))));
    if (lengths.getMin() == 0
        || pairs.stream()
            .allMatch(
                pair ->
                    !pair.get(0).equals(pair.get(1))
                        && pairs.contains(List.of(pair.get(1), pair.get(0))))) {
      return true;
    }
    if (lengths.getMin() == lengths.getMax()) {
      return false;
    }
    throw doubt(table, "lists of each node's neighbours", Format.ADJACENCY_LIST);
  }

  private static InputException doubt(DelimitedText table, String other, Format format) {
    return new InputException(
        table.name()
            + " could be a list of edges or "
            + other
            + "\nsay which with --format (format in a study): edge-list or "
            + Ids.of(format));
  }
}
