package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Refuses the tables that would pass for a list of edges if only two cells of each row were read.
 * Each error names the line and the likely layout.
 */
final class Lookalikes {
  private static final String LISTS = "a node and its neighbours (--format adjacency-list)";

  private final DelimitedText table;
  private final GraphBuilder graph;
  private final List<Row> rows;
  private final int from;
  private final int to;
  private final int third;

  private Lookalikes(DelimitedText table, EdgeColumns columns, List<Row> rows, GraphBuilder graph) {
    this.table = table;
    this.graph = graph;
    this.rows = rows;
    from = columns.from();
    to = columns.to();
    third = to + 1;
  }

  /** For a table whose ends no header names, once its rows from {@code first} are in the graph. */
  static void refuse(DelimitedText table, EdgeColumns columns, int first, GraphBuilder graph) {
    List<Row> all = table.allRows();
    Lookalikes check = new Lookalikes(table, columns, all.subList(first, all.size()), graph);
    check.titles(all.subList(0, first));
    List<Row> below = check.rows.subList(1, check.rows.size());
    boolean counted = all.get(first).cell(0).equals(Integer.toString(check.unrepeated(below)));
    check.nodeSection(counted ? below : check.rows);
    boolean keyed = check.unrepeated(check.rows) == check.rows.size();
    if (table.width() > check.third && check.rows.size() > 1) {
      if (keyed) {
        check.degrees();
        check.idOrList();
      } else if (table.width() > check.third + 1 || table.header().isPresent()) {
        check.categories();
      }
    }
    check.otherWidths(keyed);
  }

  /** A row that was passed over for its width, but is made of the names of nodes. */
  private void titles(List<Row> skipped) {
    for (Row row : skipped) {
      long nodes =
          row.cells().stream().filter(cell -> !NodeNames.isDigits(cell) && graph.has(cell)).count();
      if (nodes > 1 && 2 * nodes > EdgeList.width(row)) {
        throw tooManyNodes(row);
      }
    }
  }

  /** Rows that each describe a new node, and then rows that link those nodes and no others. */
  private void nodeSection(List<Row> all) {
    int size = unrepeated(all);
    if (size < 3 || 4 * (all.size() - size) < 3 * size - 1) {
      return;
    }
    List<Row> section = all.subList(0, size);
    List<Row> links = all.subList(size, all.size());
    Set<String> ids = column(section, from);
    List<String> strangers =
        section.stream()
            .map(row -> EdgeList.name(row, to))
            .filter(name -> !ids.contains(name))
            .toList();
    // With one stranger, the rows may be the spokes of a hub.
    if (2 * strangers.size() > size
        && Set.copyOf(strangers).size() > 1
        && links.stream()
            .allMatch(
                row ->
                    ids.contains(EdgeList.name(row, from))
                        && ids.contains(EdgeList.name(row, to)))) {
      throw error(
          links.get(0),
          "links seem to start here, below a section that lists the nodes; keep the links alone");
    }
  }

  /** A node, its degree, and that many neighbours. */
  private void degrees() {
    if (table.width() > third + 1
        && rows.stream()
            .allMatch(row -> row.cell(to).equals(Integer.toString(EdgeList.width(row) - third)))
        && column(rows, from).containsAll(column(rows, third))) {
      throw error(
          rows.get(0),
          "the second column seems to count the neighbours that follow it; remove it, and say --format adjacency-list");
    }
  }

  /** Where the first column never repeats, a third column of nodes shows that it is no edge. */
  private void idOrList() {
    Set<String> thirds = column(rows, third);
    boolean numbers = thirds.stream().allMatch(NodeNames::isDigits);
    if (thirds.size() > 1 && (numbers ? numbersAreNodes(thirds) : wordsAreNodes(thirds))) {
      throw error(
          rows.get(0),
          "the first column never repeats and the third seems to name nodes, so each row may be an id and a link (--ends 2,3), or "
              + LISTS);
    }
    boolean plainChain =
        EdgeList.isChain(rows) && (thirds.size() == 1 || !thirds.stream().allMatch(graph::has));
    if (numbers && !plainChain) {
      graph.note(
          "the rows were read as weighted edges, though the first column never repeats; say --ends 2,3 if it is an id, or give --range if they are id, x and y");
    }
  }

  private boolean wordsAreNodes(Set<String> thirds) {
    List<String> words =
        thirds.stream().filter(name -> !name.isEmpty() && !DelimitedText.isNumber(name)).toList();
    return words.stream().anyMatch(graph::has)
        || (words.size() > 1
            && Collections.disjoint(column(rows, from), column(rows, to))
            && new Pairs(rows, to, third).isSimple());
  }

  /** Small whole weights look like nodes by chance, so numbers must fit more closely than words. */
  private boolean numbersAreNodes(Set<String> thirds) {
    boolean ascending =
        rows.stream().allMatch(row -> StatedCounts.id(row, to) < StatedCounts.id(row, third));
    if (ascending && couldBeNodes(thirds)) {
      return true;
    }
    Set<String> seconds = column(rows, to);
    Pairs later = new Pairs(rows, to, third);
    long known = thirds.stream().filter(graph::has).count();
    boolean varied = 3 * thirds.size() > 2 * seconds.size() && 4 * known >= 3L * thirds.size();
    boolean weightedChain = EdgeList.isChain(rows) && known < rows.size();
    return later.isSimple()
        && !weightedChain
        && (varied
            || (later.isNumberedInFull() && thirds.size() > 2)
            || seconds.containsAll(thirds));
  }

  /** Whether each name is a node, or one of the numbers that come next after the nodes'. */
  private boolean couldBeNodes(Set<String> names) {
    List<String> unknown = names.stream().filter(name -> !graph.has(name)).toList();
    return unknown.stream()
        .allMatch(
            name ->
                name.matches("\\d{1,9}")
                    && Integer.parseInt(name) <= graph.nodes() + unknown.size());
  }

  /** Two columns of a data set with a few values each, such as a species and an island. */
  private void categories() {
    if (graph.nodes() < rows.size() / 2
        && Collections.disjoint(column(rows, from), column(rows, to))
        && new Pairs(rows, from, to).links() < rows.size() / 3) {
      throw error(
          rows.get(0),
          "the first two columns repeat a few pairs and share no name, like categories in a data set");
    }
  }

  /** A row may have a weight or a remark that others lack, but not more nodes. */
  private void otherWidths(boolean keyed) {
    int least = Math.max(third, rows.stream().mapToInt(EdgeList::width).min().orElseThrow());
    List<Row> wide = rows.stream().filter(row -> EdgeList.width(row) > least).toList();
    if (wide.isEmpty()) {
      return;
    }
    List<Row> narrow = rows.stream().filter(row -> EdgeList.width(row) <= least).toList();
    Set<String> regular = new Pairs(narrow, from, to).nodes();
    Set<String> extras = new HashSet<>();
    wide.forEach(row -> extras.addAll(row.cells().subList(least, EdgeList.width(row))));
    boolean neighbours =
        least == third
            && (wide.size() == 1 || extras.size() > 1)
            && (keyed ? couldBeNodes(extras) : extras.stream().allMatch(graph::has));
    for (Row row : wide) {
      List<String> extra = row.cells().subList(least, EdgeList.width(row));
      boolean numbers = extra.stream().allMatch(DelimitedText::isNumber);
      if (numbers ? neighbours : extra.stream().anyMatch(graph::has)) {
        throw tooManyNodes(row);
      }
      // After a name that holds the separator, every cell is one place too far.
      boolean shifted =
          least > third
              ? DelimitedText.isNumber(narrow.get(0).cell(third))
                  != DelimitedText.isNumber(row.cell(third))
              : !numbers && (isStranger(row, from, regular) || isStranger(row, to, regular));
      if (shifted) {
        throw error(
            row,
            "this row has %s cells where others have %s; put quotes around a name that holds a space or the separator"
                .formatted(EdgeList.width(row), least));
      }
    }
  }

  private static boolean isStranger(Row row, int column, Set<String> known) {
    String name = EdgeList.name(row, column);
    return !NodeNames.isDigits(name) && !known.contains(name);
  }

  /** How many rows pass before the first column repeats a name. */
  private int unrepeated(List<Row> all) {
    Set<String> seen = new HashSet<>();
    return (int) all.stream().takeWhile(row -> seen.add(EdgeList.name(row, from))).count();
  }

  private static Set<String> column(List<Row> rows, int column) {
    return rows.stream().map(row -> EdgeList.name(row, column)).collect(Collectors.toSet());
  }

  private InputException tooManyNodes(Row row) {
    return error(row, "this row names more than two nodes, so each row may be " + LISTS);
  }

  private InputException error(Row row, String cause) {
    return table.error(
        row,
        cause
            + "\nif each row is one link, name its two columns with --ends (ends in a study), as in --ends 1,2");
  }
}
