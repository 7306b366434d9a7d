package io.samd.core.read.network;

import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Each node with all its neighbours: on one row, on a row each (NetworkX), or on a row whose place
 * says which node it is.
 */
final class AdjacencyList {
  /**
   * How well a table fits lists of neighbours. {@code MUTUAL}: each link is listed from both ends.
   */
  enum Fit {
    NO,
    MAYBE,
    YES,
    MUTUAL
  }

  private static final Pattern COLON = Pattern.compile(":(\\h+|$)");
  private static final Pattern LISTED = Pattern.compile(":(\\h+|$)|,?[\\[\\]],?|,$");

  private AdjacencyList() {}

  static void read(DelimitedText table, GraphBuilder graph) {
    List<Row> rows = table.allRows();
    List<Row> unnamed = unnamedLists(rows);
    if (!unnamed.isEmpty()) {
      int base = firstNumber(unnamed);
      graph.size(
          unnamed.size(),
          IntStream.range(base, base + unnamed.size()).mapToObj(Integer::toString).toList());
      for (int node = 0; node < unnamed.size(); node++) {
        for (String other : unnamed.get(node).cells()) {
          graph.entry(node, Integer.parseInt(other) - base, 1);
        }
      }
      graph.note("row i was read as the neighbours of node i, counting from " + base);
      return;
    }
    boolean multiline = isMultiline(rows);
    for (int at = 0; at < rows.size(); ) {
      Row row = rows.get(at++);
      List<String> names = names(row);
      if (names.isEmpty()) {
        throw table.error(row, "this row names no node");
      }
      int node = graph.node(names.get(0));
      if (multiline) {
        for (int left = degree(row); left > 0; left--) {
          Row neighbour = rows.get(at++);
          graph.edge(
              node,
              graph.node(NodeNames.canonical(neighbour.cell(0))),
              EdgeList.weightIn(neighbour.cell(1)));
        }
      } else {
        names.stream().skip(1).forEach(other -> graph.edge(node, graph.node(other)));
      }
    }
  }

  static Fit fit(DelimitedText table) {
    List<Row> rows = table.allRows();
    if (!unnamedLists(rows).isEmpty() || isMultiline(rows)) {
      return Fit.MUTUAL;
    }
    if (isPairs(rows)) {
      return Fit.NO;
    }
    Map<String, List<String>> lists = new HashMap<>();
    for (Row row : rows) {
      List<String> names = names(row);
      if (names.isEmpty() || lists.put(names.get(0), names.subList(1, names.size())) != null) {
        return Fit.NO;
      }
    }
    Set<Integer> lengths = lists.values().stream().map(List::size).collect(Collectors.toSet());
    if (lengths.equals(Set.of(0))) {
      return Fit.NO;
    }
    if (!lists.values().stream().allMatch(lists.keySet()::containsAll)) {
      boolean numbered =
          lists.values().stream().flatMap(List::stream).allMatch(NodeNames::isDigits);
      return numbered && lengths.size() > 2 ? Fit.MAYBE : Fit.NO;
    }
    if (isMutual(lists)) {
      return Fit.MUTUAL;
    }
    return lengths.contains(0) ? Fit.YES : lengths.size() == 1 ? Fit.NO : Fit.MAYBE;
  }

  /**
   * Two names in each row, perhaps below a title that no row names. The edges of a ring look so.
   */
  private static boolean isPairs(List<Row> rows) {
    List<String> first = names(rows.get(0));
    String title = first.size() == 1 ? first.get(0) : null;
    return (title != null || first.size() == 2)
        && rows.stream()
            .skip(1)
            .map(AdjacencyList::names)
            .allMatch(names -> names.size() == 2 && !names.get(1).equals(title));
  }

  private static boolean isMutual(Map<String, List<String>> lists) {
    Map<String, Set<String>> sets = new HashMap<>();
    lists.forEach((node, others) -> sets.put(node, new HashSet<>(others)));
    return sets.entrySet().stream()
        .allMatch(
            entry ->
                !entry.getValue().contains(entry.getKey())
                    && entry.getValue().stream()
                        .allMatch(
                            other -> sets.getOrDefault(other, Set.of()).contains(entry.getKey())));
  }

  /**
   * The rows, if row i lists the neighbours of node i and each link is listed from both ends, or
   * else none. The numbers of nodes and links may stand above them.
   */
  private static List<Row> unnamedLists(List<Row> table) {
    // Rows are split only when asked for, and most tables fail on their first few.
    List<Row> all =
        new AbstractList<>() {
          @Override
          public Row get(int index) {
            Row row = table.get(index);
            return new Row(row.line(), names(row));
          }

          @Override
          public int size() {
            return table.size();
          }
        };
    boolean counted = all.get(0).cell(0).equals(Integer.toString(all.size() - 1));
    for (List<Row> rows : counted ? List.of(all, all.subList(1, all.size())) : List.of(all)) {
      if (rows.size() > 3 && listsItsOwnRows(rows)) {
        return rows;
      }
    }
    return List.of();
  }

  private static boolean listsItsOwnRows(List<Row> rows) {
    int base = firstNumber(rows);
    Map<String, List<String>> lists = new HashMap<>();
    for (int node = 0; node < rows.size(); node++) {
      List<String> others = rows.get(node).cells();
      // Most tables fail at once, on a node that does not list the first one back.
      for (String other : others) {
        int at =
            other.length() < 9 && NodeNames.isDigits(other) ? Integer.parseInt(other) - base : -1;
        if (at < 0
            || at >= rows.size()
            || (node < 9 && !rows.get(at).cells().contains(Integer.toString(node + base)))) {
          return false;
        }
      }
      lists.put(Integer.toString(node + base), others);
    }
    return isMutual(lists)
        && lists.values().stream().allMatch(others -> Set.copyOf(others).size() == others.size());
  }

  /** 0 or 1, whichever the first row's first neighbour calls the first row. */
  private static int firstNumber(List<Row> rows) {
    String first = rows.get(0).cell(0);
    int at =
        first.length() < 9 && NodeNames.isDigits(first) ? Integer.parseInt(first) : rows.size();
    return at < rows.size() && rows.get(at).cells().contains("0") ? 0 : 1;
  }

  /** A node and its degree, and then that many rows of a neighbour and its attributes in braces. */
  private static boolean isMultiline(List<Row> rows) {
    boolean linked = false;
    for (int at = 0; at < rows.size(); ) {
      int left = degree(rows.get(at++));
      if (left < 0 || left > rows.size() - at) {
        return false;
      }
      for (; left > 0; left--) {
        if (!rows.get(at++).cell(1).startsWith("{")) {
          return false;
        }
        linked = true;
      }
    }
    return linked;
  }

  private static int degree(Row row) {
    return row.cells().size() == 2 && row.cell(1).length() < 9 && NodeNames.isDigits(row.cell(1))
        ? Integer.parseInt(row.cell(1))
        : -1;
  }

  /** A node and its neighbours, from a row such as "a b c", "a: b, c" or "a: [b, c]". */
  private static List<String> names(Row row) {
    if (row.cells().size() > 1 && row.cell(0).matches("[^(),]+,")) {
      // A node such as (1, 2), alone on its row, was taken for a row in brackets.
      return List.of("(" + String.join(" ", row.cells()) + ")");
    }
    List<String> names = new ArrayList<>(row.cells().size());
    boolean listed =
        row.cell(0).contains(": [") || (row.cell(0).endsWith(":") && row.cell(1).startsWith("["));
    for (String cell : row.cells()) {
      for (String name :
          cell.indexOf(':') < 0 && !listed
              ? new String[] {cell}
              : (listed ? LISTED : COLON).split(cell, -1)) {
        if (!name.isEmpty()) {
          names.add(NodeNames.canonical(name));
        }
      }
    }
    return names;
  }
}
