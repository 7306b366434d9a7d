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
            "W is not square: it has "
                + size
                + " rows, and row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " entries");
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
    Topology graph = symmetricSupport(given);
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

  private static Topology symmetricSupport(SparseMatrix w) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < w.size(); i++) {
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        int j = w.columns[at];
        if (Math.abs(w.values[at] - w.get(j, i)) > TOLERANCE) {
          throw new InputException(
              "W is not symmetric: " + entry(w, i, j) + " but " + entry(w, j, i));
        }
        if (w.values[at] + w.get(j, i) != 0) {
          edges.add(i, j);
        }
      }
    }
    return Topology.of(w.size(), edges);
  }

  private static void requireRowSums(SparseMatrix w) {
    for (int i = 0; i < w.size(); i++) {
      double sum = Arrays.stream(w.values, w.starts[i], w.starts[i + 1]).sum();
      if (Math.abs(sum - 1) > TOLERANCE) {
        throw new InputException(
            "the rows of W must sum to 1, but row "
                + (i + 1)
                + " sums to "
                + Numbers.digits(sum, 10)
                + (Math.abs(sum - 1) < 0.02
                    ? "; write more digits, or fractions such as 1/3"
                    : ""));
      }
    }
  }

  private static String entry(SparseMatrix w, int i, int j) {
    return "row " + (i + 1) + ", column " + (j + 1) + " is " + w.get(i, j);
  }
}
