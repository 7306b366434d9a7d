package io.samd.core.network.spectrum;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * A minimum-degree order of a sparse matrix, with the pattern of its Cholesky factor. It is found
 * only where the factor stays sparse, as it does for the long, thin graphs that mix slowest.
 */
final class Elimination {
  private static final long MAX_PAIRS = 30_000_000;

  /** The nodes in the order in which they are eliminated. */
  final int[] order;

  /** For each node, its neighbours when it is eliminated, ascending. */
  final int[][] later;

  private final int[] listed;
  private final int[] degree;
  private long[] links = new long[1024];
  private int linkCount;

  private Elimination(int size) {
    order = new int[size];
    later = new int[size][4];
    listed = new int[size];
    degree = new int[size];
  }

  static Optional<Elimination> of(SparseMatrix matrix) {
    long maxLinks = Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 200);
    if (matrix.columns.length / 2 > maxLinks) {
      return Optional.empty();
    }
    Elimination graph = new Elimination(matrix.size());
    for (int i = 0; i < matrix.size(); i++) {
      for (int at = matrix.starts[i]; at < matrix.starts[i + 1] && matrix.columns[at] < i; at++) {
        graph.link(matrix.columns[at], i);
      }
    }
    boolean sparse = graph.eliminate(Math.min(maxLinks, 1_000_000 + 4L * graph.linkCount));
    graph.links = new long[0];
    return sparse ? Optional.of(graph) : Optional.empty();
  }

  private boolean eliminate(long maxLinks) {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int v = 0; v < order.length; v++) {
      queue.add(pair(degree[v], v));
    }
    long pairs = 0;
    for (int done = 0; done < order.length; ) {
      long head = queue.remove();
      int v = (int) head;
      if (head != pair(degree[v], v)) {
        continue;
      }
      int[] around = new int[degree[v]];
      for (int k = 0, found = 0; k < listed[v]; k++) {
        if (degree[later[v][k]] >= 0) {
          around[found++] = later[v][k];
        }
      }
      pairs += (long) around.length * around.length / 2;
      if (pairs > MAX_PAIRS || linkCount > maxLinks) {
        return false;
      }
      Arrays.sort(around);
      order[done++] = v;
      later[v] = around;
      degree[v] = -1;
      for (int a = 0; a < around.length; a++) {
        for (int b = a + 1; b < around.length; b++) {
          link(around[a], around[b]);
        }
        queue.add(pair(--degree[around[a]], around[a]));
      }
    }
    return true;
  }

  private void link(int low, int high) {
    if (2 * linkCount > links.length) {
      long[] old = links;
      links = new long[2 * old.length];
      for (long key : old) {
        if (key != 0) {
          links[slot(key)] = key;
        }
      }
    }
    long key = pair(low, high);
    int slot = slot(key);
    if (links[slot] == 0) {
      links[slot] = key;
      linkCount++;
      list(low, high);
      list(high, low);
    }
  }

  private int slot(long key) {
    int mask = links.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & mask;
    while (links[slot] != 0 && links[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void list(int node, int neighbour) {
    if (listed[node] == later[node].length) {
      later[node] = Arrays.copyOf(later[node], 2 * listed[node]);
    }
    later[node][listed[node]++] = neighbour;
    degree[node]++;
  }

  private static long pair(int first, int second) {
    return ((long) first << 32) | second;
  }
}
