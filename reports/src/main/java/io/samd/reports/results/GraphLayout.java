package io.samd.reports.results;

import io.samd.core.network.Topology;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Places a connected graph's nodes in the plane, so that distances there follow the hops between
 * them: stress majorisation (Gansner, Koren and North, 2004), from the slowest eigenvectors of W.
 */
final class GraphLayout {
  private static final int SWEEPS = 120;

  private GraphLayout() {}

  static boolean located(Topology graph) {
    return IntStream.range(0, graph.nodes()).allMatch(node -> graph.position(node).isPresent());
  }

  /** A point {x, y} for each node: its own position where every node has one. */
  static double[][] of(Topology graph, double[][] eigenvectors) {
    int m = graph.nodes();
    if (located(graph)) {
      return IntStream.range(0, m)
          .mapToObj(node -> graph.position(node).orElseThrow())
          .toArray(double[][]::new);
    }
    // The jitter parts nodes that symmetry gives the same entries.
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[m][2];
    for (int i = 0; i < m; i++) {
      for (int axis = 0; axis < 2; axis++) {
        points[i][axis] =
            (axis + 1 < m ? eigenvectors[axis + 1][i] * m : 0) + 0.01 * random.nextDouble();
      }
    }
    int[][] neighbours = IntStream.range(0, m).mapToObj(graph::neighbours).toArray(int[][]::new);
    int[][] hops =
        IntStream.range(0, m).mapToObj(node -> hopsFrom(node, neighbours)).toArray(int[][]::new);
    for (int sweep = 0; sweep < SWEEPS && m > 1; sweep++) {
      for (int i = 0; i < m; i++) {
        points[i] = relaxed(i, points, hops[i]);
      }
    }
    return points;
  }

  /** The mean of where each other node would have this one, with near nodes weighing more. */
  private static double[] relaxed(int i, double[][] points, int[] hops) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int j = 0; j < points.length; j++) {
      if (hops[j] > 0) {
        double dx = points[i][0] - points[j][0];
        double dy = points[i][1] - points[j][1];
        double stretch = hops[j] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double weight = 1.0 / hops[j] / hops[j];
        x += weight * (points[j][0] + stretch * dx);
        y += weight * (points[j][1] + stretch * dy);
        total += weight;
      }
    }
    return new double[] {x / total, y / total};
  }

  private static int[] hopsFrom(int source, int[][] neighbours) {
    int[] hops = new int[neighbours.length];
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : neighbours[node]) {
        if (hops[next] == 0 && next != source) {
          hops[next] = hops[node] + 1;
          queue.add(next);
        }
      }
    }
    return hops;
  }
}
