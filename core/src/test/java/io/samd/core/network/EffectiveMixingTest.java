package io.samd.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.network.spectrum.Spectrum;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EffectiveMixingTest {
  private static Network failing(Family family, int nodes, double p) {
    return Network.of(NetworkSpec.builder().family(family).nodes(nodes).linkFailure(p).build(), 1);
  }

  /** From NumPy: E[W_t²] summed over every pattern of failures, and the trace of W·W·W. */
  @ParameterizedTest
  @CsvSource({
    "RING, 6, 0.7965202096899014, 1.5555555555555558",
    "PATH, 7, 0.9586186059456344, 2.333333333333334",
    "STAR, 5, 0.869712596206356, 2.536",
    "COMPLETE, 5, 0.41713307229228674, 1",
    "COMPLETE, 2, 0.5477225575051661, 1",
    "GRID, 9, 0.8507630557455069, 2.056",
    "HYPERCUBE, 8, 0.6892024376045113, 1.25"
  })
  void smallGraphsMatchAnEnumeration(Family family, int nodes, double effective, double trace) {
    Network network = failing(family, nodes, 0.3);
    MixingMatrix w = network.mixing().orElseThrow();
    assertThat(network.effectiveLambda2()).isBetween(effective, effective + 1e-13);
    assertThat(w.effectiveLambda2(0.3)).isBetween(effective, effective + 1e-13);
    assertThat(network.spectrum().powerTrace(3)).isCloseTo(trace, within(1e-13));
    assertThat(w.spectrum().trace(x -> x * x * x)).isCloseTo(trace, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPLETE", "RING", "PATH", "STAR", "TORUS", "HYPERCUBE"})
  void closedFormsMatchADecomposition(Family family) {
    for (Weights weights : List.of(Weights.METROPOLIS, Weights.LAZY_METROPOLIS)) {
      Network network = SpectrumTest.family(family, family == Family.HYPERCUBE ? 16 : 15, weights);
      double[] values = network.mixing().orElseThrow().eigensystem().values();
      assertThat(network.spectrum().highest()).isCloseTo(values[1], within(1e-13));
      assertThat(network.spectrum().lowest()).isCloseTo(values[values.length - 1], within(1e-13));
      for (int r : new int[] {1, 2, 7, 40}) {
        assertThat(network.spectrum().powerTrace(r))
            .isCloseTo(Arrays.stream(values).map(x -> Math.pow(x, r)).sum(), within(1e-12));
      }
    }
  }

  @Test
  void pastTheWholeSpectrumATraceIsAnUpperBound() {
    Network torus = SpectrumTest.family(Family.TORUS, 1600, Weights.METROPOLIS);
    Spectrum ends = torus.mixing().orElseThrow().spectrum();
    assertThat(ends.isWhole()).isFalse();
    assertThat(ends.powerTrace(2)).isBetween(1600 / 5.0, 1600 / 5.0 + 1e-9);
    for (int r : new int[] {1, 3, 10, 101, 1000}) {
      assertThat(ends.powerTrace(r))
          .isBetween(
              torus.spectrum().powerTrace(r), 1 + 1599 * Math.pow(torus.lambda2() + 1e-9, r));
    }
  }

  @Test
  void lambda2AloneCoversEveryGraphThatHasIt() {
    for (long seed = 0; seed < 30; seed++) {
      MixingMatrix w = MixingMatrix.of(SpectrumTest.randomGraph(9, 6, seed), Weights.METROPOLIS);
      Network bare =
          Network.of(
              NetworkSpec.builder().nodes(9).lambda2(w.lambda2()).linkFailure(0.4).build(), 1);
      assertThat(bare.effectiveLambda2()).isBetween(w.effectiveLambda2(0.4), 1.0);
      assertThat(bare.spectrum().powerTrace(4)).isGreaterThan(w.spectrum().powerTrace(4));
    }
  }

  @Test
  void linksThatAlwaysFailAreRefused() {
    assertThatThrownBy(() -> failing(Family.RING, 5, 1)).hasMessageContaining("below 1");
  }

  @Test
  void cellsNameNodesByLabelByIdOrByNumber() {
    Network named =
        Network.ofText(
            NetworkSpec.builder().file(Path.of("f")).build(),
            "graph [ node [ id 7 label \"Ulm\" ] node [ id 9 label \"Bonn\" ] edge [ source 7 target 9 ] ]",
            "f");
    assertThat(named.names()).containsExactly("Ulm", "Bonn");
    assertThat(named.nodesNamed(List.of("Bonn", "Kiel"))).isEqualTo(Map.of("Bonn", 1));
    assertThat(named.nodesNamed(List.of("9.0", "7"))).isEqualTo(Map.of("9.0", 1, "7", 0));
    Network ring = failing(Family.RING, 3, 0);
    assertThat(ring.nodesNamed(List.of("0", "1", "2"))).containsEntry("2", 2);
    assertThat(ring.nodesNamed(List.of("1", "2", "3"))).containsEntry("3", 2);
  }
}
