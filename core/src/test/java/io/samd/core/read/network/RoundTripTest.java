package io.samd.core.read.network;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.network.graph.LabelledGraph;
import io.samd.core.read.text.TextFile;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.csv.CSVExporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.json.JSONExporter;

/** JGraphT's exporters write the files, so that a reader cannot share a mistake with its writer. */
class RoundTripTest {
  enum Writer {
    GRAPHML,
    GEXF,
    GML,
    DOT,
    JSON,
    DIMACS,
    EDGES,
    SEMICOLONS,
    TABS,
    NEIGHBOURS,
    MATRIX,
    MATRIX_MARKET
  }

  @Property(tries = 600, seed = "5")
  void aRandomGraphIsReadBackEdgeForEdge(
      @ForAll Writer writer, @ForAll @IntRange(min = 2, max = 30) int nodes, @ForAll long seed) {
    Random random = new Random(seed);
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    double density = Math.pow(random.nextDouble(), 2);
    for (int i = 1; i <= nodes; i++) {
      graph.addVertex(i);
      for (int j = 1, parent = 1 + random.nextInt(Math.max(1, i - 1)); j < i; j++) {
        if (j == parent || random.nextDouble() < density) {
          graph.addEdge(j, i);
        }
      }
    }
    String text =
        write(writer, graph)
            .replace("\r", "")
            .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    Charset charset =
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)
            .get(random.nextInt(3));
    LabelledGraph read =
        TopologyFile.parse(TextFile.decode(text.getBytes(charset), "f"), "f", null, null, null)
            .graph();

    assertThat(read.links().nodes()).isEqualTo(nodes);
    assertThat(read.links().edges()).isEqualTo(graph.edgeSet().size());
    for (int i = 0; i < nodes; i++) {
      for (int j : read.links().neighbours(i)) {
        assertThat(
                graph.containsEdge(Integer.valueOf(read.label(i)), Integer.valueOf(read.label(j))))
            .isTrue();
      }
    }
  }

  private static String write(Writer writer, Graph<Integer, DefaultEdge> graph) {
    int nodes = graph.vertexSet().size();
    return switch (writer) {
      case GRAPHML -> export(new GraphMLExporter<>(), graph);
      case GEXF -> export(new GEXFExporter<>(String::valueOf, String::valueOf), graph);
      case GML -> export(new GmlExporter<>(), graph);
      case DOT -> export(new DOTExporter<>(), graph);
      case JSON -> export(new JSONExporter<>(), graph);
      case DIMACS -> export(new DIMACSExporter<>(), graph);
      case EDGES -> export(new CSVExporter<>(String::valueOf, CSVFormat.EDGE_LIST, ' '), graph);
      case SEMICOLONS ->
          "Source;Target\n"
              + export(new CSVExporter<>(String::valueOf, CSVFormat.EDGE_LIST, ';'), graph);
      case TABS -> export(new CSVExporter<>(String::valueOf, CSVFormat.EDGE_LIST, '\t'), graph);
      case NEIGHBOURS ->
          export(new CSVExporter<>(String::valueOf, CSVFormat.ADJACENCY_LIST, ','), graph);
      case MATRIX ->
          graph.vertexSet().stream()
              .map(
                  i ->
                      graph.vertexSet().stream()
                          .map(j -> graph.containsEdge(i, j) ? "1" : "0")
                          .collect(Collectors.joining(",")))
              .collect(Collectors.joining("\n"));
      case MATRIX_MARKET ->
          "%%MatrixMarket matrix coordinate pattern symmetric\n"
              + nodes
              + " "
              + nodes
              + " "
              + graph.edgeSet().size()
              + "\n"
              + write(Writer.EDGES, graph);
    };
  }

  private static String export(
      GraphExporter<Integer, DefaultEdge> exporter, Graph<Integer, DefaultEdge> graph) {
    StringWriter text = new StringWriter();
    exporter.exportGraph(graph, text);
    return text.toString();
  }
}
