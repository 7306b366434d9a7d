package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable undirected graph on the nodes 0 to m − 1, with no self-loops or parallel edges. */
public final class Topology {
  private final int nodes;
  // Empty for a complete graph, whose m² entries are implied.
  private final int[] starts;
  private final int[] adjacent;
  private final List<String> labels;
  private final double @Nullable [][] coordinates;

  private Topology(
      int nodes,
      int[] starts,
      int[] adjacent,
      List<String> labels,
      double @Nullable [][] coordinates) {
    this.nodes = nodes;
    this.starts = starts;
    this.adjacent = adjacent;
    this.labels = labels;
    this.coordinates = coordinates;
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
            "the edge "
                + Arrays.toString(edge)
                + " is not a pair of nodes from 0 to "
                + (nodes - 1));
      }
      buffer.add(edge[0], edge[1]);
    }
    return of(nodes, buffer);
  }

  @Internal
  public static Topology of(int nodes, EdgeBuffer edges) {
    requireNodes(nodes);
    int[] starts = new int[nodes + 1];
    for (int e = 0; e < edges.size(); e++) {
      starts[edges.from(e) + 1]++;
      starts[edges.to(e) + 1]++;
    }
    for (int i = 0; i < nodes; i++) {
      starts[i + 1] += starts[i];
    }
    int[] adjacent = new int[starts[nodes]];
    int[] next = starts.clone();
    for (int e = 0; e < edges.size(); e++) {
      adjacent[next[edges.from(e)]++] = edges.to(e);
      adjacent[next[edges.to(e)]++] = edges.from(e);
    }
    int kept = 0;
    for (int i = 0; i < nodes; i++) {
      int from = starts[i];
      Arrays.sort(adjacent, from, next[i]);
      starts[i] = kept;
      for (int at = from; at < next[i]; at++) {
        if (adjacent[at] != i && (kept == starts[i] || adjacent[kept - 1] != adjacent[at])) {
          adjacent[kept++] = adjacent[at];
        }
      }
    }
    starts[nodes] = kept;
    Limits.require("the network", kept / 2, "edges", Limits.EDGES);
    return new Topology(
        nodes,
        starts,
        kept == adjacent.length ? adjacent : Arrays.copyOf(adjacent, kept),
        List.of(),
        null);
  }

  static Topology complete(int nodes) {
    requireNodes(nodes);
    return new Topology(nodes, new int[0], new int[0], List.of(), null);
  }

  static void requireNodes(long nodes) {
    if (nodes < 1) {
      throw new InputException("a network needs at least 1 node, not " + nodes);
    }
    Limits.require("the network", nodes, "nodes", Limits.NODES);
  }

  /** The same graph with a label for each node (or none), and a position for each (or null). */
  @Internal
  public Topology described(List<String> labels, double @Nullable [][] coordinates) {
    return new Topology(nodes, starts, adjacent, List.copyOf(labels), coordinates);
  }

  /** The number of nodes, m. */
  public int nodes() {
    return nodes;
  }

  /** The number of edges. */
  public long edges() {
    return starts.length == 0 ? nodes * (nodes - 1L) / 2 : adjacent.length / 2;
  }

  /** The number of the node's neighbours. */
  public int degree(int node) {
    Objects.checkIndex(node, nodes);
    return starts.length == 0 ? nodes - 1 : starts[node + 1] - starts[node];
  }

  /** The node's neighbours in ascending order, as a new array. */
  public int[] neighbours(int node) {
    Objects.checkIndex(node, nodes);
    return starts.length == 0
        ? IntStream.range(0, nodes).filter(other -> other != node).toArray()
        : Arrays.copyOfRange(adjacent, starts[node], starts[node + 1]);
  }

  /** The node's name in its file, or else its number. Labels need not be distinct. */
  public String label(int node) {
    return labels.isEmpty() ? Integer.toString(Objects.checkIndex(node, nodes)) : labels.get(node);
  }

  /** The node's position {x, y} (or longitude and latitude), if it has one. */
  public Optional<double[]> position(int node) {
    return coordinates == null || coordinates[node].length < 2
        ? Optional.empty()
        : Optional.of(Arrays.copyOf(coordinates[node], 2));
  }

  boolean isComplete() {
    return edges() == nodes * (nodes - 1L) / 2;
  }

  /** The graph on these nodes, which are ascending and have no neighbours outside them. */
  @Internal
  public Topology restrictedTo(int[] component) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < component.length; i++) {
      for (int other : neighbours(component[i])) {
        if (other > component[i]) {
          edges.add(i, Arrays.binarySearch(component, other));
        }
      }
    }
    double[][] all = coordinates;
    return of(component.length, edges)
        .described(
            Arrays.stream(component).mapToObj(this::label).toList(),
            all == null
                ? null
                : Arrays.stream(component).mapToObj(node -> all[node]).toArray(double[][]::new));
  }
}
