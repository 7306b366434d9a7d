package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Ids;
import io.samd.core.network.graph.LabelledGraph;
import io.samd.core.read.text.DelimitedText;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A topology as read from a file. It may be disconnected.
 *
 * @param remedy what else would connect it, as words to go after "or"; empty if nothing is known
 */
@Internal
public record TopologyFile(
    LabelledGraph graph, String format, List<String> notes, Supplier<Optional<String>> remedy) {
  /** Reads decoded text. The format is told from the content unless it is given. */
  public static TopologyFile parse(
      String content, String name, @Nullable String formatId, @Nullable Double range) {
    String text = TableWrappers.remove(content);
    Format format =
        formatId != null ? Format.fromId(formatId) : Format.detect(text, name).orElse(null);
    GraphBuilder graph = new GraphBuilder(name);
    if (format == null) {
      DelimitedText table = DelimitedText.parse(text, name);
      return fromTable(table, PlainTable.classify(table, range != null), graph, range, false);
    }
    switch (format) {
      case GRAPHML -> XmlGraph.read(text, graph);
      case GML -> Gml.read(text, graph);
      case DOT -> Dot.read(text, graph);
      case JSON -> NodeLink.read(text, graph);
      case MATRIX_MARKET -> MatrixMarket.read(text, name, graph);
      case PAJEK -> Pajek.read(text, graph);
      case DIMACS -> LineFormats.dimacs(text, graph);
      case TGF -> LineFormats.tgf(text, graph);
      case LGL -> LineFormats.lgl(text, graph);
      default -> {
        return fromTable(DelimitedText.parse(text, name), format, graph, range, true);
      }
    }
    return finish(graph, format, range, Optional::empty);
  }

  private static TopologyFile fromTable(
      DelimitedText table,
      Format format,
      GraphBuilder graph,
      @Nullable Double range,
      boolean told) {
    Supplier<Optional<String>> remedy = Optional::empty;
    switch (format) {
      case COORDINATES -> {
        Coordinates coordinates = Coordinates.of(table, graph);
        double[][] points = coordinates.read(graph, range);
        remedy = () -> Optional.of("raise the range: " + coordinates.hint(points));
      }
      case ADJACENCY_MATRIX -> new DenseMatrix(table).readLinks(graph);
      case ADJACENCY_LIST -> AdjacencyList.read(table, graph);
      default -> {
        EdgeList.read(table, graph, told);
        if (!told && table.width() == 3 && mayBeCoordinates(table) && !isChain(table)) {
          graph.note("the rows were read as weighted edges; give --range if they are id, x and y");
        }
        remedy =
            () ->
                !told && mayBeCoordinates(table)
                    ? Optional.of("give --range if the rows are coordinates and not edges")
                    : graph.startsApart()
                        ? Optional.of(
                            "head the columns Source and Target if the first row is a header")
                        : Optional.empty();
      }
    }
    return finish(graph, format, range, remedy);
  }

  /** Numbers alone, with no first cell repeated: whole coordinates look just like edges. */
  private static boolean mayBeCoordinates(DelimitedText table) {
    Set<String> firsts = new HashSet<>();
    return table.header().isEmpty()
        && table.rows().stream()
            .allMatch(row -> DelimitedText.isNumber(row.cell(1)) && firsts.add(row.cell(0)));
  }

  /** Whether each row starts where the last one ended, as the edges of a path or a ring do. */
  private static boolean isChain(DelimitedText table) {
    List<DelimitedText.Row> rows = table.rows();
    return IntStream.range(1, Math.min(rows.size(), 20))
        .allMatch(i -> rows.get(i).cell(0).equals(rows.get(i - 1).cell(1)));
  }

  private static TopologyFile finish(
      GraphBuilder graph,
      Format format,
      @Nullable Double range,
      Supplier<Optional<String>> remedy) {
    if (range != null && format != Format.COORDINATES) {
      throw new InputException(
          "%s lists its own links (as %s), and a range applies only to a table of coordinates"
              .formatted(graph.file, Ids.of(format)));
    }
    LabelledGraph built = graph.build();
    return new TopologyFile(built, Ids.of(format), List.copyOf(graph.notes), remedy);
  }
}
