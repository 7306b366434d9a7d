package com.example.sensors;

import io.samd.core.network.Topology;

/** Each link weighs 1/(dᵢ + dⱼ), which its two ends can work out alone. */
final class MyWeights {
  private MyWeights() {}

  static double[][] of(Topology graph) {
    double[][] w = new double[graph.nodes()][graph.nodes()];
    for (int i = 0; i < w.length; i++) {
      w[i][i] = 1;
      for (int j : graph.neighbours(i)) {
        w[i][j] = 1.0 / (graph.degree(i) + graph.degree(j));
        w[i][i] -= w[i][j];
      }
    }
    return w;
  }
}
