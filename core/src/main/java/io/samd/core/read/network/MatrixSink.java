package io.samd.core.read.network;

import java.util.List;

/** Takes a square matrix from a reader: first its size, then its entries, counted from 0. */
interface MatrixSink {
  void size(int rows, List<String> labels);

  void entry(int row, int column, double value);
}
