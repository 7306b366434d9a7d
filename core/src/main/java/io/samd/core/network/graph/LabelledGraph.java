package io.samd.core.network.graph;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A graph with what is known of its nodes. Each list is empty, or has an item for each node; a
 * position may itself be empty.
 */
@Internal
public record LabelledGraph(
    Adjacency links, List<String> ids, List<String> labels, List<double[]> positions) {
  /** The node's name in its file, or else its number. */
  public String label(int node) {
    return labels.isEmpty()
        ? Integer.toString(Objects.checkIndex(node, links.nodes()))
        : labels.get(node);
  }

  /** The graph on these nodes, which are ascending and have no neighbours outside them. */
  public LabelledGraph restrictedTo(int[] component) {
    return new LabelledGraph(
        links.restrictedTo(component),
        ids.isEmpty() ? ids : Arrays.stream(component).mapToObj(ids::get).toList(),
        Arrays.stream(component).mapToObj(this::label).toList(),
        positions.isEmpty()
            ? positions
            : Arrays.stream(component).mapToObj(positions::get).toList());
  }
}
