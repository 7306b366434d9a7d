package io.samd.core.network.fastest;

import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Maximise the gap g over edge weights w, where L(w) is their Laplacian, J = 11ᵀ/m and P = I − J:
 *
 * <pre>
 *   L(w) − gP + J ⪰ 0,   (2 − g)P − L(w) + J ⪰ 0,   w ≥ 0,   1 − diag L(w) ≥ 0.
 * </pre>
 *
 * The variables y are the weights and then g.
 */
final class MixingProgram {
  private final int nodes;
  private final int[][] edges;

  MixingProgram(int nodes, int[][] edges) {
    this.nodes = nodes;
    this.edges = edges;
  }

  /** The four left-hand sides at y; with {@code constant} 0, how they change along y. */
  Cone slack(double[] y, double constant) {
    double gap = y[edges.length];
    double[][] top = new double[nodes][nodes];
    double[][] bottom = new double[nodes][nodes];
    double[] linear = Arrays.copyOf(y, edges.length + nodes);
    for (int i = 0; i < nodes; i++) {
      Arrays.fill(top[i], (constant + gap) / nodes);
      Arrays.fill(bottom[i], (gap - constant) / nodes);
      top[i][i] -= gap;
      bottom[i][i] += 2 * constant - gap;
      linear[edges.length + i] = constant;
    }
    for (int e = 0; e < edges.length; e++) {
      for (int side = 0; side < 2; side++) {
        int i = edges[e][side];
        int j = edges[e][1 - side];
        top[i][i] += y[e];
        top[i][j] -= y[e];
        bottom[i][i] -= y[e];
        bottom[i][j] += y[e];
        linear[edges.length + i] -= y[e];
      }
    }
    return new Cone(top, bottom, linear);
  }

  /** The derivative of ⟨x, slack(y)⟩ in y. */
  double[] adjoint(Cone x) {
    double[] result = new double[edges.length + 1];
    for (int e = 0; e < edges.length; e++) {
      result[e] =
          pull(x, e)
              + x.linear[e]
              - x.linear[edges.length + edges[e][0]]
              - x.linear[edges.length + edges[e][1]];
    }
    result[edges.length] = -centredTrace(x.top) - centredTrace(x.bottom);
    return result;
  }

  /**
   * The upper triangle of the matrix of d ↦ adjoint(x·slack(d, 0)·inverse), where variables of one
   * group move together.
   */
  void newtonMatrix(Cone x, Cone inverse, int[] group, double[][] into) {
    for (double[] row : into) {
      Arrays.fill(row, 0);
    }
    double[] unit = new double[edges.length + 1];
    unit[edges.length] = 1;
    double[] last = adjoint(x.sandwich(slack(unit, 0), inverse));
    for (int e = 0; e < edges.length; e++) {
      int i = edges[e][0];
      int j = edges[e][1];
      double[] a = Vectors.difference(x.top[i], x.top[j]);
      double[] b = Vectors.difference(inverse.top[i], inverse.top[j]);
      double[] c = Vectors.difference(x.bottom[i], x.bottom[j]);
      double[] d = Vectors.difference(inverse.bottom[i], inverse.bottom[j]);
      double[] shared = new double[nodes];
      for (int end : edges[e]) {
        shared[end] = x.linear[edges.length + end] * inverse.linear[edges.length + end];
      }
      double[] row = into[group[e]];
      for (int f = 0; f < edges.length; f++) {
        if (group[f] < group[e]) {
          continue;
        }
        int k = edges[f][0];
        int l = edges[f][1];
        row[group[f]] +=
            (a[k] - a[l]) * (b[k] - b[l]) + (c[k] - c[l]) * (d[k] - d[l]) + shared[k] + shared[l];
      }
      row[group[e]] += x.linear[e] * inverse.linear[e];
      row[row.length - 1] += last[e];
    }
    into[into.length - 1][into.length - 1] = last[edges.length];
  }

  /**
   * A gap that no weights exceed, by weak duality, from any x in the cone. For X, Y ⪰ 0 and prices
   * v ≥ 0 with vᵢ + vⱼ ≥ (eᵢ − eⱼ)ᵀ(X − Y)(eᵢ − eⱼ) on each edge, g·⟨X + Y, P⟩ ≤ 2⟨Y, P⟩ + Σv. The
   * prices are raised here until that holds, so the bound does not rest on the solver's
   * convergence.
   */
  double gapCeiling(Cone x) {
    double[] prices = Arrays.copyOfRange(x.linear, edges.length, x.linear.length);
    for (int e = 0; e < edges.length; e++) {
      double lacking = Math.max(0, pull(x, e) - prices[edges[e][0]] - prices[edges[e][1]]);
      for (int end : edges[e]) {
        prices[end] += lacking / 2;
      }
    }
    return (2 * centredTrace(x.bottom) + Arrays.stream(prices).sum())
        / (centredTrace(x.top) + centredTrace(x.bottom));
  }

  private double pull(Cone x, int edge) {
    int i = edges[edge][0];
    int j = edges[edge][1];
    return x.top[i][i]
        + x.top[j][j]
        - 2 * x.top[i][j]
        - (x.bottom[i][i] + x.bottom[j][j] - 2 * x.bottom[i][j]);
  }

  private double centredTrace(double[][] x) {
    return IntStream.range(0, nodes)
        .mapToDouble(i -> x[i][i] - Arrays.stream(x[i]).sum() / nodes)
        .sum();
  }
}
