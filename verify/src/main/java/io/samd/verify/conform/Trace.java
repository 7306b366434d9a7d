package io.samd.verify.conform;

import java.util.Arrays;
import java.util.List;

/** The log of one run, complete as far as it goes: every node has a gradient in every update. */
final class Trace {
  static final List<String> KEY_COLUMNS = List.of("update", "node", "quantity");

  /** In the order in which an update produces them. */
  static final List<String> QUANTITIES =
      List.of(Difference.QUERY, Difference.GRADIENT, Difference.ITERATE, Difference.OUTPUT);

  private static final double[] ABSENT = {};

  private final int updates;
  private final int nodes;
  private final double[][] points;

  /** Each point is at its {@link #slot}, and is null where there is no row. */
  Trace(int updates, int nodes, double[][] points) {
    this.updates = updates;
    this.nodes = nodes;
    this.points = points;
  }

  static int slot(long update, int quantity, int node, int nodes) {
    return Math.toIntExact(((update - 1) * QUANTITIES.size() + quantity) * nodes + node);
  }

  int updates() {
    return updates;
  }

  /** Each node's point, which is empty if it was not logged. */
  double[][] of(int update, String quantity) {
    int first = slot(update, QUANTITIES.indexOf(quantity), 0, nodes);
    double[][] found = new double[nodes][];
    Arrays.setAll(found, i -> points[first + i] == null ? ABSENT : points[first + i]);
    return found;
  }

  Update update(int update) {
    return new Update(
        of(update, Difference.QUERY),
        of(update, Difference.GRADIENT),
        of(update, Difference.ITERATE),
        of(update, Difference.OUTPUT));
  }
}
