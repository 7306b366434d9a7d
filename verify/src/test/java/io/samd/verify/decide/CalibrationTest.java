package io.samd.verify.decide;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.bounds.formula.Real;
import io.samd.core.Seeds;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import io.samd.verify.Verdict;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The test's error rates, at a δ large enough to measure. The manual gives the same figures. */
class CalibrationTest {
  private static final double DELTA = 0.1;
  private static final int RUNS = 1000;
  private static final Budget BUDGET = Budget.upTo(1000, DELTA);

  /** As when the claim is one of a study's two dozen. */
  private static final Budget USUAL = Budget.upTo(1000, 1e-6).splitOver(24);

  /** Each has a mean of exactly 1. */
  static Stream<Arguments> distributions() {
    return Stream.of(
        of("χ² with one degree of freedom", random -> Math.pow(random.nextGaussian(), 2)),
        of("exponential", RandomGenerator::nextExponential),
        of("log-normal, σ = 2", random -> Math.exp(2 * random.nextGaussian() - 2)),
        of("Pareto, tail index 1.5", random -> Math.pow(1 - random.nextDouble(), -1 / 1.5) / 3),
        of("100 with chance 0.01, or else 0", random -> random.nextInt(100) == 0 ? 100 : 0));
  }

  private static Arguments of(String name, ToDoubleFunction<RandomGenerator> draw) {
    return Arguments.of(name, draw);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("distributions")
  void anAttainedBoundIsRefutedLessOftenThanDelta(
      String name, ToDoubleFunction<RandomGenerator> draw) {
    long refuted = count(draw, 1, BUDGET, Verdict.REFUTED);
    long wronglySupported = count(draw, 0.9, USUAL, Verdict.SUPPORTED);

    assertThat(refuted).isPositive().isLessThan((long) (DELTA * RUNS));
    assertThat(Fixtures.row("verdicts.adoc", name))
        .containsExactly(Long.toString(refuted), Long.toString(wronglySupported));
  }

  private static long count(
      ToDoubleFunction<RandomGenerator> draw, double bound, Budget budget, Verdict verdict) {
    RandomGenerator random = Seeds.setUp(1);
    return IntStream.range(0, RUNS)
        .filter(
            run ->
                decide(bound, budget, index -> new double[] {draw.applyAsDouble(random)}).verdict()
                    == verdict)
        .count();
  }

  private static Outcome decide(double bound, LongFunction<double[]> trial) {
    return decide(bound, BUDGET, trial);
  }

  private static Outcome decide(double bound, Budget budget, LongFunction<double[]> trial) {
    return SequentialTest.decide(
        Inequality.of(Real.of(bound), Inequality.Ceiling.NONE, false),
        budget,
        trial,
        node -> " at " + node);
  }

  @Test
  void oneNodeRefutesAndOnlyAllSupport() {
    RandomGenerator random = Seeds.setUp(2);

    Outcome oneAbove = decide(1, index -> new double[] {0.1, 2 * random.nextExponential(), 0.1});
    assertThat(oneAbove.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(oneAbove.reason()).contains(" at 1");
    assertThat(decide(1, index -> new double[] {0.1, (double) (2 * (index % 2))}).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void eachTrialsWorstNodeIsNotWhatIsBounded() {
    // Every node's mean is ½, and the largest of the eight is 4 in every trial.
    Outcome outcome =
        decide(
            1,
            index ->
                IntStream.range(0, 8).mapToDouble(node -> index % 8 == node ? 4 : 0).toArray());

    assertThat(outcome.verdict()).isEqualTo(Verdict.SUPPORTED);
  }

  @Test
  void itStopsOnceTheVerdictIsClear() {
    assertThat(decide(1, index -> new double[] {5}).trials()).isEqualTo(Budget.LEAST_TRIALS);
    assertThat(decide(1, index -> new double[] {0.01 * (double) (index % 2)}).trials())
        .isEqualTo(Budget.LEAST_TRIALS);
  }

  @Test
  void aTrialThatOverflowsRefutes() {
    assertThat(decide(1, index -> new double[] {index == 3 ? Double.NaN : 0}).verdict())
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void casesThatCouldNotFailSupportNothing() {
    Tally tally = Tally.of(Outcome.notApplicable("X is unbounded"));
    assertThat(tally.withoutRefutation()).isEqualTo(Verdict.NOT_APPLICABLE);

    tally.add(
        SequentialTest.decide(
            Inequality.of(Real.of(1e40), new Inequality.Ceiling(4, "the diameter"), false),
            BUDGET,
            index -> new double[] {1},
            node -> ""));
    assertThat(tally.withoutRefutation()).isEqualTo(Verdict.VACUOUS);
    assertThat(tally.cases()).isEqualTo(new Finding.Cases(2, 0, 0));
  }
}
