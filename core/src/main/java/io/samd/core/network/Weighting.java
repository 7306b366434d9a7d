package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.spectrum.SparseMatrix;
import java.util.Arrays;

/** Puts weights on a graph's edges, and the rest of each row on the diagonal. */
final class Weighting {
  interface EdgeWeight {
    double of(int i, int j);
  }

  private Weighting() {}

  static SparseMatrix apply(Topology graph, Weights rule) {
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
          case METROPOLIS -> (i, j) -> 1.0 / (1 + Math.max(degrees[i], degrees[j]));
          case LAZY_METROPOLIS -> (i, j) -> 0.5 / (1 + Math.max(degrees[i], degrees[j]));
          case MAX_DEGREE -> (i, j) -> even;
          case FASTEST -> throw new InputException("weights: fastest is not available yet");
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
