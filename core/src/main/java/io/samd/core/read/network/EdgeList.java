package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with an edge in each row. */
final class EdgeList {
  private static final Pattern REMARK = Pattern.compile("\\s++((#|%|//)\\s.*|\\[\\w++ ?=.*)");
  private static final Pattern WEIGHT =
      Pattern.compile("(?:'weight': ?|\\bweight ?= ?)(?:np\\.\\w++\\()?([^,;)}\\]]*)");
  private static final Pattern SECTION =
      Pattern.compile("(?i)[\\[*]?(nodes|edges|links|vertices|arcs)[\\]:]*");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(id|node|node.?id|name|source|from) (label|name|x|lat|lon|type|target|to)");

  private final DelimitedText table;
  private final GraphBuilder graph;
  private final EdgeColumns columns;
  private final List<String> header;

  EdgeList(DelimitedText table, GraphBuilder graph, @Nullable List<String> ends) {
    this.table = table;
    this.graph = graph;
    columns = ends == null ? EdgeColumns.of(table) : EdgeColumns.given(table, ends);
    header = columns.header() < 0 ? List.of() : table.allRows().get(columns.header()).cells();
  }

  /** Whether the header or the user said which columns are the ends. */
  boolean isStated() {
    return columns.stated();
  }

  /** {@code told} is set when the user named the format, which settles every doubt. */
  void read(boolean told) {
    refuseChains();
    List<Row> all = table.allRows();
    boolean guessed = !told && !columns.stated();
    int first = columns.firstRow();
    if (!told
        && header.isEmpty()
        && first < all.size()
        && columns.from() == 0
        && columns.to() == 1) {
      first = StatedCounts.firstEdge(table, first);
    }
    if (first == all.size()) {
      throw new InputException(table.name() + " has a header but no edges");
    }
    List<Row> rows = all.subList(first, all.size());
    links(rows);
    graph.notes.addAll(table.notes(columns.header(), first));
    NodeNames.review(graph);
    if (guessed) {
      Lookalikes.refuse(table, columns, first, graph);
      if (first == 0 && !table.splitsAtSpaces() && isPandasHeader(rows)) {
        graph.note(
            "line %s was read as a link between the nodes 0 and 1; if it is pandas' column names, say --ends 0,1"
                .formatted(rows.get(0).line()));
      }
    }
    StatedCounts.review(table, first, graph);
    if (columns.from() == 1 && header.size() == table.width() - 1) {
      graph.note("the first column has no name, and was read as row numbers");
    }
    if (table.gluedComments() > 0) {
      graph.note(
          "lines such as #name were read as comments (%s of them); put quotes around a node's name that starts with # or %%"
              .formatted(table.gluedComments()));
    }
  }

  private void links(List<Row> rows) {
    String remarks = String.join("\n", table.comments()).toLowerCase(Locale.ROOT);
    // KONECT numbers the two sides of a bipartite graph apart, both from 1.
    boolean twoSides = remarks.matches("(?s)%\\s*bip\\b.*");
    boolean directed = remarks.matches("(?s)(%\\s*asym|#\\s*directed)\\b.*");
    int type = columns.names().column("type");
    int time = columns.names().column("time|timestamp|timeset|time interval|date");
    int weights = columns.weight();
    // An unnamed column of zeros alone is a key or a kind, not a weight.
    boolean strengths =
        columns.zeroIsNoLink()
            && (weights < header.size()
                || !rows.stream().allMatch(row -> GraphBuilder.isZero(row.cell(weights))));
    int lastLine = rows.get(rows.size() - 1).line();
    int zeros = 0;
    for (Row given : rows) {
      Row row = resplit(given);
      if (repeats(row.cells(), header)) {
        continue;
      }
      String from = name(row, columns.from());
      String to = name(row, columns.to());
      requireEdge(row, from, to, row.line() == lastLine);
      String cell = weights < 0 ? "" : row.cell(weights);
      boolean number =
          !cell.isEmpty() && (DelimitedText.isNumber(cell) || GraphBuilder.isZero(cell));
      graph.edge(
          graph.node(twoSides ? "left " + from : from),
          graph.node(twoSides ? "right " + to : to),
          number && strengths ? cell : weightIn(row.cell(row.cells().size() - 1)));
      if (number && !strengths) {
        graph.countWeighted();
        zeros += GraphBuilder.isZero(cell) ? 1 : 0;
      }
      graph.countDirected(
          directed || (type >= 0 && row.cell(type).equalsIgnoreCase("directed")) ? 1 : 0);
      if (time >= 0 && !row.cell(time).isEmpty()) {
        graph.countTimed();
      }
    }
    if (zeros > 0 && columns.weightIsUnknown()) {
      graph.note(
          "the rows with 0 under %s were read as links (%s of them); head that column weight if 0 means no link"
              .formatted(quote(columns.names().names().get(weights)), zeros));
    }
  }

  private void requireEdge(Row row, String from, String to, boolean last) {
    if (from.isEmpty() || to.isEmpty() || to.startsWith("{'") || to.equals("{}")) {
      throw table.error(
          row,
          "an edge needs two nodes, but this row is "
              + quote(String.join(" ", row.cells()).strip()));
    }
    if (!header.isEmpty()
        && row.cells().size() > Math.max(header.size(), table.width())
        && (Math.max(columns.from(), columns.to()) + 1 == header.size()
            || !(graph.has(from) || graph.has(to))
            || isShifted(row))) {
      throw table.error(
          row,
          "this row has more cells than the header; put quotes around a name that holds the separator");
    }
    if (NodeNames.isDigits(from) || graph.has(from)) {
      return;
    }
    if (last && DelimitedText.isTotal(from)) {
      throw table.error(row, "this looks like a row of totals, not an edge; remove it");
    }
    if (SECTION.matcher(from).matches()
        || (graph.nodes() > 0 && !graph.has(to) && HEADING.matcher(from + " " + to).matches())) {
      throw table.error(row, "another section or table seems to start here; keep the links alone");
    }
  }

  /** Whether a word stands in the column of weights, as after a name that holds the separator. */
  private boolean isShifted(Row row) {
    return columns.weight() >= 0
        && !columns.weightIsUnknown()
        && !DelimitedText.isNumber(row.cell(columns.weight()));
  }

  /** The weight among attributes such as NetworkX's {@code {'weight': 2}}, or null. */
  static @Nullable String weightIn(String attributes) {
    Matcher weight = attributes.contains("weight") ? WEIGHT.matcher(attributes) : null;
    return weight != null && weight.find() ? weight.group(1) : null;
  }

  private static boolean repeats(List<String> cells, List<String> header) {
    return cells.size() == header.size()
        && IntStream.range(0, cells.size())
            .allMatch(k -> cells.get(k).equalsIgnoreCase(header.get(k)));
  }

  /** Whether the first row is 0,1 or 0,1,2, and no later row has that link too. */
  private static boolean isPandasHeader(List<Row> rows) {
    List<String> first = rows.get(0).cells();
    return IntStream.range(0, first.size()).allMatch(k -> first.get(k).equals(Integer.toString(k)))
        && rows.stream()
            .skip(1)
            .map(row -> row.cell(0) + " " + row.cell(1))
            .noneMatch(Set.of("0 1", "1 0")::contains);
  }

  /** "a -> b -> c" is a path to some, and a's neighbours to textbooks. */
  private void refuseChains() {
    for (Row row : table.splitsAtArrows() ? table.allRows() : List.<Row>of()) {
      if (!row.cell(2).isEmpty()) {
        throw table.error(
            row,
            "these arrows may be a path or one node's neighbours\nwrite one edge in a row, or say --format adjacency-list");
      }
    }
  }

  /** Whether each row starts where the last one ended, as the edges of a path or a ring do. */
  static boolean isChain(List<Row> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> rows.get(i).cell(0).equals(rows.get(i - 1).cell(1)));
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

  /** The number of cells, less the empty ones and the attributes at the end. */
  static int width(Row row) {
    List<String> cells = resplit(row).cells();
    int width = 0;
    for (int at = 0; at < cells.size() && !(at > 1 && cells.get(at).matches("[{\\[].*")); at++) {
      width = cells.get(at).isEmpty() ? width : at + 1;
    }
    return width;
  }

  static String name(Row given, int column) {
    Row row = resplit(given);
    String cell = row.cell(column);
    boolean last = column == row.cells().size() - 1;
    return NodeNames.canonical(
        last && cell.indexOf(' ') >= 0 ? REMARK.matcher(cell).replaceFirst("") : cell);
  }
}
