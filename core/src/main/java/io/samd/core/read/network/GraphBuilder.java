package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.graph.Adjacency;
import io.samd.core.network.graph.EdgeBuffer;
import io.samd.core.network.graph.LabelledGraph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the nodes and edges of a file by id, and counts what a simple graph leaves out. */
final class GraphBuilder implements MatrixSink {
  private static final double[] NOWHERE = {};
  private static final Pattern ZERO =
      Pattern.compile("(?i)\\s*([+-]?(0+[.,]?0*|[.,]0+)(e[+-]?\\d+)?|false)\\s*");

  final String file;
  final List<String> notes = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();
  private final BitSet declared = new BitSet();
  private final BitSet groups = new BitSet();
  private final BitSet linked = new BitSet();
  private EdgeBuffer edges = new EdgeBuffer();
  private long loops;
  private long directed;
  private long weighted;
  private long weightless;
  private long invisible;
  private long timed;

  private boolean matrix;

  GraphBuilder(String file) {
    this.file = file;
  }

  /** The node with this id, which is added if it is new. */
  int node(String id) {
    String key = normal(id);
    Integer known = indices.putIfAbsent(key, labels.size());
    if (known != null) {
      return known;
    }
    if (labels.size() == Limits.NODES) {
      throw new InputException(
          file + " has more than the limit of " + Numbers.count(Limits.NODES) + " nodes");
    }
    if (labels.size() % 65_536 == 0) {
      requireRoom(labels.size());
    }
    labels.add(key);
    positions.add(NOWHERE);
    return labels.size() - 1;
  }

  boolean has(String id) {
    return indices.containsKey(normal(id));
  }

  private static String normal(String id) {
    return Normalizer.normalize(id.strip(), Normalizer.Form.NFC);
  }

  /** A node that the file lists. Once one is listed, every end of an edge must be. */
  int declare(@Nullable String id, int line) {
    if (id == null || id.isBlank()) {
      throw error(line, "a node has no id");
    }
    int node = node(id);
    if (declared.get(node)) {
      throw error(line, "two nodes have the id " + quote(id));
    }
    declared.set(node);
    return node;
  }

  /** The nodes 1 to {@code count}, at the indices 0 to count − 1. */
  void declareNumbered(long count) {
    Limits.require(file, count, "nodes", Limits.NODES);
    requireRoom(count);
    for (int id = 1; id <= count; id++) {
      declare(Integer.toString(id), 1);
    }
  }

  private void requireRoom(long nodes) {
    Limits.requireMemory("reading " + file, 250.0 * nodes);
  }

  int nodes() {
    return labels.size();
  }

  List<String> labels() {
    return labels;
  }

  void label(int node, @Nullable String label) {
    if (label != null && !label.isBlank()) {
      labels.set(node, label.strip());
    }
  }

  /** Places the node, if both values are numbers. A position serves only to draw the graph. */
  void place(int node, @Nullable String x, @Nullable String y) {
    if (x == null || y == null) {
      return;
    }
    try {
      place(node, new double[] {Double.parseDouble(x), Double.parseDouble(y)});
    } catch (NumberFormatException e) {
      place(node, NOWHERE);
    }
  }

  void place(int node, double[] position) {
    positions.set(node, Arrays.stream(position).allMatch(Double::isFinite) ? position : NOWHERE);
  }

  /** Sets the label and the position from attributes under their usual lower-case names. */
  void describe(int node, Map<String, String> attributes) {
    label(node, attributes.getOrDefault("label", attributes.get("name")));
    place(node, attributes.get("x"), attributes.get("y"));
    place(node, attributes.get("lon"), attributes.get("lat"));
    place(node, attributes.get("longitude"), attributes.get("latitude"));
  }

  /** A box that an editor draws around other nodes. It is a node only if an edge ends at it. */
  void group(int node) {
    groups.set(node);
  }

  void edge(@Nullable String from, @Nullable String to, @Nullable String weight, int line) {
    if (from == null || to == null || from.isBlank() || to.isBlank()) {
      throw error(line, "an edge lacks its source or its target");
    }
    edge(node(from), node(to), weight);
  }

  /** An edge with its weight as the file writes it, if it has one. A weight of 0 is no link. */
  void edge(int from, int to, @Nullable String weight) {
    if (weight != null && isZero(weight)) {
      weightless += from == to ? 0 : 1;
    } else {
      weighted += weight == null ? 0 : 1;
      edge(from, to);
    }
  }

  static boolean isZero(String weight) {
    return ZERO.matcher(weight).matches();
  }

  /** An edge that only steers a drawing, and is no link. */
  void invisibleEdge() {
    invisible++;
  }

  /** Counts an edge that exists only at some times. */
  void countTimed() {
    timed++;
  }

  /** What the file lists and is no link, as in "6 links of weight 0". */
  List<String> nonLinks() {
    List<String> kinds = new ArrayList<>();
    count(kinds, weightless, "link");
    kinds.replaceAll(links -> links + " of weight 0");
    count(kinds, invisible, "invisible edge");
    return kinds;
  }

  /** The weight among attributes under their lower-case names. */
  static @Nullable String weightIn(Map<String, String> attributes) {
    return attributes.getOrDefault("weight", attributes.get("value"));
  }

  void edge(int from, int to) {
    linked.set(from);
    linked.set(to);
    if (from == to) {
      loops++;
    } else {
      edges.add(from, to);
    }
  }

  void edges(EdgeBuffer all) {
    edges = all;
  }

  @Override
  public void size(int rows, List<String> names) {
    declareNumbered(rows);
    for (int node = 0; node < names.size(); node++) {
      label(node, names.get(node));
    }
  }

  /** An entry of an adjacency matrix, where each edge is expected twice. */
  @Override
  public void entry(int row, int column, double value) {
    matrix = true;
    if (value != 0 && Double.isFinite(value)) {
      edge(row, column);
      weighted += value != 1 && row != column ? 1 : 0;
    }
  }

  /** Whether the first two nodes touch no other, as when a header was taken for an edge. */
  boolean startsApart() {
    return IntStream.range(0, edges.size()).anyMatch(edge -> edges.from(edge) > 1)
        && IntStream.range(0, edges.size())
            .allMatch(edge -> (edges.from(edge) > 1) == (edges.to(edge) > 1));
  }

  void countDirected(long count) {
    directed += count;
  }

  /** Counts a value on a link, such as a length, of which 0 does not mean that there is no link. */
  void countWeighted() {
    weighted++;
  }

  /** Tells the user what was dropped or assumed in this file. */
  void note(String line) {
    notes.add(file + ": " + line);
  }

  InputException error(String cause) {
    return new InputException(file + ": " + cause);
  }

  InputException error(int line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }

  void requireDepth(int depth, int line) {
    if (depth > Limits.NESTING) {
      throw error(line, "nested more deeply than the limit of " + Limits.NESTING + " levels");
    }
  }

  LabelledGraph build() {
    if (labels.isEmpty()) {
      throw new InputException(file + " has no nodes");
    }
    int unknown = declared.nextClearBit(0);
    if (!declared.isEmpty() && unknown < labels.size()) {
      throw error(
          "an edge ends at %s, which is not the id of any node"
              .formatted(quote(labels.get(unknown))));
    }
    boolean placed = positions.stream().anyMatch(position -> position.length > 0);
    Adjacency graph = Adjacency.of(labels.size(), edges);
    groups.andNot(linked);
    List<String> dropped = nonLinks();
    count(dropped, matrix ? Math.max(0, 2 * graph.edges() - edges.size()) : directed, "direction");
    count(dropped, matrix ? 0 : edges.size() - graph.edges(), "parallel edge");
    count(dropped, loops, "self-loop");
    count(dropped, matrix && weighted > 0 ? graph.edges() : weighted, "link weight");
    count(dropped, groups.cardinality(), "group frame");
    if (!dropped.isEmpty()) {
      note("dropped " + String.join(", ", dropped));
    }
    if (timed > 0) {
      note(
          "dropped the times of %s of this dynamic graph's edges; all were read as present at once"
              .formatted(Numbers.count(timed)));
    }
    if (matrix && weighted > 0 && graph.nodes() > 2 && graph.isComplete()) {
      note("every pair of nodes has an entry, and so is linked; write 0 where there is no link");
    }
    String[] ids = new String[labels.size()];
    indices.forEach((id, node) -> ids[node] = id);
    LabelledGraph all =
        new LabelledGraph(graph, List.of(ids), labels, placed ? positions : List.of());
    return groups.isEmpty()
        ? all
        : all.restrictedTo(
            IntStream.range(0, graph.nodes()).filter(node -> !groups.get(node)).toArray());
  }

  private static void count(List<String> into, long count, String thing) {
    if (count > 0) {
      into.add(Numbers.count(count) + " " + thing + (count == 1 ? "" : "s"));
    }
  }
}
