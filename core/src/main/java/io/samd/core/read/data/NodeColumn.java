package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.network.Network;
import io.samd.core.read.text.DelimitedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches a column's cells to the network's nodes. */
final class NodeColumn {
  private static final int MOST_LISTED = 10;

  /** A column is suggested when this share of the nodes, and of its own values, match. */
  private static final double MOSTLY = 0.8;

  private NodeColumn() {}

  /** Each row's node. Every cell must name one, and every node must get a row. */
  static int[] nodesOf(List<String> cells, Network network, Source source) {
    Set<String> values = new LinkedHashSet<>(cells);
    Map<String, Integer> nodes = network.nodesNamed(values);
    List<String> unknown = values.stream().filter(value -> !nodes.containsKey(value)).toList();
    Set<Integer> named = new HashSet<>(nodes.values());
    List<String> names = network.names();
    List<String> faults = new ArrayList<>();
    if (!unknown.isEmpty()) {
      faults.add("the network has no node named " + listed(unknown.stream(), unknown.size()));
    }
    if (named.size() < names.size()) {
      int empty = names.size() - named.size();
      faults.add(
          (empty == 1 ? "no complete row is for node " : "no complete row is for the nodes ")
              + listed(
                  IntStream.range(0, names.size())
                      .filter(node -> !named.contains(node))
                      .mapToObj(names::get),
                  empty));
    }
    if (!faults.isEmpty()) {
      throw source.error(
          ": the node column does not match the network: %s", String.join("; and ", faults));
    }
    return cells.stream().mapToInt(cell -> Objects.requireNonNull(nodes.get(cell))).toArray();
  }

  /** Says so if one of these columns names the nodes. */
  static void suggest(Map<String, Set<String>> ids, Network network, Source source) {
    ids.forEach(
        (column, values) -> {
          double least = MOSTLY * Math.max(values.size(), network.nodes());
          if (network.nodes() > 1
              && values.size() >= least
              && network.nodesNamed(values).size() >= least) {
            source.note(
                "column %s names the network's nodes, but every node samples all the rows; node: %s gives each node its own",
                DelimitedText.quote(column),
                column.matches("[\\w .-]+") ? column : DelimitedText.quote(column));
          }
        });
  }

  private static String listed(Stream<String> names, int count) {
    return names.limit(MOST_LISTED).map(DelimitedText::quote).collect(Collectors.joining(", "))
        + (count > MOST_LISTED ? " and " + Numbers.count(count - MOST_LISTED) + " more" : "");
  }
}
