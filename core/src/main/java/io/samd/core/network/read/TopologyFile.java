package io.samd.core.network.read;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.DelimitedText;
import io.samd.core.network.Ids;
import io.samd.core.network.Topology;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A topology as read from a file. It may be disconnected.
 *
 * @param remedy what else would connect it, as words to go after "or"; empty if nothing is known
 */
@Internal
public record TopologyFile(
    Topology topology, String format, List<String> notes, Supplier<Optional<String>> remedy) {
  private static final Pattern FENCE = Pattern.compile("\\A\\s*+```.*+([\\s\\S]*)```\\s*+\\z");

  /** Reads decoded text. The format is told from the content unless it is given. */
  public static TopologyFile parse(
      String content, String name, @Nullable String formatId, @Nullable Double range) {
    String text = unwrap(content);
    Format format =
        formatId != null ? Format.fromId(formatId) : Format.detect(text, name).orElse(null);
    GraphBuilder graph = new GraphBuilder(name);
    if (format == null) {
      DelimitedText table = DelimitedText.parse(text, name);
      return fromTable(table, Tables.classify(table, range != null), graph, range, false);
    }
    switch (format) {
      case GRAPHML -> XmlGraph.read(text, graph);
      case GML -> Gml.read(text, graph);
      case DOT -> Dot.read(text, graph);
      case JSON -> NodeLink.read(text, graph);
      case MATRIX_MARKET -> MatrixMarket.read(text, name, MatrixSink.into(graph));
      case PAJEK -> NumberedLists.pajek(text, graph);
      case DIMACS -> NumberedLists.dimacs(text, graph);
      case TGF -> NumberedLists.tgf(text, graph);
      default -> {
        return fromTable(DelimitedText.parse(text, name), format, graph, range, true);
      }
    }
    return finish(graph, format, range, Optional::empty);
  }

  /**
   * Drops a Markdown code fence, and gives each row of a nested list such as [[0, 1], [1, 0]] a
   * line.
   */
  static String unwrap(String content) {
    Matcher fenced = FENCE.matcher(content);
    String text = fenced.lookingAt() ? fenced.group(1) : content;
    if (!Pattern.compile("\\s*+\\[\\s*+[\\[(]").matcher(text).lookingAt()) {
      return text;
    }
    return text.replace('\n', ' ')
        .replaceAll("[\\])]\\s*+,?\\s*+[\\[(]", "\n")
        .replaceAll("[\\[\\]()]", " ");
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
        Coordinates coordinates = Coordinates.of(table, graph.notes);
        double[][] points = coordinates.read(graph, range);
        remedy = () -> Optional.of("raise the range: " + coordinates.hint(points));
      }
      case ADJACENCY_MATRIX -> new DenseMatrix(table).read(MatrixSink.into(graph), graph.notes);
      case ADJACENCY_LIST -> EdgeList.readAdjacency(table, graph);
      default -> {
        EdgeList.read(table, graph, told);
        remedy =
            () ->
                !told
                        && table.header().isEmpty()
                        && table.rows().stream()
                            .allMatch(row -> DelimitedText.isNumber(row.cell(1)))
                    ? Optional.of("give --range if the rows are coordinates and not edges")
                    : Optional.empty();
      }
    }
    return finish(graph, format, range, remedy);
  }

  private static TopologyFile finish(
      GraphBuilder graph,
      Format format,
      @Nullable Double range,
      Supplier<Optional<String>> remedy) {
    if (range != null && format != Format.COORDINATES) {
      throw new InputException(
          graph.file
              + " lists its own links (as "
              + Ids.of(format)
              + "), and a range applies only to a table of coordinates");
    }
    Topology topology = graph.build();
    return new TopologyFile(topology, Ids.of(format), List.copyOf(graph.notes), remedy);
  }
}
