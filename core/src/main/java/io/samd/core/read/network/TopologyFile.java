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
import org.jspecify.annotations.Nullable;

/**
 * A topology as read from a file. It may be disconnected.
 *
 * @param remedy what would connect it, in words. Keeping its largest component is among them only
 *     if the reading is certain
 */
@Internal
public record TopologyFile(
    LabelledGraph graph, String format, List<String> notes, Supplier<String> remedy) {
  private static final String KEEP =
      "keep the largest with --largest-component (largest-component: true in a study)";

  /** Reads decoded text. The format is told from the content unless it or the ends are given. */
  public static TopologyFile parse(
      String content,
      String name,
      @Nullable String formatId,
      @Nullable Double range,
      @Nullable List<String> ends) {
    String text = TableWrappers.remove(content);
    Format format =
        formatId != null ? Format.fromId(formatId) : Format.detect(text, name).orElse(null);
    GraphBuilder graph = new GraphBuilder(name);
    if (ends != null) {
      if (format != null && format != Format.EDGE_LIST) {
        throw graph.error(
            "ends names two columns of a table of edges, and this is " + Ids.of(format));
      }
      return fromEdges(DelimitedText.parse(text, name), graph, range, ends, format != null);
    }
    if (format == null) {
      DelimitedText table = DelimitedText.parse(text, name);
      return fromTable(table, PlainTable.classify(table, range != null), graph, range, false);
    }
    switch (format == Format.ADJACENCY_LIST && Metis.fits(text) ? Format.METIS : format) {
      case GRAPHML -> XmlGraph.read(text, graph);
      case GML -> Gml.read(text, graph);
      case DOT -> Dot.read(text, graph);
      case JSON -> NodeLink.read(text, graph);
      case MATRIX_MARKET -> MatrixMarket.read(text, name, graph);
      case METIS -> Metis.read(text, graph);
      case SNDLIB -> Sndlib.read(text, graph);
      case PAJEK -> Pajek.read(text, graph);
      case DIMACS -> LineFormats.dimacs(text, graph);
      case TGF -> LineFormats.tgf(text, graph);
      case LGL -> LineFormats.lgl(text, graph);
      default -> {
        return fromTable(DelimitedText.parse(text, name), format, graph, range, true);
      }
    }
    return finish(graph, format, range, () -> KEEP);
  }

  private static TopologyFile fromTable(
      DelimitedText table,
      Format format,
      GraphBuilder graph,
      @Nullable Double range,
      boolean told) {
    switch (format) {
      case COORDINATES -> {
        Coordinates coordinates = Coordinates.of(table, graph);
        double[][] points = coordinates.read(graph, range);
        return finish(
            graph, format, range, () -> KEEP + ", or raise the range: " + coordinates.hint(points));
      }
      case ADJACENCY_MATRIX -> new DenseMatrix(table).readLinks(graph);
      case ADJACENCY_LIST -> AdjacencyList.read(table, graph);
      default -> {
        return fromEdges(table, graph, range, null, told);
      }
    }
    return finish(graph, format, range, () -> KEEP);
  }

  private static TopologyFile fromEdges(
      DelimitedText table,
      GraphBuilder graph,
      @Nullable Double range,
      @Nullable List<String> ends,
      boolean told) {
    EdgeList edges = new EdgeList(table, graph, ends);
    edges.read(told);
    boolean certain = told || edges.isStated();
    return finish(
        graph,
        Format.EDGE_LIST,
        range,
        () ->
            certain
                ? KEEP
                : doubt(table, graph)
                    .map(
                        first ->
                            first
                                + "; if the first two columns are the links, say --format edge-list")
                    .orElse(KEEP));
  }

  /** Another reading of a disconnected list of edges that has no header to confirm it. */
  private static Optional<String> doubt(DelimitedText table, GraphBuilder graph) {
    if (mayBeCoordinates(table)) {
      return Optional.of("give --range if the rows are coordinates and not edges");
    }
    if (graph.startsApart()) {
      return Optional.of(
          "name the columns with --ends (ends in a study) if the first row is a header");
    }
    Set<String> firsts = new HashSet<>();
    table.rows().forEach(row -> firsts.add(row.cell(0)));
    return table.width() > 2
            || table.header().isPresent()
            || table.rows().stream().noneMatch(row -> firsts.contains(row.cell(1)))
        ? Optional.of("name the two columns of a link with --ends (ends in a study)")
        : Optional.empty();
  }

  /** Numbers alone, with no first cell repeated: whole coordinates look just like edges. */
  private static boolean mayBeCoordinates(DelimitedText table) {
    Set<String> firsts = new HashSet<>();
    return table.header().isEmpty()
        && table.rows().stream()
            .allMatch(row -> DelimitedText.isNumber(row.cell(1)) && firsts.add(row.cell(0)));
  }

  private static TopologyFile finish(
      GraphBuilder graph, Format format, @Nullable Double range, Supplier<String> remedy) {
    if (range != null && format != Format.COORDINATES) {
      throw new InputException(
          "%s lists its own links (as %s), and a range applies only to a table of coordinates"
              .formatted(graph.file, Ids.of(format)));
    }
    LabelledGraph built = graph.build();
    String leftOut =
        graph.nonLinks().isEmpty()
            ? ""
            : "samd left out " + String.join(" and ", graph.nonLinks()) + "; ";
    return new TopologyFile(
        built, Ids.of(format), List.copyOf(graph.notes), () -> leftOut + remedy.get());
  }
}
