package io.samd.core.network;

import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.fastest.FastestMixing;
import io.samd.core.network.spectrum.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts weights on a graph's edges, and the rest of each row on the diagonal. */
final class Weighting {
  interface EdgeWeight {
    double of(int i, int j);
  }

  private Weighting() {}

  static MixingMatrix matrix(Topology graph, Weights rule) {
    MixingMatrix w = new MixingMatrix(graph.nodes(), local(graph, rule), 0);
    return rule == Weights.FASTEST ? fastest(graph, w) : w;
  }

  private static MixingMatrix fastest(Topology graph, MixingMatrix metropolis) {
    Limits.require(
        "for weights: fastest, this network", graph.nodes(), "nodes", Limits.FASTEST_NODES);
    Limits.require(
        "for weights: fastest, this network", graph.edges(), "edges", Limits.FASTEST_EDGES);
    Limits.requireMemory(
        "weights: fastest",
        8 * Math.pow((double) graph.edges(), 2) + 250 * Math.pow(graph.nodes(), 2));
    int[][] edges =
        IntStream.range(0, graph.nodes())
            .boxed()
            .flatMap(
                i ->
                    Arrays.stream(graph.neighbours(i))
                        .filter(j -> j > i)
                        .mapToObj(j -> new int[] {i, j}))
            .toArray(int[][]::new);
    // Halved weights have at least half the gap, and lie well inside the constraints.
    double[] start =
        Arrays.stream(edges).mapToDouble(edge -> metropolis.get(edge[0], edge[1]) / 2).toArray();
    FastestMixing solved =
        new FastestMixing(graph.nodes(), edges, start, (1 - metropolis.lambda2()) / 2);
    double[] weights = solved.weights();
    double[][] upper = new double[graph.nodes()][graph.nodes()];
    for (int e = 0; e < edges.length; e++) {
      upper[edges[e][0]][edges[e][1]] = weights[e];
    }
    double floor = Math.max(0, 1 - solved.gapCeiling());
    MixingMatrix found =
        new MixingMatrix(
            graph.nodes(), fill(graph, (i, j) -> upper[Math.min(i, j)][Math.max(i, j)]), floor);
    // The solver stops just short of the optimum, where Metropolis may already be.
    return found.lambda2() <= metropolis.lambda2()
        ? found
        : new MixingMatrix(graph.nodes(), fill(graph, metropolis::get), floor);
  }

  /** The rules in which a node needs only its neighbours' degrees, or the largest. */
  private static SparseMatrix local(Topology graph, Weights rule) {
    int[] degrees = new int[graph.nodes()];
    int largest = 0;
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = graph.degree(i);
      largest = Math.max(largest, degrees[i]);
    }
    double even = 1.0 / (1 + largest);
    return fill(
        graph,
        switch (rule) {
          case METROPOLIS, FASTEST -> (i, j) -> 1.0 / (1 + Math.max(degrees[i], degrees[j]));
          case LAZY_METROPOLIS -> (i, j) -> 0.5 / (1 + Math.max(degrees[i], degrees[j]));
          case MAX_DEGREE -> (i, j) -> even;
        });
  }

  static SparseMatrix fill(Topology graph, EdgeWeight weight) {
    int nodes = graph.nodes();
    Limits.require("the network", graph.edges(), "edges", Limits.EDGES);
    int entries = (int) (2 * graph.edges() + nodes);
    Limits.requireMemory(
        "a network of " + Numbers.count(graph.edges()) + " edges", 16.0 * entries + 80.0 * nodes);
    int[] starts = new int[nodes + 1];
    int[] columns = new int[entries];
    double[] values = new double[entries];
    for (int i = 0; i < nodes; i++) {
      int[] around = graph.neighbours(i);
      int diagonal = starts[i] - Arrays.binarySearch(around, i) - 1;
      double rest = 1;
      double lost = 0;
      for (int k = 0; k < around.length; k++) {
        int at = starts[i] + k + (around[k] > i ? 1 : 0);
        columns[at] = around[k];
        values[at] = weight.of(i, around[k]);
        // Kahan's sum, so that a hub's row adds up to 1 as exactly as a leaf's.
        double term = values[at] + lost;
        double after = rest - term;
        lost = term - (rest - after);
        rest = after;
      }
      columns[diagonal] = i;
      values[diagonal] = Math.abs(rest) < 1e-15 ? 0 : rest;
      starts[i + 1] = starts[i] + around.length + 1;
    }
    return new SparseMatrix(starts, columns, values);
  }
}
