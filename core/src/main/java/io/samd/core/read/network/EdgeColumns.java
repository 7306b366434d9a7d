package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which rows and columns of a table are its edges.
 *
 * @param header the index of the row of column names, or -1
 * @param names the names of the columns, if they have any
 * @param stated whether the header or the user said which columns are the ends
 */
record EdgeColumns(int header, int firstRow, int from, int to, Heading names, boolean stated) {
  private static final String SOURCE =
      "(source|src|from|start|origin|orig|tail|sender|parent|init|quelle|von|local|f(?=bus| bus))";
  private static final String TARGET =
      "(target|dst|dest|destination|to|end|head|receiver|child|tgt|trg|sink|term|ziel|nach|remote|t(?=bus| bus))";
  // What may follow those words, best first: ids tell nodes apart where labels may not.
  private static final List<String> ENDINGS =
      List.of(
          " ?(node|vertex)? ?(n?id|index)",
          " ?(node|vertex)?",
          " ?(node|vertex)? ?(name|label)",
          " ?(ip|addr|address|host|router|switch|device|site|city|station|bus|as|asn|airport|user)( ?(id|name))?");
  private static final String PAIRED =
      "(node|vertex|id|v|x|n|var|site|city|router|host|user|endpoint|end|name|column|col|switch|device|station|bus|as|person|character|protein|gene)";
  // A length of 0 is a short link, but a strength of 0 is none.
  private static final String STRENGTH =
      "(edge |link )?(weights?|w|value|strength|freq|frequency|count|connected|linked|adjacent)( .*)?";
  private static final String WEIGHT =
      STRENGTH
          + "|(edge |link )?(cost|length|dist|distance|capacity|bandwidth|latency|delay)( .*)?";
  private static final String OTHER =
      WEIGHT
          + "|(edge ?|link ?)?(id|index|type|label|key|no|nr)|edge|link|unnamed 0|time|timestamp|";
  private static final String NO_ENDS =
      "no two columns here name the ends of an edge; head them Source and Target, or name them with --ends (ends in a study)";
  private static final Pattern RELATION = Pattern.compile("<?[-=–—]+>?|→|↔|pp|pd|interacts.*");

  /** The columns that a header names in words such as Source and Target. */
  static Optional<EdgeColumns> named(DelimitedText table) {
    for (Heading heading : Heading.candidates(table)) {
      int from = end(heading, SOURCE);
      int to = end(heading, TARGET);
      if (from < 0 || to < 0) {
        from = heading.column(PAIRED + " ?[1a]|[ui]");
        to = heading.column(PAIRED + " ?[2bz]|[vj]");
        if (to < 0 && heading.column(PAIRED + " ?0") >= 0) {
          to = from;
          from = heading.column(PAIRED + " ?0");
        }
        // Longer runs of such names, as in V1, V2, V3, may head a matrix.
        boolean run = heading.column(PAIRED + " ?[3c]") >= 0 || heading.names().size() > 8;
        if (from < 0
            || to < 0
            || run
            || heading.index() > 3
            || resemblesNodes(table, heading, from, to)) {
          continue;
        }
      }
      if (heading.index() < 0 || !recurs(table, heading.index(), from, to, true)) {
        heading.requireOnce(table, List.of(from, to));
        return Optional.of(under(table, heading, from, to));
      }
    }
    return Optional.empty();
  }

  private static EdgeColumns under(DelimitedText table, Heading heading, int from, int to) {
    // The table knows of a row of units below its own header.
    boolean own = heading.index() >= 0 && heading.index() == table.headerIndex();
    return new EdgeColumns(
        heading.index(), own ? table.firstData() : heading.index() + 1, from, to, heading, true);
  }

  /** The two columns that the user gave, by their names or by their numbers from 1. */
  static EdgeColumns given(DelimitedText table, List<String> ends) {
    List<String> wanted = Heading.of(0, ends).names();
    if (wanted.get(0).equals(wanted.get(1))) {
      throw new InputException("ends must name two different columns");
    }
    boolean numbers = wanted.stream().allMatch(name -> name.matches("[1-9]\\d{0,3}"));
    for (Heading heading : numbers ? List.<Heading>of() : Heading.candidates(table)) {
      if (heading.names().containsAll(wanted)) {
        List<Integer> columns = wanted.stream().map(heading.names()::indexOf).toList();
        heading.requireOnce(table, columns);
        return under(table, heading, columns.get(0), columns.get(1));
      }
    }
    int from = numbers ? Integer.parseInt(wanted.get(0)) - 1 : table.width();
    int to = numbers ? Integer.parseInt(wanted.get(1)) - 1 : table.width();
    Row top = table.allRows().get(Math.max(0, table.headerIndex()));
    if (Math.max(from, to) >= table.width()) {
      throw table.error(
          top,
          "there are no columns %s and %s; this row has %s"
              .formatted(
                  quote(ends.get(0)),
                  quote(ends.get(1)),
                  top.cells().stream()
                      .limit(20)
                      .map(DelimitedText::quote)
                      .collect(Collectors.joining(", "))));
    }
    int header = table.headerIndex();
    int first = table.firstData();
    // Above names a header does not show, but unlike a link it shares no node with another row.
    if (header < 0 && table.rows().size() > 1 && !recurs(table, first, from, to, false)) {
      first++;
    }
    return new EdgeColumns(
        header, first, from, to, Heading.of(header, table.header().orElse(List.of())), true);
  }

  /** Refuses a header that names one end, and beside it only what describes a link. */
  static void requireBothEnds(DelimitedText table) {
    Heading heading = Heading.of(0, table.header().orElse(List.of()));
    int end = Math.max(end(heading, SOURCE), end(heading, TARGET));
    if (end >= 0
        && heading.names().size() > 1
        && heading.names().stream().filter(name -> !name.matches(OTHER)).count() == 1
        && heading.column("id|index") < 0) {
      throw table.error(table.allRows().get(table.headerIndex()), NO_ENDS);
    }
  }

  /** The column of weights or lengths, or -1. */
  int weight() {
    int named = names.column(STRENGTH) >= 0 ? names.column(STRENGTH) : names.column(WEIGHT);
    int next = Math.max(from, to) + 1;
    return named >= 0 && named != from && named != to
        ? named
        : next < names.names().size() && names.names().get(next).matches(OTHER) ? -1 : next;
  }

  /** Whether a 0 in the column of weights means that there is no link. */
  boolean zeroIsNoLink() {
    int column = weight();
    return column >= names.names().size()
        || (column >= 0 && names.names().get(column).matches(STRENGTH + "|[vx]?\\d"));
  }

  /** Whether the column of weights has a name that says neither a strength nor a length. */
  boolean weightIsUnknown() {
    return weight() >= 0 && !zeroIsNoLink() && !names.names().get(weight()).matches(WEIGHT);
  }

  private static int end(Heading heading, String words) {
    return ENDINGS.stream()
        .mapToInt(ending -> heading.column(words + ending + "|(node|id) ?" + words))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /**
   * The header of a table whose first column numbers its rows, or -1. That column has an empty name
   * from pandas and R's write.csv, and none from write.table.
   */
  private static int indexedHeader(DelimitedText table) {
    List<Row> rows = table.allRows();
    for (int at = 0; table.width() > 2 && at < Math.min(30, rows.size() - 1); at++) {
      List<String> names = rows.get(at).cells();
      List<Row> body = rows.subList(at + 1, rows.size());
      if (names.size() == table.width()
          && names.get(0).isEmpty()
          && !names.get(2).isEmpty()
          && body.stream().noneMatch(row -> row.cell(0).isEmpty())) {
        return at;
      }
      // A title may stand above the weighted edges 1 2, 2 3, 3 4, which also count.
      if (names.size() == table.width() - 1
          && names.stream().noneMatch(DelimitedText::isNumber)
          && Heading.hasRowNumbers(body)
          && !body.get(0).cell(1).equals(body.get(1).cell(0))) {
        return at;
      }
    }
    return -1;
  }

  /** "node1 node2" is an edge, not a header, in a file that goes on to node3. */
  private static boolean resemblesNodes(DelimitedText table, Heading heading, int from, int to) {
    String name = heading.names().get(from);
    String stem = name.substring(0, name.length() - 1);
    List<Row> rows = table.allRows();
    return rows.stream()
        .limit(50)
        .filter(row -> heading.index() < 0 || row.line() != rows.get(heading.index()).line())
        .anyMatch(
            row -> {
              String other = Heading.of(0, List.of(row.cell(to))).names().get(0);
              return other.startsWith(stem)
                  && other
                      .substring(stem.length())
                      .matches(stem.isEmpty() ? "[a-z]" : "\\d+|[a-z]");
            });
  }

  static EdgeColumns of(DelimitedText table) {
    return named(table).orElseGet(() -> unnamed(table));
  }

  private static EdgeColumns unnamed(DelimitedText table) {
    List<Row> rows = table.allRows();
    int first = table.firstData();
    int indexed = indexedHeader(table);
    if (indexed >= 0 && Heading.of(0, List.of(rows.get(indexed).cell(1))).column(OTHER) < 0) {
      return new EdgeColumns(indexed, indexed + 1, 1, 2, Heading.of(-1, List.of()), false);
    }
    while (first > 0 && isEdge(table, first - 1)) {
      first--;
    }
    while (first < Math.min(30, rows.size() - 1) && isTitle(table, first)) {
      first++;
    }
    Heading above = Heading.of(first - 1, first == 0 ? List.of() : rows.get(first - 1).cells());
    if (above.names().size() == table.width()
        && above.column(OTHER) >= 0
        && table.header().isPresent()) {
      int[] ends =
          IntStream.range(0, above.names().size())
              .filter(column -> !above.names().get(column).matches(OTHER))
              .toArray();
      if (ends.length < 2) {
        throw table.error(rows.get(first - 1), NO_ENDS);
      }
      return new EdgeColumns(-1, first, ends[0], ends[1], above, false);
    }
    int to =
        table.width() > 2
                && rows.subList(first, rows.size()).stream()
                    .allMatch(row -> RELATION.matcher(row.cell(1)).matches())
            ? 2
            : 1;
    boolean headed = table.header().isPresent() && table.headerIndex() == first - 1;
    return new EdgeColumns(-1, first, 0, to, headed ? above : Heading.of(-1, List.of()), false);
  }

  private static boolean isEdge(DelimitedText table, int index) {
    Row row = EdgeList.resplit(table.allRows().get(index));
    boolean numbered = DelimitedText.isNumber(row.cell(0)) && DelimitedText.isNumber(row.cell(1));
    return !row.cell(1).isEmpty()
        && !row.cell(0).endsWith(":")
        && (numbered
            || ((row.cells().size() <= table.width() || DelimitedText.isNumber(row.cell(2)))
                && recurs(table, index, 0, 1, false)));
  }

  private static boolean isTitle(DelimitedText table, int index) {
    Row row = EdgeList.resplit(table.allRows().get(index));
    return row.cell(1).isEmpty()
        || row.cell(0).endsWith(":")
        || (row.cells().size() > table.width()
            && !DelimitedText.isNumber(row.cell(2))
            && !recurs(table, index, 0, 1, false));
  }

  /** Whether the row's ends (both, or either) are ends of other rows too, as a header's are not. */
  private static boolean recurs(DelimitedText table, int index, int from, int to, boolean both) {
    List<Row> rows = table.allRows();
    Row row = rows.get(index);
    Set<String> missing = new HashSet<>(List.of(row.cell(from), row.cell(to)));
    int enough = both ? 0 : missing.size() - 1;
    for (int other = 0;
        other < Math.min(rows.size(), both ? 1000 : rows.size()) && missing.size() > enough;
        other++) {
      Row later = rows.get(other);
      if (!later.cells().equals(row.cells())) {
        missing.remove(later.cell(from));
        missing.remove(later.cell(to));
      }
    }
    return missing.size() <= enough;
  }
}
