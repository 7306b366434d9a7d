package io.samd.bounds.plan;

import static io.samd.bounds.Studies.BIPARTITE;
import static io.samd.bounds.Studies.EXAMPLE;
import static io.samd.bounds.Studies.loaded;
import static io.samd.bounds.Studies.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlannerTest {
  private static final BruteForce SAME_AS_EXAMPLE =
      new BruteForce(64, 0.71, 100_000, 50, 1, 0, 3, Math.sqrt(2));

  static Stream<BruteForce> studies() {
    Random random = new Random(3);
    DoubleBinaryOperator decades = (low, high) -> Math.pow(10, random.nextDouble(low, high));
    return Stream.concat(
        Stream.of(
            SAME_AS_EXAMPLE,
            // A steep valley, between teeth that are much narrower than the grid.
            new BruteForce(17, 0.9810851689782216, 4_064_565, 9, 6.599, 6.89e-4, 0.2043, 1.085),
            new BruteForce(1000, 0.99, 1_000_000_000, 5, 1, 0, 1, 1)),
        Stream.generate(
                () ->
                    new BruteForce(
                        (int) decades.applyAsDouble(0.4, 3.5),
                        random.nextInt(8) == 0 ? 0 : 1 - decades.applyAsDouble(-3, 0),
                        (long) decades.applyAsDouble(2, 7),
                        (int) decades.applyAsDouble(0, 2.7),
                        decades.applyAsDouble(-2, 2),
                        random.nextBoolean() ? 0 : decades.applyAsDouble(-4, 0),
                        decades.applyAsDouble(-2, 2),
                        decades.applyAsDouble(-1, 1)))
            .limit(Integer.getInteger("samd.plans", 25)));
  }

  private static double gap(BruteForce study, Schedule schedule) {
    return study.gap(
        schedule.scheme() == Scheme.AD_SAMD, schedule.batch(), schedule.rounds(), schedule.step());
  }

  @ParameterizedTest
  @MethodSource("studies")
  void isWithinOnePercentOfBruteForce(BruteForce study) {
    double plain = study.least(false);
    double accelerated = study.least(true);
    assertThat(gap(study, run(study.study(), "algorithm.name=d-samd").schedule()))
        .as("%s", study)
        .isLessThan(1.01 * plain);
    assertThat(gap(study, run(study.study(), "algorithm.name=ad-samd").schedule()))
        .as("%s", study)
        .isLessThan(1.01 * accelerated);
    RunFacts planned = run(study.study());
    double gap = gap(study, planned.schedule());
    assertThat(gap).as("%s", study).isLessThan(1.01 * Math.min(plain, accelerated));
    assertThat(planned.schedule().step()).isLessThanOrEqualTo(1 / (2 * study.smoothness()));
    assertThat(Overhead.of(planned).value().doubleValue())
        .isCloseTo(
            gap / study.oneMachine(planned.schedule().scheme() == Scheme.AD_SAMD),
            withinPercentage(0.01));
  }

  @Test
  void keepsWhatTheStudyFixesAndChoosesTheRest() {
    double withStep = Double.POSITIVE_INFINITY;
    double withRounds = Double.POSITIVE_INFINITY;
    for (long batch = 2; batch <= 2000; batch++) {
      withStep = Math.min(withStep, SAME_AS_EXAMPLE.gap(false, batch, batch / 2, 0.05));
      withRounds =
          batch < 14 ? withRounds : Math.min(withRounds, SAME_AS_EXAMPLE.least(false, batch, 7));
    }
    Schedule step = run(EXAMPLE, "algorithm={name: d-samd, step: 0.05}").schedule();
    assertThat(step.step()).isEqualTo(0.05);
    assertThat(gap(SAME_AS_EXAMPLE, step)).isLessThan(1.01 * withStep);
    Schedule rounds = run(EXAMPLE, "algorithm={name: d-samd, rounds: 7}").schedule();
    assertThat(rounds.rounds()).isEqualTo(7);
    assertThat(gap(SAME_AS_EXAMPLE, rounds)).isLessThan(1.01 * withRounds);
    Schedule batch = run(EXAMPLE, "algorithm={name: ad-samd, batch: 33}").schedule();
    assertThat(batch.batch()).isEqualTo(33);
    assertThat(gap(SAME_AS_EXAMPLE, batch)).isLessThan(1.001 * SAME_AS_EXAMPLE.least(true, 33, 16));
  }

  @Test
  void countsTheFirstIterateOfThePrintedAverage() {
    // The run starts at a gap of 100.5, so the printed average wants many more updates.
    String study =
        """
        network: {nodes: 16, lambda2: 0.9}
        stream: {samples: 2000, ratio: 0.5}
        problem: {kind: quadratic, curvatures: [1], optimum: [101], noise: 1, domain: {ball: 1}}
        algorithm: {name: d-samd}
        """;
    BruteForce same = new BruteForce(16, 0.9, 2000, 50, 1, 0, 1, Math.sqrt(0.5));
    double least =
        LongStream.rangeClosed(2, 2000)
            .mapToDouble(b -> same.least(false, b, b / 2) + 100.5 / (double) Math.floorDiv(2000, b))
            .min()
            .orElseThrow();
    assertThat(Theorems.gap(run(study)).value().doubleValue())
        .isCloseTo(least, withinPercentage(1));
  }

  @Test
  void roundsFormulasSoThatTheRunCanHappen() {
    String paper =
        "algorithm={batch: 'ceil(0.1*log(m*T)/(rho*log(1/lambda2)))', rounds: b*rho, step: 1/(4*L)}";
    Schedule schedule = run(EXAMPLE, paper).schedule();
    assertThat(List.of(schedule.batch(), schedule.rounds(), schedule.step()))
        .isEqualTo(List.of(10L, 5L, 0.25));
    assertThat(run(EXAMPLE, paper, "network.lambda2=0").schedule().batch()).isEqualTo(2);
    assertThat(
            run(EXAMPLE, "stream.ratio=0.29", "algorithm={batch: 100, rounds: b*rho}")
                .schedule()
                .rounds())
        .isEqualTo(29);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stream.ratio=1e-6 | r > bρ for every batch",
        "algorithm.batch=2*T | b > T",
        "algorithm.batch=S | S is not known here",
        "algorithm.batch=-m | negative",
        "algorithm.batch=T/M | infinite at T = 100,000, M = 0",
        "algorithm.step=M | the step must be positive",
        "algorithm.rounds=b | r > bρ"
      })
  void refusesARunThatCannotHappen(String change, String message) {
    assertThatThrownBy(() -> run(EXAMPLE, change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void avoidsAnUnstableOddNumberOfRounds() {
    ResolvedAlgorithm planned = AlgorithmResolver.resolve(loaded(BIPARTITE, "algorithm.step=0.5"));
    assertThat(planned.schedule().rounds()).isEqualTo(2);
    assertThat(planned.warnings()).isEmpty();
  }

  @Test
  void warnsOfAnUnstableOddNumberThatTheUserPicked() {
    assertThat(
            AlgorithmResolver.resolve(loaded(BIPARTITE, "algorithm.step=0.5", "algorithm.rounds=3"))
                .warnings())
        .singleElement()
        .asString()
        .contains("r = 3 is odd", "-0.5", "unstable");
  }

  @Test
  void shortensTheStepWhereOnlyAnOddNumberIsLeft() {
    ResolvedAlgorithm planned =
        AlgorithmResolver.resolve(loaded(BIPARTITE, "algorithm.rounds=3", "problem.noise=0.001"));
    assertThat(Math.pow(1 + planned.schedule().step() / 8, 200)).isCloseTo(2, within(1e-6));
    assertThat(planned.warnings())
        .singleElement()
        .asString()
        .contains("r = 3 is odd", "the step is held");
  }
}
