package io.samd.core.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The connected components of a graph, largest first; of equal ones, that with the earliest node.
 */
final class Components {
  private static final int SHOWN = 8;

  private final List<int[]> parts = new ArrayList<>();

  Components(Topology graph) {
    if (graph.isComplete()) {
      parts.add(IntStream.range(0, graph.nodes()).toArray());
      return;
    }
    boolean[] seen = new boolean[graph.nodes()];
    int[] queue = new int[graph.nodes()];
    for (int root = 0; root < seen.length; root++) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      queue[0] = root;
      int tail = 1;
      for (int head = 0; head < tail; head++) {
        for (int other : graph.neighbours(queue[head])) {
          if (!seen[other]) {
            seen[other] = true;
            queue[tail++] = other;
          }
        }
      }
      parts.add(Arrays.copyOf(queue, tail));
    }
    if (parts.size() > 1) {
      parts.sort(Comparator.comparingInt(part -> -part.length));
    }
  }

  int count() {
    return parts.size();
  }

  int inSmallest() {
    return parts.get(parts.size() - 1)[0];
  }

  int[] largest() {
    return Arrays.stream(parts.get(0)).sorted().toArray();
  }

  /** As in "16 components, of sizes 32 and 1 (15 times)". */
  String describe() {
    List<String> sizes = new ArrayList<>();
    int at = 0;
    while (at < parts.size() && sizes.size() < SHOWN) {
      int size = parts.get(at).length;
      int times = 0;
      while (at < parts.size() && parts.get(at).length == size) {
        at++;
        times++;
      }
      sizes.addAll(
          times > 3
              ? List.of(size + " (" + times + " times)")
              : Collections.nCopies(times, Integer.toString(size)));
    }
    String last =
        at < parts.size() ? (parts.size() - at) + " smaller ones" : sizes.remove(sizes.size() - 1);
    return parts.size()
        + " components, of sizes "
        + (sizes.isEmpty() ? "" : String.join(", ", sizes) + " and ")
        + last;
  }
}
