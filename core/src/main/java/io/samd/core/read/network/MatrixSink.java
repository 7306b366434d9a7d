package io.samd.core.read.network;

import java.util.List;

/** Takes a square matrix from a reader: first its size, then its entries, counted from 0. */
interface MatrixSink {
  void size(int rows, List<String> labels);

  void entry(int row, int column, double value);

  /** Reads the matrix as the adjacency matrix of a graph. */
  static MatrixSink into(GraphBuilder graph) {
    return new MatrixSink() {
      @Override
      public void size(int rows, List<String> labels) {
        graph.declareNumbered(rows);
        for (int node = 0; node < labels.size(); node++) {
          graph.label(node, labels.get(node));
        }
      }

      @Override
      public void entry(int row, int column, double value) {
        graph.entry(row, column, value);
      }
    };
  }
}
