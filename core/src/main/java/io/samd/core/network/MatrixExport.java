package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Limits;
import java.nio.file.Path;
import java.util.Locale;

/** Writes W with every digit, so that {@code matrix:} reads the same W back. */
@Internal
public final class MatrixExport {
  private MatrixExport() {}

  /** Matrix Market for a name that ends in .mtx, and otherwise the full matrix as CSV. */
  public static void write(Network network, Path file) {
    if (network.mixing().isEmpty()) {
      throw new InputException("this network gives only lambda2, so it has no W to export");
    }
    MixingMatrix w = network.mixing().orElseThrow();
    boolean sparse = file.toString().toLowerCase(Locale.ROOT).endsWith(".mtx");
    AtomicFiles.write(
        file,
        sparse
            ? matrixMarket(w, network.topology().orElseThrow(), network.spec().family() == null)
            : csv(w));
  }

  private static String csv(MixingMatrix w) {
    if (w.size() > Limits.DENSE_NODES) {
      throw new InputException(
          "a CSV of W is limited to "
              + Limits.DENSE_NODES
              + " nodes; export to a .mtx file, which leaves out the zeros");
    }
    Limits.requireMemory(
        "exporting W",
        8.0 * w.size() * w.size()
            + 80.0 * (w.isUniform() ? (double) w.size() * w.size() : w.columns().length));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < w.size(); i++) {
      for (int j = 0; j < w.size(); j++) {
        double weight = w.get(i, j);
        text.append(weight == 0 ? "0" : Double.toString(weight))
            .append(j + 1 < w.size() ? ',' : '\n');
      }
    }
    return text.toString();
  }

  private static String matrixMarket(MixingMatrix w, Topology graph, boolean labelled) {
    Limits.require("W", graph.edges(), "edges to write", Limits.EDGES);
    Limits.requireMemory("exporting W", 150.0 * (graph.edges() + w.size()));
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
    for (int i = 0; labelled && i < w.size(); i++) {
      text.append("%% %s %s\n".formatted(i + 1, graph.label(i).replaceAll("\\p{Cc}", " ")));
    }
    text.append("%s %s %s\n".formatted(w.size(), w.size(), graph.edges() + w.size()));
    for (int i = 0; i < w.size(); i++) {
      for (int j : graph.neighbours(i)) {
        if (j < i) {
          text.append(i + 1).append(' ').append(j + 1).append(' ').append(w.get(i, j)).append('\n');
        }
      }
      text.append(i + 1).append(' ').append(i + 1).append(' ').append(w.get(i, i)).append('\n');
    }
    return text.toString();
  }
}
