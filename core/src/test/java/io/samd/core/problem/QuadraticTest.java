package io.samd.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuadraticTest {
  private static Quadratic over(Domain domain, double l1, double... curvatures) {
    return Quadratic.of(
        MirrorMaps.euclidean(domain, 3), curvatures, new double[] {2, -1, 0.4}, 3, l1);
  }

  static Stream<Domain> domains() {
    return Stream.of(
        new Domain.Unbounded(),
        new Domain.Ball(1),
        new Domain.Ball(9),
        new Domain.Box(0.6),
        new Domain.Simplex());
  }

  @ParameterizedTest
  @MethodSource("domains")
  void noPointOfTheDomainBeatsTheMinimiserOrTheLargestGap(Domain domain) {
    Random random = new Random(2);
    for (int attempt = 0; attempt < 30; attempt++) {
      Quadratic problem =
          over(
              domain,
              attempt % 2 * random.nextDouble(),
              random.nextDouble(),
              attempt % 3 * 0.4,
              attempt % 5 * 3);
      double largest = problem.largestGap();
      for (int rival = 0; rival < 200; rival++) {
        double[] x = problem.minimizer();
        double scale = Math.pow(10, random.nextDouble(-4, 2));
        Arrays.setAll(x, k -> x[k] + scale * random.nextGaussian());
        domain.project(x);
        assertThat(problem.value(x) - problem.minimum())
            .isBetween(-1e-12, largest * (1 + 1e-6))
            .isCloseTo(problem.gap(x), within(1e-9));
      }
    }
  }

  @Test
  void knowsItsConstants() {
    Quadratic problem = over(new Domain.Unbounded(), 0.5, 1, 2, 1);
    assertThat(problem.minimizer()).containsExactly(1.5, -0.75, 0);
    Constants constants = problem.constants();
    assertThat(constants.smoothness()).isEqualTo(2);
    assertThat(constants.lipschitz()).isCloseTo(0.5 * Math.sqrt(3), within(1e-15));
    assertThat(constants.noise()).isEqualTo(3);
    assertThat(constants.proxRadius())
        .isCloseTo(Math.hypot(1.5, 0.75) / Math.sqrt(2), within(1e-15));
  }

  @Test
  void measuresTheL1TermInTheMirrorMapsDualNorm() {
    Constants constants =
        Quadratic.of(MirrorMaps.entropy(3), new double[] {1, 1, 1}, new double[3], 1, 0.5)
            .constants();
    assertThat(constants.lipschitz()).isEqualTo(0.5);
    assertThat(constants.normConstant()).isEqualTo(3);
  }

  @Test
  void refusesANegativeOrMissingCurvature() {
    assertThatThrownBy(() -> over(new Domain.Unbounded(), 0, 1, -1, 1))
        .hasMessageContaining("curvature must be finite and 0 or more");
    assertThatThrownBy(() -> over(new Domain.Unbounded(), 0, 1, 1))
        .hasMessageContaining("2 curvatures");
  }
}
