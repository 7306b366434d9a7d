package io.samd.core.network.fastest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Nodes with the same neighbours can be swapped, and by convexity some optimum weighs their edges
 * alike. Tying those weights shrinks a clique's thousands of variables to a few.
 */
final class TwinNodes {
  private TwinNodes() {}

  /** For each edge, its group, numbered from 0. */
  static int[] edgeGroups(int nodes, int[][] edges) {
    BitSet[] around = new BitSet[nodes];
    Arrays.setAll(around, node -> new BitSet());
    for (int[] edge : edges) {
      around[edge[0]].set(edge[1]);
      around[edge[1]].set(edge[0]);
    }
    Map<BitSet, Integer> firstWith = new HashMap<>();
    int[] twin = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      BitSet closed = (BitSet) around[node].clone();
      closed.set(node);
      Integer apart = firstWith.putIfAbsent(around[node], node);
      Integer joined = firstWith.putIfAbsent(closed, node);
      twin[node] = apart != null ? apart : joined != null ? joined : node;
    }
    Map<Integer, Integer> groups = new HashMap<>();
    int[] group = new int[edges.length];
    for (int e = 0; e < edges.length; e++) {
      int a = twin[edges[e][0]];
      int b = twin[edges[e][1]];
      group[e] =
          groups.computeIfAbsent(Math.min(a, b) * nodes + Math.max(a, b), key -> groups.size());
    }
    return group;
  }
}
