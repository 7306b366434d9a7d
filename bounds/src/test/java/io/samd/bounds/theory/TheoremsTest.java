package io.samd.bounds.theory;

import static io.samd.bounds.Studies.EXAMPLE;
import static io.samd.bounds.Studies.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.Studies;
import io.samd.bounds.formula.Values;
import io.samd.core.algorithm.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoremsTest {
  private static final PrintedTheorem FIRST = Theorems.paper(Scheme.D_SAMD).orElseThrow();
  private static final PrintedTheorem SECOND = Theorems.paper(Scheme.AD_SAMD).orElseThrow();

  private static Bound postStep(RunFacts c) {
    return Theorems.gap(c.postStep());
  }

  private static Bound spread(RunFacts c, long s) {
    return Theorems.best(c, Edition.SHARP, Quantity.SPREAD).orElseThrow().at(c, s);
  }

  private static RunFacts witness(
      double curvature, double optimum, double noise, double radius, int samples) {
    return run(
        """
        network: {family: complete, nodes: 2}
        stream: {samples: %d, ratio: 1}
        problem: {kind: quadratic, curvatures: [%s], optimum: [%s], noise: %s, domain: {ball: %s}}
        algorithm: {name: d-samd, batch: 1, rounds: 1, step: paper}
        """
            .formatted(samples, curvature, optimum, noise, radius));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 100, 0, 100, 10, 28.28, 199.61",
    "1, 101, 0, 1, 10, 0.283, 10.005",
    "1e-7, 3e5, 1, 1000, 1000, 0.0894, 26.4"
  })
  void theorem1KeepsItsFaultsAndTheSharpBoundCoversTheirWitnesses(
      double curvature,
      double optimum,
      double noise,
      double radius,
      int samples,
      double stated,
      double observed) {
    RunFacts c = witness(curvature, optimum, noise, radius, samples);
    assertThat(FIRST.at(c).value().doubleValue()).isCloseTo(stated, withinPercentage(0.1));
    assertThat(Theorems.gap(c).value().doubleValue()).isGreaterThan(observed);
  }

  @ParameterizedTest
  @CsvSource({"1024, 2.0134", "16384, 25.462", "262144, 351.05"})
  void theorem1GrowsThoughTheLeastBatchIsMetWithConstantOne(int size, double digits) {
    RunFacts c =
        run(
            EXAMPLE,
            "network={nodes: " + size + ", lambda2: 0.78}",
            "stream.samples=" + size,
            "constants={smoothness: 1, noise: 1, prox-radius: 1}",
            "algorithm={name: d-samd, batch: '1 + log(m*T)/(rho*log(1/lambda2))', rounds: b*rho}");
    assertThat(FIRST.statement(c).value().log10()).isCloseTo(digits, withinPercentage(0.01));
  }

  @Test
  void theProofsBoundsAreAsThePaperHasThem() {
    String[] study = {
      "network={nodes: 4, lambda2: 0}",
      "stream={samples: 100, ratio: 1}",
      "constants={smoothness: 2, lipschitz: 0.5, noise: 3, prox-radius: 5, modulus: 0.8, norm-constant: 2}",
      "algorithm={name: d-samd, batch: 10, rounds: 1, step: 0.1}"
    };
    double xi = 2 * 0.5;
    double variance = 4 * 0.25 + 4 * 2 * 9 / 40.0 + 4 * 0.5;
    RunFacts c = run(EXAMPLE, study);
    assertThat(FIRST.atBestStep(c)).isFalse();
    assertThat(FIRST.at(c).value().doubleValue())
        .isCloseTo(
            25 / (10 * 0.1) + 2 * 0.1 / 0.8 * variance + Math.sqrt(0.4) * xi * 5 / 2,
            within(1e-12));
    assertThat(SECOND.atAnyStep(c).value().doubleValue())
        .isCloseTo(
            4 * 25 / (101 * 0.1) + Math.sqrt(40) * 5 * xi + 4 * 0.1 * 10 / 0.8 * variance,
            within(1e-12));
  }

  @Test
  void lemmas1And2AreAsThePaperHasThem() {
    Values values =
        run(
                EXAMPLE,
                "network={nodes: 4, lambda2: 0.5}",
                "constants.norm-constant=4",
                "algorithm={batch: 6, rounds: 3}")
            .values();
    assertThat(Lemma1.variance(values).doubleValue()).isCloseTo(6, within(1e-12));
    assertThat(Lemma2.meanNoise(values).doubleValue()).isCloseTo(1.5, within(1e-12));
    assertThat(Lemma2.gradientError(values).doubleValue()).isCloseTo(4, within(1e-12));
    assertThat(Lemma2.noiseError(values).doubleValue()).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void theStatementIsClaimedAtTheProofsStepOnly() {
    RunFacts c = run(EXAMPLE, "algorithm={name: ad-samd, batch: 40, rounds: 20, step: paper}");
    assertThat(SECOND.atBestStep(c)).isTrue();
    assertThat(SECOND.atBestStep(c.withStep(c.schedule().step() * 1.0001))).isFalse();
  }

  @Test
  void theSharpSpreadIsAttained() {
    // With W's eigenvalue −½, the two nodes' difference is d ← (1 + γL/2) d + γ(z₁ − z₂)/2.
    RunFacts c =
        run(
            EXAMPLE,
            "network={matrix: [[0.25, 0.75], [0.75, 0.25]]}",
            "constants.prox-radius=1e9",
            "algorithm={name: d-samd, batch: 2, rounds: 1, step: 0.3}");
    double variance = 0;
    for (int s = 1; s <= 30; s++) {
      assertThat(spread(c, s).value().doubleValue())
          .isCloseTo(Math.sqrt(variance), withinPercentage(1e-9));
      variance = 1.15 * 1.15 * variance + 0.15 * 0.15 * 2 * 9 / 2;
    }
  }

  @Test
  void thePrintedAveragePaysForTheFirstIterate() {
    RunFacts c = witness(1, 101, 0, 1, 10);
    assertThat(postStep(c).value().doubleValue()).isCloseTo(0.1, within(1e-12));
    assertThat(Theorems.gap(c).value().doubleValue()).isCloseTo(0.1 + 100.5 / 10, within(1e-9));
  }

  @Test
  void aFailedHypothesisIsNamed() {
    RunFacts c = run(EXAMPLE, "algorithm={name: d-samd, step: 0.7}");
    assertThat(FIRST.statement(c).failure()).contains("above α/(2L)");
    assertThat(postStep(c).applies()).isTrue();
    assertThat(postStep(c.withStep(1)).failure()).contains("not below α/L");
    assertThat(Theorems.gap(c).failure()).contains("ψ(x(1)) − ψ*");
    assertThat(postStep(run(EXAMPLE, "constants.norm-constant=2")).failure())
        .contains("not Euclidean");
    assertThat(
            postStep(
                    run(
                        EXAMPLE,
                        "network={matrix: [[-0.1, 0.55, 0.55], [0.55, 0.2, 0.25], [0.55, 0.25, 0.2]]}"))
                .failure())
        .contains("negative entry");
    assertThat(FIRST.statement(run(Studies.BIPARTITE)).failure()).contains("unbounded");
  }

  @Test
  void onlyABoundedDomainCapsTheSpread() {
    String unstable = "algorithm={name: d-samd, batch: 10, rounds: 3, step: 0.5}";
    assertThat(
            spread(run(Studies.BIPARTITE, unstable, "problem.domain={ball: 3}"), 200)
                .value()
                .doubleValue())
        .isCloseTo(6, within(1e-12));
    assertThat(spread(run(Studies.BIPARTITE, unstable), 200).value().doubleValue())
        .isGreaterThan(1000);
  }
}
