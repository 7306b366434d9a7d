package io.samd.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
  static Network family(Family family, int nodes, Weights weights) {
    return Network.of(
        NetworkSpec.builder()
            .family(family)
            .nodes(nodes)
            .weights(weights)
            .degree(family == Family.REGULAR ? 6 : null)
            .probability(family == Family.ERDOS_RENYI ? 0.1 : null)
            .build(),
        1);
  }

  /** A random tree with some more edges, which is connected by construction. */
  static Topology randomGraph(int nodes, int extra, long seed) {
    Random random = new Random(seed);
    int reach = 1 + random.nextInt(nodes);
    int[][] edges = new int[nodes - 1 + extra][];
    Arrays.setAll(
        edges,
        e ->
            e < nodes - 1
                ? new int[] {e + 1, e - random.nextInt(Math.min(e + 1, reach))}
                : new int[] {random.nextInt(nodes), random.nextInt(nodes)});
    return Topology.of(nodes, edges);
  }

  private static void assertMatchesDense(double lambda2, double lambdaMin, MixingMatrix w) {
    double[] values = w.eigensystem().values();
    double least = values[values.length - 1];
    double expected = Math.max(values[1], -least);
    assertThat(lambda2).isBetween(expected - 1e-14, expected + 1e-10);
    assertThat(lambdaMin).isCloseTo(least, within(1e-10));
  }

  @Property(tries = 300, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void theIterativeEndsMatchADenseDecomposition(
      @ForAll @IntRange(min = 2, max = 60) int nodes,
      @ForAll @IntRange(max = 90) int extra,
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int rule) {
    MixingMatrix w =
        MixingMatrix.of(randomGraph(nodes, extra, seed), List.of(Weights.values()).get(rule));
    assertMatchesDense(w.lambda2(), w.lambdaMin(), w);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void everyFamilyMatchesADenseDecomposition(Family family) {
    for (int nodes : family == Family.HYPERCUBE ? List.of(2, 4, 8, 64) : List.of(8, 15, 36, 49)) {
      for (Weights weights :
          List.of(Weights.METROPOLIS, Weights.LAZY_METROPOLIS, Weights.MAX_DEGREE)) {
        Network network = family(family, nodes, weights);
        MixingMatrix w = network.mixing().orElseThrow();
        assertThat(w.size()).isEqualTo(nodes);
        assertMatchesDense(network.lambda2(), network.lambdaMin().orElseThrow(), w);
        assertMatchesDense(w.lambda2(), w.lambdaMin(), w);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1001, 20_000})
  void aLongRingIsSolvedWithoutItsClosedForm(int nodes) {
    int[][] edges = new int[nodes][];
    Arrays.setAll(edges, i -> new int[] {i, (i + 1) % nodes});
    MixingMatrix w = MixingMatrix.of(Topology.of(nodes, edges), Weights.METROPOLIS);
    double gap = 4.0 / 3 * Math.pow(Math.sin(Math.PI / nodes), 2);
    assertThat(1 - w.lambda2()).isBetween(gap * 0.9998, gap);
    assertThat(w.lambdaMin())
        .isCloseTo(
            (1 + 2 * Math.cos(2 * Math.PI * Math.floorDiv(nodes, 2) / nodes)) / 3, within(1e-10));
  }

  @Test
  void aNegativeEigenvalueCanSetLambda2() {
    int[][] edges = new int[9][];
    Arrays.setAll(edges, e -> new int[] {e / 3, 3 + e % 3});
    MixingMatrix w = MixingMatrix.of(Topology.of(6, edges), Weights.METROPOLIS);
    assertThat(w.lambda2()).isBetween(0.5, 0.5 + 1e-13);
    assertThat(w.lambdaMin()).isCloseTo(-0.5, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void oneNodeNeedsNoMixing(Family family) {
    assertThat(family(family, 1, Weights.LAZY_METROPOLIS).lambda2()).isZero();
  }
}
