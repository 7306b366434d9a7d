package io.samd.verify.conform;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import java.util.BitSet;

/** Puts a table's rows in order, and names the first that is missing, repeated or out of range. */
final class TraceAssembly {
  private static final int GRADIENT = Trace.QUANTITIES.indexOf(Difference.GRADIENT);

  private final TraceTable table;
  private final int nodes;

  /** No more updates than this can be complete, whatever numbers the rows give. */
  private final int room;

  private final double[][] points;
  private final int[] lines;
  private long updates;

  private TraceAssembly(TraceTable table, int nodes) {
    this.table = table;
    this.nodes = nodes;
    room = table.size() / nodes + 1;
    points = new double[Trace.slot(room + 1L, 0, 0, nodes)][];
    lines = new int[points.length];
  }

  static Trace of(TraceTable table, int nodes) {
    TraceAssembly assembly = new TraceAssembly(table, nodes);
    for (int row = 0; row < table.size(); row++) {
      assembly.add(table.entry(row));
    }
    assembly.requireComplete();
    return new Trace((int) assembly.updates, nodes, assembly.points);
  }

  private void add(TraceTable.Entry entry) {
    if (entry.node() >= nodes) {
      throw new InputException(
          "%s:%s: there is no node %s. This run has %s, and they count from 0 in W's order"
              .formatted(
                  table.name(),
                  entry.line(),
                  entry.node(),
                  nodes == 1 ? "1 node" : nodes + " nodes"));
    }
    updates = Math.max(updates, entry.update());
    if (entry.update() > room) {
      return;
    }
    int slot = Trace.slot(entry.update(), entry.quantity(), (int) entry.node(), nodes);
    if (points[slot] != null) {
      throw new InputException(
          "%s:%s: the row for %s is repeated; it is also on line %s"
              .formatted(
                  table.name(),
                  entry.line(),
                  row(entry.update(), entry.quantity(), entry.node()),
                  lines[slot]));
    }
    points[slot] = entry.point();
    lines[slot] = entry.line();
  }

  private void requireComplete() {
    int checked = (int) Math.min(updates, room);
    String why =
        "every node needs a gradient in every update up to the last, " + Numbers.count(updates);
    for (int update = 1; update <= checked; update++) {
      for (int node = 0; node < nodes; node++) {
        require(update, GRADIENT, node, why);
      }
    }
    boolean judgeable = false;
    for (int quantity = 0; quantity < Trace.QUANTITIES.size(); quantity++) {
      judgeable |= quantity != GRADIENT && requireRegular(quantity);
    }
    if (!judgeable) {
      throw new InputException(
          table.name()
              + " has only gradients, so nothing in it could be wrong; log the iterates or the outputs too");
    }
  }

  /**
   * A quantity may be logged at some nodes only, and only now and then. A hole in that pattern is a
   * lost row. Says whether the quantity is logged at all.
   */
  private boolean requireRegular(int quantity) {
    BitSet atNodes = new BitSet();
    BitSet inUpdates = new BitSet();
    for (int update = 1; update <= updates; update++) {
      for (int node = 0; node < nodes; node++) {
        if (points[Trace.slot(update, quantity, node, nodes)] != null) {
          atNodes.set(node);
          inUpdates.set(update);
        }
      }
    }
    // Every second update, and also the first and the last, is as dense as "now and then" gets.
    boolean always = inUpdates.cardinality() > updates / 2 + 2;
    for (int update = 1; update <= updates; update++) {
      for (int node = atNodes.nextSetBit(0);
          node >= 0 && (always || inUpdates.get(update));
          node = atNodes.nextSetBit(node + 1)) {
        require(update, quantity, node, "that node logs it in other updates");
      }
    }
    return !atNodes.isEmpty();
  }

  private void require(int update, int quantity, int node, String why) {
    if (points[Trace.slot(update, quantity, node, nodes)] == null) {
      throw new InputException(
          table.name() + ": the row for " + row(update, quantity, node) + " is missing; " + why);
    }
  }

  private static String row(long update, int quantity, long node) {
    return "update " + update + ", node " + node + ", " + Trace.QUANTITIES.get(quantity);
  }
}
