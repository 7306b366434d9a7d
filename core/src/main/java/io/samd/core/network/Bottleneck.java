package io.samd.core.network;

import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cut that holds agreement back. The nodes are ordered along the slowest eigenvector of W, and
 * split where the least weight crosses for each node of the smaller side. Cheeger's inequality
 * makes that a good cut, though not always the best.
 *
 * @param side the nodes of the smaller side, ascending
 * @param links the edges that cross, each from the smaller side
 * @param conductance the weight on those edges, divided by the size of the smaller side
 */
@Internal
public record Bottleneck(List<Integer> side, List<Link> links, double conductance) {
  /** An edge between two nodes. */
  @Internal
  public record Link(int from, int to) {}

  /** Empty for a complete graph with even weights, where no cut is worse than another. */
  public static Optional<Bottleneck> of(MixingMatrix w) {
    if (w.isUniform()) {
      return Optional.empty();
    }
    int size = w.size();
    double[] mode = w.slowestMode();
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> mode[node]))
            .mapToInt(node -> node)
            .toArray();
    BitSet inside = new BitSet(size);
    double crossing = 0;
    double least = Double.POSITIVE_INFINITY;
    int best = 1;
    for (int taken = 1; taken < size; taken++) {
      int node = order[taken - 1];
      for (int at = w.rowStarts()[node]; at < w.rowStarts()[node + 1]; at++) {
        int other = w.columns()[at];
        crossing += other == node ? 0 : (inside.get(other) ? -1 : 1) * Math.abs(w.weights()[at]);
      }
      inside.set(node);
      double conductance = crossing / Math.min(taken, size - taken);
      if (conductance < least) {
        least = conductance;
        best = taken;
      }
    }
    List<Integer> side =
        (2 * best <= size ? Arrays.stream(order, 0, best) : Arrays.stream(order, best, size))
            .sorted()
            .boxed()
            .toList();
    return Optional.of(new Bottleneck(side, leaving(w, side), least));
  }

  private static List<Link> leaving(MixingMatrix w, List<Integer> side) {
    BitSet inside = new BitSet();
    side.forEach(inside::set);
    List<Link> links = new ArrayList<>();
    for (int node : side) {
      for (int at = w.rowStarts()[node]; at < w.rowStarts()[node + 1]; at++) {
        if (!inside.get(w.columns()[at])) {
          links.add(new Link(node, w.columns()[at]));
        }
      }
    }
    return List.copyOf(links);
  }
}
