package io.samd.core.network.graph;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import java.util.Arrays;

/** Links as they are read or generated, in order and with any repeats. */
@Internal
public final class EdgeBuffer {
  private int[] ends = new int[64];
  private int size;

  public void add(int from, int to) {
    if (2 * size == ends.length) {
      // A file may list each link in both directions.
      if (size >= 2 * Limits.EDGES) {
        throw new InputException(
            "the network has more than the limit of " + Numbers.count(Limits.EDGES) + " edges");
      }
      Limits.requireMemory("a network of over " + Numbers.count(size) + " edges", 32.0 * size);
      ends = Arrays.copyOf(ends, Math.min(4 * size, 4 * Limits.EDGES));
    }
    ends[2 * size] = from;
    ends[2 * size++ + 1] = to;
  }

  public int size() {
    return size;
  }

  public int from(int edge) {
    return ends[2 * edge];
  }

  public int to(int edge) {
    return ends[2 * edge + 1];
  }
}
