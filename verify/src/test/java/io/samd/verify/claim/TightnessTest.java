package io.samd.verify.claim;

import static io.samd.verify.Fixtures.find;
import static io.samd.verify.Fixtures.verify;
import static org.assertj.core.api.Assertions.assertThat;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.ExactMoments;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neither the size of samd's bounds nor their hypotheses can be much relaxed. */
class TightnessTest {
  private static final Study RING =
      Fixtures.study(
          """
          network: {family: ring, nodes: 8}
          stream: {samples: 400, ratio: 2}
          problem: {kind: quadratic, curvatures: [1], optimum: [1], noise: 1}
          algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.5, averaging: post-step}
          """);

  private static final Theorem SPECTRAL =
      Theorems.of(Scheme.D_SAMD, Edition.SHARP, Quantity.MEAN_GAP).get(0);

  @ParameterizedTest
  @CsvSource({
    "d-samd, bound, {ball: 2}, theorem-1, 1.5",
    "ad-samd, bound, {ball: 2}, theorem-2, 1.5",
    "d-samd, mean-bound, unbounded, spectral/d-samd, 2",
    "ad-samd, mean-bound, unbounded, spectral/ad-samd, 2"
  })
  void atThePlannersSettingsARealProblemComesCloseToTheBound(
      String scheme, String goal, String domain, String claim, double factor) {
    Study study =
        Fixtures.study(
            """
            network: {family: ring, nodes: 16}
            stream: {samples: 100000, ratio: 1}
            problem: {kind: quadratic, curvatures: [1], optimum: [2], noise: 3, domain: %s}
            algorithm: {name: %s, minimize: %s, averaging: post-step}
            trials: 32
            """
                .formatted(domain, scheme, goal));
    Finding finding = find(verify(study), claim + " (sharp)");

    assertThat(Double.parseDouble(finding.bound()) / finding.floor()).isBetween(1.0, factor);
  }

  /** The exact mean gap over the spectral formula, which is asked whether or not it applies. */
  private static double ratio(Study study, boolean applies) {
    LoadedStudy loaded = LoadedStudy.of(study);
    ResolvedAlgorithm resolved = AlgorithmResolver.resolve(loaded);
    assertThat(SPECTRAL.at(resolved.runFacts()).applies()).isEqualTo(applies);
    return ExactMoments.of(loaded.run(resolved.schedule())).orElseThrow().meanGap()
        / SPECTRAL.regardless(resolved.runFacts()).doubleValue();
  }

  /** This ring's least eigenvalue is −1/3. */
  @Test
  void anOddNumberOfRoundsWithANegativeEigenvalueBreaksTheSpectralBound() {
    assertThat(ratio(RING, false)).isGreaterThan(1000);
    assertThat(ratio(RING.with("algorithm.rounds", "2"), true)).isLessThan(1);
  }

  /** One round of the usual T₁(t(W))/T₁(t(1)) is (W − cI)/(1 − c), with c the spectrum's centre. */
  @Test
  void chebyshevWithoutItsShiftBreaksTheSpectralBound() {
    double centre = (-1 / 3.0 + (1 + 2 * Math.cos(Math.PI / 4)) / 3) / 2;
    double[][] unshifted = new double[8][8];
    for (int i = 0; i < 8; i++) {
      unshifted[i][i] = (1 / 3.0 - centre) / (1 - centre);
      unshifted[i][(i + 1) % 8] = unshifted[i][(i + 7) % 8] = 1 / 3.0 / (1 - centre);
    }
    Study usual = RING.with(Map.of("network", "{matrix: " + Arrays.deepToString(unshifted) + "}"));

    assertThat(ratio(usual, false)).isGreaterThan(1000);
    assertThat(ratio(RING.with("algorithm.consensus", "chebyshev"), true)).isLessThan(1);
  }
}
