package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with an edge in each row. */
final class EdgeList {
  private static final Pattern REMARK = Pattern.compile("\\s++((#|%|//)\\s.*|\\[\\w++ ?=.*)");

  private EdgeList() {}

  /**
   * {@code told} is set when the user named the format, which settles that the first row is an
   * edge.
   */
  static void read(DelimitedText table, GraphBuilder graph, boolean told) {
    refuseChains(table);
    EdgeColumns columns = EdgeColumns.of(table);
    List<Row> all = table.allRows();
    int first =
        columns.firstRow()
            + (!told && columns.firstRow() == 0 && startsWithCounts(table, graph) ? 1 : 0);
    if (first == all.size()) {
      throw new InputException(table.name() + " has a header but no edges");
    }
    String remarks = String.join("\n", table.comments()).toLowerCase(Locale.ROOT);
    // KONECT numbers the two sides of a bipartite graph apart, both from 1.
    boolean twoSides = remarks.matches("(?s)%\\s*bip\\b.*");
    boolean directed = remarks.matches("(?s)(%\\s*asym|#\\s*directed)\\b.*");
    List<String> header = columns.header() < 0 ? List.of() : all.get(columns.header()).cells();
    int type = Heading.of(0, header).column("type");
    int wider = 0;
    for (Row given : all.subList(first, all.size())) {
      Row row = resplit(given);
      if (repeats(row.cells(), header)) {
        continue;
      }
      String from = name(row, columns.from());
      String to = name(row, columns.to());
      if (from.isEmpty() || to.isEmpty() || to.startsWith("{'") || to.equals("{}")) {
        throw table.error(
            row,
            "an edge needs two nodes, but this row is "
                + DelimitedText.quote(String.join(" ", row.cells()).strip()));
      }
      if (!header.isEmpty()
          && row.cells().size() > Math.max(header.size(), table.width())
          && columns.to() + 1 == header.size()) {
        throw table.error(
            row,
            "this row has more cells than the header; put quotes around a name that holds the separator");
      }
      if (row.line() == all.get(all.size() - 1).line()
          && DelimitedText.isTotal(from)
          && !graph.has(from)) {
        throw table.error(row, "this looks like a row of totals, not an edge; remove it");
      }
      graph.edge(
          graph.node(twoSides ? "left " + from : from), graph.node(twoSides ? "right " + to : to));
      String extra = columns.weight() < 0 ? "" : row.cell(columns.weight());
      boolean weight =
          !extra.isEmpty() && (DelimitedText.isNumber(extra) || extra.contains("'weight'"));
      graph.countWeighted(weight ? 1 : 0);
      graph.countDirected(
          directed || (type >= 0 && row.cell(type).equalsIgnoreCase("directed")) ? 1 : 0);
      wider += header.isEmpty() && !weight && !extra.isEmpty() && !extra.startsWith("{") ? 1 : 0;
    }
    graph.notes.addAll(table.notes(columns.header(), first));
    if (columns.from() == 1 && header.size() == table.width() - 1) {
      graph.note("the first column has no name, and was read as row numbers");
    }
    if (table.gluedComments() > 0) {
      graph.note(
          "lines such as #name were read as comments (%s of them); put quotes around a node's name that starts with # or %%"
              .formatted(table.gluedComments()));
    }
    if (wider > 0) {
      graph.note(
          "ignored the words after the two nodes on %s rows; a name with spaces needs quotes"
              .formatted(wider));
    }
    NodeNames.review(graph);
  }

  private static boolean repeats(List<String> cells, List<String> header) {
    return cells.size() == header.size()
        && IntStream.range(0, cells.size())
            .allMatch(k -> cells.get(k).equalsIgnoreCase(header.get(k)));
  }

  /** "a -> b -> c" is a path to some, and a's neighbours to textbooks. */
  private static void refuseChains(DelimitedText table) {
    for (Row row : table.splitsAtArrows() ? table.allRows() : List.<Row>of()) {
      if (!row.cell(2).isEmpty()) {
        throw table.error(
            row,
            "these arrows may be a path or one node's neighbours\nwrite one edge in a row, or say --format adjacency-list");
      }
    }
  }

  /**
   * A pair of numbers with another separator than the file's, as when two lists were pasted
   * together.
   */
  static Row resplit(Row row) {
    return row.cells().size() == 1 && row.cell(0).matches("\\d+[,;\\s]+\\d+")
        ? new Row(row.line(), List.of(row.cell(0).split("[,;\\s]+", -1)))
        : row;
  }

  private static String name(Row row, int column) {
    String cell = row.cell(column);
    boolean last = column == row.cells().size() - 1;
    return NodeNames.canonical(
        last && cell.indexOf(' ') >= 0 ? REMARK.matcher(cell).replaceFirst("") : cell);
  }

  /** Whether the first row is "m e" or "m m e", where e is the number of rows below it. */
  static boolean countsItsRows(DelimitedText table) {
    List<Row> rows = table.allRows();
    List<String> first = rows.get(0).cells();
    return rows.size() > 1
        && (first.size() == 2 || (first.size() == 3 && first.get(0).equals(first.get(1))))
        && first.get(first.size() - 1).equals(Integer.toString(rows.size() - 1));
  }

  /**
   * Whether the first row gives the numbers of nodes and edges, as contests and textbooks have it.
   */
  private static boolean startsWithCounts(DelimitedText table, GraphBuilder graph) {
    List<Row> rows = table.allRows();
    Row first = rows.get(0);
    if (!countsItsRows(table)) {
      return false;
    }
    Set<String> nodes =
        rows.stream()
            .skip(1)
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .collect(Collectors.toSet());
    if (!first.cell(0).equals(Integer.toString(nodes.size()))) {
      return false;
    }
    if (table.width() == 2
        && first.cells().size() == 2
        && (rows.size() == 2 || (nodes.contains(first.cell(0)) && nodes.contains(first.cell(1))))) {
      graph.note(
          "line %s was read as an edge; remove it if it counts the nodes and the edges"
              .formatted(first.line()));
      return false;
    }
    return true;
  }
}
