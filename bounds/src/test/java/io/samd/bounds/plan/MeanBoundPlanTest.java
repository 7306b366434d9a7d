package io.samd.bounds.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.Guarantees;
import io.samd.bounds.Studies;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanBoundPlanTest {
  /** L = 1, σ = 3 and D = √2 on the whole line. */
  private static final String RING =
      """
      network: {family: ring, nodes: 16}
      stream: {samples: 1000000, ratio: 0.1}
      problem: {kind: quadratic, curvatures: [1], optimum: [2], noise: 3}
      algorithm: {minimize: mean-bound, averaging: post-step}
      """;

  /** The ratios were found with NumPy, apart from the project, by trying every batch. */
  @ParameterizedTest
  @CsvSource({
    "ring, 16, 1000000, d-samd, plain, 0.02996",
    "ring, 16, 1000000, d-samd, chebyshev, 0.01905",
    "ring, 16, 1000000, ad-samd, plain, 0.000834",
    "ring, 16, 1000000, ad-samd, chebyshev, 0.000792",
    "grid, 64, 1000000, d-samd, plain, 0.125",
    "grid, 64, 1000000, d-samd, chebyshev, 0.06738",
    "grid, 64, 1000000, ad-samd, plain, 0.002816",
    "grid, 64, 1000000, ad-samd, chebyshev, 0.002057",
    "ring, 64, 100000, d-samd, plain, 3.143",
    "ring, 64, 100000, d-samd, chebyshev, 0.6322",
    "ring, 64, 100000, ad-samd, plain, 0.1122",
    "ring, 64, 100000, ad-samd, chebyshev, 0.03432"
  })
  void findsTheSlowestLinksWithinAnOverheadOfTwo(
      String family, int nodes, long samples, String name, String consensus, double ratio) {
    Guarantees guarantees =
        Guarantees.of(
            Studies.study(
                RING,
                "network={family: %s, nodes: %d}".formatted(family, nodes),
                "stream.samples=" + samples,
                "algorithm.name=" + name,
                "algorithm.consensus=" + consensus));
    assertThat(guarantees.minimumRatio(2).orElseThrow()).isCloseTo(ratio, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "d-samd, plain, ring",
    "ad-samd, plain, ring",
    "d-samd, chebyshev, star",
    "ad-samd, chebyshev, path",
    "minibatch-dgd, plain, ring"
  })
  void noOtherBatchAndRoundsHaveASmallerBound(String name, String consensus, String family) {
    RunFacts planned =
        Studies.run(
            RING,
            "network={family: " + family + ", nodes: 9}",
            "stream={samples: 400, ratio: 0.15}",
            "algorithm.name=" + name,
            "algorithm.consensus=" + consensus);
    double least = Double.POSITIVE_INFINITY;
    for (long batch = 7; batch <= 100; batch++) {
      for (long rounds = 1; rounds <= planned.facts().stream().mostRounds(batch); rounds++) {
        for (double step = 0.5; step > 0.01; step /= 1.25) {
          Schedule other = planned.schedule().withBatch(batch).withRounds(rounds).withStep(step);
          var bound = Theorems.meanGap(RunFacts.of(planned.facts(), other));
          least = bound.applies() ? Math.min(least, bound.value().doubleValue()) : least;
        }
      }
    }
    assertThat(Theorems.meanGap(planned).value().doubleValue())
        .isBetween(least * 0.97, least * 1.01);
  }

  @Test
  void onlyDgdIsLeftWhenLinksFail() {
    assertThat(Studies.run(RING, "network.link-failure=0.2").schedule().scheme())
        .isEqualTo(Scheme.MINIBATCH_DGD);
  }

  @Test
  void aPlanForTheMeanKeepsItApartFromEveryNodesGap() {
    PlanResult plan =
        PlanResult.of(
            Studies.loaded(RING, "algorithm.consensus=chebyshev", "stream.samples=10000"), 2);
    assertThat(plan.bound()).isEqualTo(Quantity.MEAN_GAP);
    assertThat(plan.gap()).isNull();
    assertThat(plan.meanGap()).isPositive();
    assertThat(plan.verdict()).contains("in the mean over nodes").doesNotContain("every node");
  }

  @ParameterizedTest
  @ValueSource(strings = {"problem.domain={ball: 2}", "algorithm.rounds=3"})
  void everyNodesBoundGuidesWhereTheMeanHasNone(String change) {
    String[] study = {change, "algorithm.name=d-samd", "algorithm.minimize=mean-bound"};
    ResolvedAlgorithm resolved = AlgorithmResolver.resolve(Studies.loaded(RING, study));
    assertThat(resolved.warnings())
        .anyMatch(warning -> warning.contains("follows samd's bound on every node's gap"));
    study[2] = "algorithm.minimize=bound";
    assertThat(resolved.schedule()).isEqualTo(Studies.run(RING, study).schedule());
  }
}
