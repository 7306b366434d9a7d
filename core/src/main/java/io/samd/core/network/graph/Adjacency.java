package io.samd.core.network.graph;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** The neighbours of the nodes 0 to m − 1 in a simple undirected graph, as compressed rows. */
@Internal
public final class Adjacency {
  private final int nodes;
  // Empty for a complete graph, whose m² entries are implied.
  private final int[] starts;
  private final int[] adjacent;

  private Adjacency(int nodes, int[] starts, int[] adjacent) {
    this.nodes = nodes;
    this.starts = starts;
    this.adjacent = adjacent;
  }

  /** Drops directions, repeats and self-loops. */
  public static Adjacency of(int nodes, EdgeBuffer edges) {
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
    return new Adjacency(
        nodes, starts, kept == adjacent.length ? adjacent : Arrays.copyOf(adjacent, kept));
  }

  public static Adjacency complete(int nodes) {
    requireNodes(nodes);
    return new Adjacency(nodes, new int[0], new int[0]);
  }

  public static void requireNodes(long nodes) {
    if (nodes < 1) {
      throw new InputException("a network needs at least 1 node, not " + nodes);
    }
    Limits.require("the network", nodes, "nodes", Limits.NODES);
  }

  public int nodes() {
    return nodes;
  }

  public long edges() {
    return starts.length == 0 ? nodes * (nodes - 1L) / 2 : adjacent.length / 2;
  }

  public boolean isComplete() {
    return edges() == nodes * (nodes - 1L) / 2;
  }

  public int degree(int node) {
    Objects.checkIndex(node, nodes);
    return starts.length == 0 ? nodes - 1 : starts[node + 1] - starts[node];
  }

  /** Ascending, as a new array. */
  public int[] neighbours(int node) {
    Objects.checkIndex(node, nodes);
    return starts.length == 0
        ? IntStream.range(0, nodes).filter(other -> other != node).toArray()
        : Arrays.copyOfRange(adjacent, starts[node], starts[node + 1]);
  }

  /** The graph on these nodes, which are ascending and have no neighbours outside them. */
  Adjacency restrictedTo(int[] component) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < component.length; i++) {
      for (int other : neighbours(component[i])) {
        if (other > component[i]) {
          edges.add(i, Arrays.binarySearch(component, other));
        }
      }
    }
    return of(component.length, edges);
  }
}
