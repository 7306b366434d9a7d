package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.network.graph.Adjacency;
import io.samd.core.network.graph.EdgeBuffer;
import io.samd.core.network.spectrum.SparseMatrix;
import java.util.Arrays;

/** Checks a user's own W. Messages count rows and columns from 1. */
final class GivenMatrix {
  private static final double TOLERANCE = 1e-7;

  private GivenMatrix() {}

  static MixingMatrix of(double[][] rows) {
    int size = rows.length;
    Adjacency.requireNodes(size);
    int entries = 0;
    for (int i = 0; i < size; i++) {
      if (rows[i].length != size) {
        throw new InputException(
            "W is not square: it has %s rows, and row %s has %s entries"
                .formatted(size, i + 1, rows[i].length));
      }
      for (double entry : rows[i]) {
        entries += entry != 0 ? 1 : 0;
      }
    }
    SparseMatrix given = new SparseMatrix(new int[size + 1], new int[entries], new double[entries]);
    for (int i = 0, at = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (rows[i][j] != 0) {
          given.columns[at] = j;
          given.values[at++] = rows[i][j];
        }
      }
      given.starts[i + 1] = at;
    }
    return of(given);
  }

  static MixingMatrix of(SparseMatrix given) {
    int size = given.size();
    requireFinite(given);
    requireSymmetric(given);
    Topology graph = support(given);
    requireRowSums(given);
    Components components = new Components(graph);
    if (components.count() > 1) {
      throw new InputException(
          "W is disconnected, so its nodes can never agree: " + components.describe());
    }
    if (graph.isComplete()
        && Arrays.stream(given.values).allMatch(entry -> Math.abs(entry * size - 1) < 1e-14)) {
      return new MixingMatrix(size, null, 0);
    }
    MixingMatrix w =
        new MixingMatrix(
            size,
            size == 1
                ? null
                : Weighting.fill(graph, (i, j) -> (given.get(i, j) + given.get(j, i)) / 2),
            0);
    if (!(w.lambda2() < 1)) {
      throw new InputException(
          "W does not mix: its λ₂ is "
              + Numbers.brief(w.lambda2())
              + " and must be below 1"
              + (w.nonNegative() && w.lambdaMin() < -0.999
                  ? "; it has the eigenvalue -1, which weight on the diagonal would cure"
                  : ""));
    }
    return w;
  }

  private static void requireFinite(SparseMatrix w) {
    for (int i = 0; i < w.size(); i++) {
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        if (!Double.isFinite(w.values[at])) {
          throw new InputException("W must be finite, but " + entry(w, i, w.columns[at]));
        }
        // No entry of a symmetric matrix exceeds its largest eigenvalue.
        if (Math.abs(w.values[at]) > 1e6) {
          throw new InputException(
              "W must hold weights that sum to 1, but " + entry(w, i, w.columns[at]));
        }
      }
    }
  }

  private static void requireSymmetric(SparseMatrix w) {
    for (int i = 0; i < w.size(); i++) {
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        int j = w.columns[at];
        if (Math.abs(w.values[at] - w.get(j, i)) > TOLERANCE) {
          throw new InputException(
              "W is not symmetric: " + entry(w, i, j) + " but " + entry(w, j, i));
        }
      }
    }
  }

  /** The graph of the entries that are not zero. */
  static Topology support(SparseMatrix w) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < w.size(); i++) {
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        if (w.values[at] + w.get(w.columns[at], i) != 0) {
          edges.add(i, w.columns[at]);
        }
      }
    }
    return Topology.of(w.size(), edges);
  }

  private static void requireRowSums(SparseMatrix w) {
    for (int i = 0; i < w.size(); i++) {
      double sum = Arrays.stream(w.values, w.starts[i], w.starts[i + 1]).sum();
      if (Math.abs(sum - 1) > TOLERANCE) {
        String hint =
            Math.abs(sum - 1) < 0.02 ? "; write more digits, or fractions such as 1/3" : "";
        throw new InputException(
            "the rows of W must sum to 1, but row %s sums to %s%s"
                .formatted(i + 1, Numbers.digits(sum, 10), hint));
      }
    }
  }

  private static String entry(SparseMatrix w, int i, int j) {
    return "row " + (i + 1) + ", column " + (j + 1) + " is " + w.get(i, j);
  }
}
