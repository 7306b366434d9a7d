package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The numbers of nodes and links that a list of edges may state above itself. */
final class StatedCounts {
  private static final Pattern IN_WORDS =
      Pattern.compile("(?i)\\b(?:nodes|vertices)\\h*[:=]\\h*(\\d{1,9})\\b");

  private StatedCounts() {}

  /**
   * The index of the first edge, which is past a row of counts. Counts that disagree with the edges
   * are refused, and so is a row that may as well be an edge.
   */
  static int firstEdge(DelimitedText table, int first) {
    List<Row> rows = table.allRows();
    List<Long> above = new ArrayList<>();
    int start = first;
    while (start > 0 && !numbers(rows.get(start - 1)).isEmpty()) {
      above.addAll(0, numbers(rows.get(--start)));
    }
    if (above.isEmpty()) {
      return isCounts(
              table, EdgeList.resplit(rows.get(first)), rows.subList(first + 1, rows.size()))
          ? first + 1
          : first;
    }
    Pairs found = new Pairs(rows.subList(first, rows.size()), 0, 1);
    if (!agree(above, found)) {
      throw disagreement(table, rows.get(start), above, found);
    }
    return first;
  }

  /** Whether a row that has the shape of an edge counts the rows below it. */
  private static boolean isCounts(DelimitedText table, Row row, List<Row> rest) {
    List<Long> counts = numbers(row);
    if (counts.size() < 2 || rest.isEmpty() || counts.get(0) < 3) {
      return false;
    }
    long nodes = counts.get(0);
    long links = links(counts, rest.size());
    boolean unlike =
        rest.stream().allMatch(other -> other.cells().size() > counts.size())
            || rest.stream().noneMatch(other -> DelimitedText.isNumber(EdgeList.name(other, 0)));
    boolean largest =
        rest.stream().allMatch(other -> id(other, 0) <= nodes && id(other, 1) <= nodes);
    if (!unlike
        && links != rest.size()
        && !(largest && links >= nodes - 1)
        && nodes != rest.size()) {
      return false;
    }
    Pairs found = new Pairs(rest, 0, 1);
    boolean between = found.nodes().containsAll(row.cells().subList(0, 2));
    boolean asStated = nodes == found.nodes().size() && hasLinks(found, links);
    // The other order, links and then nodes, is too rare to doubt a row that can be an edge.
    if (asStated || (agree(counts, found) && (unlike || nodes > links + 1))) {
      boolean sameGraph = nodes == counts.get(1) || found.has(row.cell(0), row.cell(1));
      if (between && !unlike && !sameGraph && counts.size() == table.width()) {
        throw table.error(
            row,
            "this row may be an edge, or may count the nodes and the edges\nremove it, or say with --format edge-list that it is an edge");
      }
      return true;
    }
    boolean apart = !between && links > nodes + 1;
    boolean outOfPlace = nodes == links || (rest.size() > 4 && isAscending(rest));
    if (unlike
        || (largest
            ? links == rest.size() || apart || (links >= nodes - 1 && outOfPlace)
            : links == rest.size()
                && !between
                && found.nodes().size() > 4
                && 2 * nodes > found.nodes().size())) {
      throw disagreement(table, row, counts, found);
    }
    return false;
  }

  /** Notes a count in a comment or a title that disagrees. It may date from before an edit. */
  static void review(DelimitedText table, int first, GraphBuilder graph) {
    List<String> lines = new ArrayList<>(table.comments());
    table.allRows().subList(0, first).forEach(row -> lines.add(String.join(" ", row.cells())));
    Matcher stated = IN_WORDS.matcher(String.join("\n", lines));
    if (stated.find() && Integer.parseInt(stated.group(1)) != graph.nodes()) {
      graph.note(
          "its heading states %s nodes, but the links name %s; only those were read"
              .formatted(stated.group(1), graph.nodes()));
    }
  }

  /** Whether the first row, or the first two, count the rows of one width below them. */
  static boolean countsItsRows(DelimitedText table) {
    List<Row> rows = table.allRows();
    List<Long> counts = numbers(rows.get(0));
    int first = counts.size() == 1 && rows.size() > 1 && numbers(rows.get(1)).size() == 1 ? 2 : 1;
    List<Row> rest = rows.subList(first, rows.size());
    return counts.size() > 1
        ? links(counts, rest.size()) == rest.size()
            && rest.stream().allMatch(row -> row.cells().size() > 1)
        : counts.size() == 1
            && counts.get(0) >= rest.size()
            && rest.stream().allMatch(row -> row.cells().size() == table.width());
  }

  private static boolean agree(List<Long> counts, Pairs found) {
    long first = counts.get(0);
    int nodes = found.nodes().size();
    if (counts.size() == 1) {
      // A little more than the nodes that the links name may count nodes that have no link.
      return first == nodes
          || (hasLinks(found, first) && (first < nodes || 2 * first > 3L * nodes));
    }
    long second = links(counts, found.rows());
    return (first == nodes && hasLinks(found, second))
        || (second == nodes && first == found.rows());
  }

  /** A file that lists each link from both ends may count it once or twice. */
  private static boolean hasLinks(Pairs found, long stated) {
    return stated == found.rows() || stated == found.links();
  }

  private static InputException disagreement(
      DelimitedText table, Row row, List<Long> counts, Pairs found) {
    long nodes = counts.get(0);
    long links = counts.size() == 1 ? found.rows() : links(counts, found.rows());
    int named = found.nodes().size();
    if (counts.size() > 1 && nodes + links == found.rows()) {
      return table.error(
          row,
          "this row seems to state %s nodes and %s links, and a section of nodes seems to come before the links\nkeep the links alone"
              .formatted(nodes, links));
    }
    return table.error(
        row,
        "this row seems to state "
            + (hasLinks(found, links)
                ? "%s nodes, but the links name %s%s"
                    .formatted(
                        nodes, named, nodes > named ? ", so the network is disconnected" : "")
                : "%s links, but %s rows follow%s"
                    .formatted(
                        links,
                        found.rows(),
                        links > found.rows() ? "; the file may be cut short" : ""))
            + "\nremove the row to read the links as they are"
            + (counts.size() > 1 && row.cells().size() == table.width()
                ? ", or say with --format edge-list that it is an edge"
                : ""));
  }

  /** Matrix Market without its banner repeats the number of nodes. */
  private static long links(List<Long> counts, long rows) {
    return counts.size() == 3 && counts.get(0).equals(counts.get(1)) && counts.get(1) != rows
        ? counts.get(2)
        : counts.get(1);
  }

  /** The row's cells, if they are up to three whole numbers, and otherwise none. */
  private static List<Long> numbers(Row row) {
    List<String> cells =
        EdgeList.resplit(row).cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return cells.size() <= 3 && cells.stream().allMatch(cell -> cell.matches("\\d{1,12}"))
        ? cells.stream().map(Long::valueOf).toList()
        : List.of();
  }

  private static boolean isAscending(List<Row> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(at -> id(rows.get(at - 1), 0) <= id(rows.get(at), 0));
  }

  /** The number in the cell; a name counts as larger than any. */
  static long id(Row row, int column) {
    String cell = row.cell(column);
    return cell.length() < 13 && NodeNames.isDigits(cell) ? Long.parseLong(cell) : Long.MAX_VALUE;
  }
}
