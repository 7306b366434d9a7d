package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.core.network.Bottleneck;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A network laid out in the plane, with the eigenvalues of its W.
 *
 * @param located whether the nodes stand at their own coordinates
 * @param links pairs of indices into {@code nodes}; only the bottleneck's, or none, where they are
 *     too many
 * @param eigenvalues descending
 */
@Internal
public record NetworkDrawing(
    boolean located, List<Node> nodes, List<List<Integer>> links, List<Double> eigenvalues) {
  /** Past this a picture is a blot, and the whole spectrum takes seconds. */
  public static final int MOST_NODES = 1000;

  private static final int MOST_LINKS = 2500;

  /** A node, and whether it is on the bottleneck's smaller side. */
  @Internal
  public record Node(String label, double x, double y, boolean cutOff) {}

  public NetworkDrawing {
    if (nodes.isEmpty()
        || !links.stream()
            .allMatch(
                link ->
                    link.size() == 2
                        && link.stream().allMatch(end -> end >= 0 && end < nodes.size()))) {
      throw new IllegalArgumentException("a link does not join two of the nodes");
    }
  }

  /** Empty for one node, for too many, and for a network known only by its λ₂. */
  static Optional<NetworkDrawing> of(Network network) {
    if (network.nodes() < 2 || network.nodes() > MOST_NODES || network.mixing().isEmpty()) {
      return Optional.empty();
    }
    Topology graph = network.topology().orElseThrow();
    MixingMatrix w = network.mixing().orElseThrow();
    double[][] points = GraphLayout.of(graph, w.eigensystem().vectors());
    Set<Integer> side = Set.copyOf(Bottleneck.of(w).map(Bottleneck::side).orElse(List.of()));
    List<Node> nodes = new ArrayList<>();
    List<List<Integer>> links = new ArrayList<>();
    for (int i = 0; i < graph.nodes(); i++) {
      nodes.add(new Node(graph.label(i), points[i][0], points[i][1], side.contains(i)));
      for (int j : graph.neighbours(i)) {
        if (i < j && (graph.edges() <= MOST_LINKS || side.contains(i) != side.contains(j))) {
          links.add(List.of(i, j));
        }
      }
    }
    return Optional.of(
        new NetworkDrawing(
            GraphLayout.located(graph),
            nodes,
            links.size() <= MOST_LINKS ? links : List.of(),
            Arrays.stream(w.eigensystem().values()).boxed().toList()));
  }
}
