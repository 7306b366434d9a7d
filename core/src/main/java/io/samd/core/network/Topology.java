package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.network.graph.Adjacency;
import io.samd.core.network.graph.EdgeBuffer;
import io.samd.core.network.graph.LabelledGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An immutable undirected graph on the nodes 0 to m − 1, with no self-loops or parallel edges. */
public final class Topology {
  private final LabelledGraph graph;

  Topology(LabelledGraph graph) {
    this.graph = graph;
  }

  private Topology(Adjacency links) {
    this(new LabelledGraph(links, List.of(), List.of(), List.of()));
  }

  /**
   * The graph with these pairs of nodes as edges. Directions, repeats and self-loops are dropped.
   */
  public static Topology of(int nodes, int[][] edges) {
    EdgeBuffer buffer = new EdgeBuffer();
    for (int[] edge : edges) {
      if (edge.length != 2
          || Math.min(edge[0], edge[1]) < 0
          || Math.max(edge[0], edge[1]) >= nodes) {
        throw new InputException(
            "the edge %s is not a pair of nodes from 0 to %s"
                .formatted(Arrays.toString(edge), nodes - 1));
      }
      buffer.add(edge[0], edge[1]);
    }
    return of(nodes, buffer);
  }

  static Topology of(int nodes, EdgeBuffer edges) {
    return new Topology(Adjacency.of(nodes, edges));
  }

  static Topology complete(int nodes) {
    return new Topology(Adjacency.complete(nodes));
  }

  /** The same graph with a label and a position for each node, or with none. */
  Topology described(List<String> labels, List<double[]> positions) {
    return new Topology(
        new LabelledGraph(graph.links(), List.of(), List.copyOf(labels), positions));
  }

  /** The number of nodes, m. */
  public int nodes() {
    return graph.links().nodes();
  }

  /** The number of edges. */
  public long edges() {
    return graph.links().edges();
  }

  /** The number of the node's neighbours. */
  public int degree(int node) {
    return graph.links().degree(node);
  }

  /** The node's neighbours in ascending order, as a new array. */
  public int[] neighbours(int node) {
    return graph.links().neighbours(node);
  }

  /** The node's name in its file, or else its number. Labels need not be distinct. */
  public String label(int node) {
    return graph.label(node);
  }

  /** The node's position {x, y} (or longitude and latitude), if it has one. */
  public Optional<double[]> position(int node) {
    return graph.positions().isEmpty() || graph.positions().get(node).length < 2
        ? Optional.empty()
        : Optional.of(Arrays.copyOf(graph.positions().get(node), 2));
  }

  LabelledGraph labelled() {
    return graph;
  }

  boolean isComplete() {
    return graph.links().isComplete();
  }
}
