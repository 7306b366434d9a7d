package io.samd.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FastestWeightsTest {
  private static MixingMatrix fastest(int nodes, int[][] edges) {
    Topology graph = Topology.of(nodes, edges);
    MixingMatrix w = MixingMatrix.of(graph, Weights.FASTEST);
    assertThat(w.nonNegative()).isTrue();
    assertThat(w.support().edges()).isLessThanOrEqualTo(graph.edges());
    assertThat(1 - w.lambda2())
        .isBetween(0.995 * (1 - w.lambda2Floor()), 1 - w.lambda2Floor() + 1e-12);
    return w;
  }

  @Test
  void reachesEachPublishedOptimum() throws IOException {
    JsonNode cases =
        Json.MAPPER
            .readTree(getClass().getResource("/network/fastest-mixing.json").openStream())
            .get("cases");
    assertThat(cases).hasSize(5);
    for (JsonNode published : cases) {
      int[][] edges =
          published
              .get("edges")
              .valueStream()
              .map(edge -> new int[] {edge.get(0).asInt() - 1, edge.get(1).asInt() - 1})
              .toArray(int[][]::new);
      MixingMatrix w =
          fastest(1 + Arrays.stream(edges).flatMapToInt(Arrays::stream).max().orElseThrow(), edges);
      assertThat(w.lambda2()).isCloseTo(published.get("lambda2").asDouble(), within(1e-6));
      assertThat(w.lambda2Floor()).isCloseTo(published.get("lambda2").asDouble(), within(1e-6));
    }
  }

  /** The fastest chain on a path has λ₂ = cos(π/m) (Boyd, Diaconis, Sun and Xiao). */
  @Test
  void theWeightsAndTheirBoundEncloseTheOptimumOfALongPath() {
    MixingMatrix w =
        fastest(
            100, IntStream.range(0, 99).mapToObj(i -> new int[] {i, i + 1}).toArray(int[][]::new));
    assertThat(Math.cos(Math.PI / 100)).isBetween(w.lambda2Floor(), w.lambda2());
  }

  @Property(tries = 60, seed = "3")
  void theBoundIsCloseAndNoOtherRuleBeatsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Topology graph = SpectrumTest.randomGraph(3 + random.nextInt(25), random.nextInt(60), seed);
    int[][] edges =
        IntStream.range(0, graph.nodes())
            .boxed()
            .flatMap(i -> Arrays.stream(graph.neighbours(i)).mapToObj(j -> new int[] {i, j}))
            .toArray(int[][]::new);
    MixingMatrix w = fastest(graph.nodes(), edges);
    for (Weights rule : Weights.values()) {
      assertThat(MixingMatrix.of(graph, rule).lambda2()).isGreaterThanOrEqualTo(w.lambda2Floor());
    }
  }

  @Test
  void aNetworkPastTheLimitIsRefused() {
    assertThatThrownBy(() -> SpectrumTest.family(Family.RING, 1001, Weights.FASTEST))
        .hasMessage("for weights: fastest, this network has 1001 nodes; the limit is 1000");
  }
}
