package io.samd.verify.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {
  /** No noise and one dimension, so every scheme is plain gradient descent on (x − 1)²/2 from 0. */
  private static final String NOISELESS =
      """
      network: {family: ring, nodes: 4}
      stream: {samples: 12, ratio: 0.5}
      problem: {kind: quadratic, curvatures: [1], optimum: [1]}
      algorithm: {name: d-samd, batch: 4, rounds: 2, step: 0.5}
      trials: 3
      """;

  private static Study study(String text) {
    return Study.parse(text, Path.of("."));
  }

  private static List<SchemeResult> results(Study study) {
    return Experiment.of(study).run().results();
  }

  /** The gap of the mean of x(1..S), where x(s) = 1 − (1 − γ)^(s−1). */
  private static double descentGap(double step, int updates) {
    return Math.pow((1 - Math.pow(1 - step, updates)) / (step * updates), 2) / 2;
  }

  @ParameterizedTest
  @CsvSource({"centralized-md, 1, 12", "local-md, 1, 12", "naive-dgd, 2, 6", "minibatch-dgd, 2, 6"})
  void aBaselineUpdatesAsOftenAsThePaperSays(String name, long batch, int updates) {
    List<SchemeResult> results =
        results(study(NOISELESS + "compare: [{name: " + name + ", step: 0.25}]"));
    assertThat(results.get(0).gap().mean()).isCloseTo(descentGap(0.5, 3), within(1e-14));
    assertThat(results.get(1).batch()).isEqualTo(batch);
    assertThat(results.get(1).gap().mean()).isCloseTo(descentGap(0.25, updates), within(1e-14));
  }

  @Test
  void aBaselineTakesFormulasInEitherOrder() {
    List<SchemeResult> results =
        results(
            study(
                    NOISELESS
                        + """
                        compare:
                          - {name: minibatch-dgd, batch: 3/rho, rounds: b*rho, step: 1/(4*L)}
                          - {name: minibatch-dgd, rounds: 2, step: 1/S}
                        """)
                .with("algorithm.rounds", "1")
                .with("algorithm.batch", "10")
                .with("stream", "{samples: 100, ratio: 0.1}"));
    assertThat(results.subList(1, 3))
        .extracting(r -> List.of(r.label(), r.batch(), r.rounds(), r.step()))
        .containsExactly(
            List.of("Mini-batched DGD", 30L, 3L, 0.25),
            List.of("Mini-batched DGD (2)", 20L, 2L, 0.2));
  }

  @Test
  void tiesFollowTheSweptKeyInOrder() {
    // A ring's Metropolis weights are all 1/3, so λ₂ = (1 + 2cos(2π/m))/3.
    List<SchemeResult> results =
        results(
            study(
                NOISELESS
                    + """
                    sweep:
                      key: network.nodes
                      values: [6, 12]
                      tie: {stream.samples: m^2, algorithm.batch: sqrt(T)/(1 - lambda2)}
                    """));
    assertThat(results)
        .extracting(r -> List.of(r.value(), r.samples(), r.batch()))
        .containsExactly(List.of("6", 36L, 18L), List.of("12", 144L, 135L));
  }

  @Test
  void aBadPointIsRefusedBeforeAnyRunsAndIsNamed() {
    Study study = study(NOISELESS + "sweep: {key: stream.samples, values: [12, 3]}");
    assertThatThrownBy(() -> Experiment.of(study))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at stream.samples = 3")
        .hasMessageContaining("b > T");
  }

  @Test
  void aDivergedPointHasNoMeanAndStaysOutOfTheSlope() {
    SimulationResult result =
        Experiment.of(
                study(
                    NOISELESS
                        + "sweep: {key: stream.samples, values: [40, 400, 4000], tie: {algorithm.step: 'max(1, T/400)'}}"))
            .run();
    SchemeResult last = result.results().get(2);
    assertThat(last.diverged()).isEqualTo(3);
    assertThat(last.gap()).isNull();
    assertThat(result.toCsv()).doesNotContain("NaN", "Infinity");
    // At γ = 1 only x(1) is off the optimum, so the gap is 1/(2S²).
    assertThat(result.slopes())
        .singleElement()
        .satisfies(
            slope -> {
              assertThat(slope.points()).isEqualTo(2);
              assertThat(slope.slope()).isCloseTo(-2, within(1e-9));
            });
  }

  @Test
  void aTunedStepComesNearTheBestOne() {
    // Post-step and without noise, γ = 1 reaches the optimum at once.
    Study study =
        study(NOISELESS)
            .with("algorithm.averaging", "post-step")
            .with("compare", "[{name: local-md, step: tuned}]");
    SchemeResult tuned = results(study).get(1);
    assertThat(tuned.tuned()).isTrue();
    assertThat(tuned.step()).isBetween(0.7, 1.42);
  }

  @Test
  void anOddRoundCountIsJudgedAtTheTunedStep() {
    // A ring of four has the eigenvalue −1/3. With no noise the search ends on a long step.
    Study study =
        study(NOISELESS).with("algorithm", "{name: d-samd, batch: 2, rounds: 1, step: tuned}");
    Experiment experiment = Experiment.of(study);
    assertThat(experiment.warnings()).isEmpty();
    assertThat(experiment.run().warnings()).singleElement().asString().contains("r = 1 is odd");
  }

  @Test
  void aSlopeHasTheIntervalOfOrdinaryLeastSquares() {
    // scipy.stats.linregress(log([10, 100, 1000, 10000]), log([1, 0.4, 0.09, 0.04])), with t(2).
    double[] gaps = {1, 0.4, 0.09, 0.04};
    List<SchemeResult> points =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    new SchemeResult(
                        "d-samd",
                        "a",
                        null,
                        10,
                        (long) Math.pow(10, k),
                        1,
                        1,
                        1,
                        1,
                        "printed",
                        false,
                        9,
                        0,
                        new Estimate(gaps[k], 0, gaps[k], gaps[k]),
                        null,
                        null))
            .toList();
    Slope slope = Slope.fit("a", points).orElseThrow();
    assertThat(slope.slope()).isCloseTo(-0.484163750790, within(1e-9));
    assertThat(slope.high() - slope.slope()).isCloseTo(0.168862691658, within(1e-7));
    assertThat(Slope.fit("a", points.subList(0, 1))).isEmpty();
  }

  @Test
  void aBaselinesBatchFormulaIsRoundedUpUntilARoundFits() {
    String compare =
        "compare: [{name: naive-dgd, batch: T/100, step: 1}, {name: local-md, batch: T/100, step: 1}]";
    assertThat(results(study(NOISELESS + compare)))
        .extracting(SchemeResult::batch)
        .containsExactly(4L, 2L, 1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: naive-dgd, rounds: -b} | which is negative",
        "{name: local-md, batch: 2*T} | b > T",
        "{name: local-md, batch: 1e30*T} | more than any run has time for",
        "{name: local-md, step: -L} | must be positive",
        "{name: centralized-md, batch: 3e18} | too large for one machine"
      })
  void aBadComparisonIsRefusedByName(String entry, String cause) {
    Study study = study(NOISELESS + "compare: [" + entry + "]").with("stream.samples", "4e18");
    assertThatThrownBy(() -> Experiment.of(study))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("compare.0 (")
        .hasMessageContaining(cause);
  }

  @Test
  void aTiedRatioIsExactAndATiedStepKnowsTheUpdates() {
    String sweep =
        "sweep: {key: algorithm.batch, values: [3, 6, 7], tie: {stream.ratio: 2/b, algorithm.step: 1/S}}";
    assertThat(results(study(NOISELESS + sweep)))
        .extracting(r -> List.of(r.batch(), r.rounds(), r.step()))
        .containsExactly(List.of(3L, 2L, 0.25), List.of(6L, 2L, 0.5), List.of(7L, 2L, 1.0));
  }

  @Test
  void aRunThatWillHardlyEndSaysSoBeforeItStarts() {
    assertThat(Experiment.of(study(NOISELESS)).notes()).isEmpty();
    // 4 nodes, 1 coordinate, 2.5e14 updates and 3 trials.
    assertThat(Experiment.of(study(NOISELESS).with("stream.samples", "1e15")).notes())
        .singleElement()
        .asString()
        .contains("about 3e15 random numbers");
  }

  @Test
  void aSlopeFromSingleTrialsSaysWhatItsIntervalLacks() {
    Study study = study(NOISELESS + "sweep: {key: stream.samples, values: [12, 24]}");
    assertThat(Experiment.of(study).run().warnings()).isEmpty();
    assertThat(Experiment.of(study.with("trials", "1")).run().warnings())
        .singleElement()
        .asString()
        .contains("one trial");
  }
}
