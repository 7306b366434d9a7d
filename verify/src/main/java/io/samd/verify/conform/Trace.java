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
  private final List<String> notes;
  private final int unendedUpdate;

  /**
   * @param points at their {@link #slot}, and null where there is no row
   * @param unendedUpdate that of the last row, if it has no line end; or else 0
   */
  Trace(int updates, int nodes, double[][] points, List<String> notes, int unendedUpdate) {
    this.updates = updates;
    this.nodes = nodes;
    this.points = points;
    this.notes = List.copyOf(notes);
    this.unendedUpdate = unendedUpdate;
  }

  static int slot(long update, int quantity, int node, int nodes) {
    return Math.toIntExact(((update - 1) * QUANTITIES.size() + quantity) * nodes + node);
  }

  int updates() {
    return updates;
  }

  List<String> notes() {
    return notes;
  }

  /** Whether the file stops in the middle of a line of this update. */
  boolean mayBeCutOffIn(long update) {
    return update == unendedUpdate;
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
