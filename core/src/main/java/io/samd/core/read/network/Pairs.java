package io.samd.core.read.network;

import io.samd.core.read.text.DelimitedText.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What two columns of a table would give if they were read as the ends of links. */
final class Pairs {
  private final Map<String, Integer> nodes = new HashMap<>();
  private final Set<Long> links = new HashSet<>();
  private final int rows;
  private int loops;

  Pairs(List<Row> table, int from, int to) {
    rows = table.size();
    for (Row row : table) {
      int first = index(EdgeList.name(row, from));
      int second = index(EdgeList.name(row, to));
      loops += first == second ? 1 : 0;
      links.add(key(first, second));
    }
  }

  private int index(String name) {
    nodes.putIfAbsent(name, nodes.size());
    return nodes.getOrDefault(name, -1);
  }

  /** The odd factor keeps keys distinct, and spreads their hash codes. */
  private static long key(int first, int second) {
    return ((long) Math.min(first, second) << 32 | Math.max(first, second)) * 0x9E3779B97F4A7C15L;
  }

  Set<String> nodes() {
    return nodes.keySet();
  }

  int rows() {
    return rows;
  }

  /** The number of different pairs, in either order. */
  int links() {
    return links.size();
  }

  boolean has(String first, String second) {
    return links.contains(key(nodes.getOrDefault(first, -1), nodes.getOrDefault(second, -1)));
  }

  /** Whether no row links a node to itself, and few repeat another. */
  boolean isSimple() {
    return loops == 0 && 4L * links.size() >= 3L * rows;
  }

  /** Whether the nodes are the numbers from 0 or 1, with none left out. */
  boolean isNumberedInFull() {
    int first = nodes.containsKey("0") ? 0 : 1;
    for (int node = first; node < first + nodes.size(); node++) {
      if (!nodes.containsKey(Integer.toString(node))) {
        return false;
      }
    }
    return true;
  }
}
