package io.samd.verify.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Simulator;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.experiment.ScheduleText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GapMinimizerTest {
  private static final Study RING =
      Study.parse(
          """
          network: {family: ring, nodes: 8}
          stream: {samples: 1000, ratio: 0.5}
          problem: {kind: quadratic, curvatures: [1, 0.02], optimum: [1, -1], noise: 1, domain: unbounded}
          """,
          Path.of(""));

  private static Choice search(Study study, int threads) {
    return new GapMinimizer(LoadedStudy.of(study), Simulator.onThreads(threads), Progress.SILENT)
        .best(study.algorithm());
  }

  private static Schedule best(Study study) {
    return search(study, 2).schedule();
  }

  private static double exactGap(LoadedStudy loaded, Schedule schedule) {
    return ExactMoments.of(loaded.run(schedule))
        .map(ExactMoments::meanGap)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Every scheme that talks or learns alone, at batches and steps a factor of 1.5 apart. */
  private static List<Schedule> grid(LoadedStudy loaded) {
    List<Schedule> grid = new ArrayList<>();
    for (Scheme scheme : Scheme.values()) {
      for (double size = loaded.stream().leastBatch(scheme, 1);
          size <= 1000 && !scheme.centralized();
          size *= 1.5) {
        long batch = Math.round(size);
        long rounds = scheme.networked() ? loaded.stream().mostRounds(scheme, batch) : 1;
        for (double step = 4; step > 1e-3; step /= 1.5) {
          for (Protocol protocol : Protocol.values()) {
            grid.add(
                new Schedule(scheme, batch, rounds, step, Averaging.POST_STEP)
                    .withConsensus(protocol));
          }
        }
      }
    }
    return grid;
  }

  @ParameterizedTest
  @CsvSource({
    "stream.ratio, 0.5",
    "stream.ratio, 0.02",
    "problem.noise, 30",
    "network, '{family: star, nodes: 12}'",
    "problem, '{kind: quadratic, curvatures: [1], optima: [[0], [3], [1], [9], [2], [2], [-4], [5]], noise: 1, domain: unbounded}'"
  })
  void isNearTheBestOfAGrid(String key, String value) {
    LoadedStudy loaded = LoadedStudy.of(RING.with(key, value));
    double least =
        grid(loaded).stream().mapToDouble(one -> exactGap(loaded, one)).min().orElseThrow();
    assertThat(exactGap(loaded, best(loaded.study()))).isLessThan(1.3 * least);
  }

  /**
   * The rivals won a search that was made apart from samd, on studies where the least bound is poor
   * advice.
   */
  @ParameterizedTest
  @CsvSource({
    "'{family: regular, nodes: 64, degree: 6}', 0.5, 0.1, 3, MINIBATCH_DGD, 8, 4, 1",
    "'{family: ring, nodes: 32}', 0.01, 0.3, 1, LOCAL_MD, 1, 1, 0.25"
  })
  void doesAsWellAsAKnownGoodChoice(
      String network,
      String ratio,
      String curvature,
      String noise,
      Scheme scheme,
      long batch,
      long rounds,
      double step) {
    Study study =
        RING.with("network", network)
            .with("stream", "{samples: 20000, ratio: " + ratio + "}")
            .with("problem.curvatures.1", curvature)
            .with("problem.noise", noise);
    LoadedStudy loaded = LoadedStudy.of(study);
    assertThat(exactGap(loaded, best(study)))
        .isLessThan(exactGap(loaded, new Schedule(scheme, batch, rounds, step, Averaging.PRINTED)));
  }

  /** Here the final moves a winner to the other protocol, whose start has had its turn. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSearchEndsThoughTheBoundaryHarmsEveryWinner() {
    Study ball =
        RING.with(
            Map.of(
                "network", "{family: regular, nodes: 16, degree: 4}",
                "stream.samples", "200",
                "problem.curvatures", "[1, 0.1]",
                "problem.noise", "3",
                "problem.domain", "{ball: 2}"));

    assertThat(best(ball).scheme().networked()).isTrue();
  }

  /** The simplex has no exact moments. One machine's least gap there is σ²(n − 1)/(2n·mT). */
  @Test
  void aRaceBySimulationComesNearOneMachine() {
    Study study =
        RING.with(
                "problem",
                "{kind: quadratic, curvatures: [1, 1, 1, 1, 1], optimum: [0.1, 0.15, 0.2, 0.25, 0.3], noise: 1, domain: simplex, mirror: euclidean}")
            .with("algorithm.search-budget", "0.1");
    Choice choice = search(study, 2);
    assertThat(choice.trials()).isPositive();
    double gap =
        Simulator.onThreads(2).run(LoadedStudy.of(study).run(choice.schedule()), 400).gap().mean();
    assertThat(gap / (0.8 / 2 / 8000)).as(choice.toString()).isBetween(0.8, 1.5);
    assertThat(search(study, 1)).isEqualTo(choice);
  }

  @ParameterizedTest
  @CsvSource({
    "name, naive-dgd",
    "name, centralized-amd",
    "batch, 37",
    "rounds, 3",
    "step, 0.0123",
    "step, 1/(s+10)",
    "consensus, chebyshev"
  })
  void keepsWhatTheStudyFixes(String key, String value) {
    assertThat(ScheduleText.settings(best(RING.with("algorithm." + key, value))).get(key))
        .hasToString(value);
  }

  @Test
  void keepsAFixedAveragingAndFollowsAFormula() {
    Schedule best =
        best(
            RING.with(
                "algorithm",
                "{name: d-samd, rounds: b*rho/2, step: 1/sqrt(S), averaging: printed}"));
    assertThat(best.averaging()).isEqualTo(Averaging.PRINTED);
    assertThat(best.rounds()).isEqualTo(Math.max(1, best.batch() / 4));
    long updates = 1000 / best.batch();
    assertThat(best.step()).isCloseTo(1 / Math.sqrt((double) updates), within(1e-12));
  }

  @Test
  void weighsEverySchemeThatTheLinksAllow() {
    assertThat(search(RING, 1).schemes().stream().map(Schedule::scheme))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Scheme.values()).filter(scheme -> !scheme.centralized()).toList());
    assertThat(best(RING.with("stream.ratio", "1e-4")).scheme().networked()).isFalse();
  }

  /** With noise this small beside the start, learning alone is within 5% of any scheme. */
  @Test
  void sendsNothingWhereTalkingDoesNotHelp() {
    assertThat(
            best(RING.with("problem.noise", "1e-9").with("algorithm.batch", "100"))
                .scheme()
                .networked())
        .isFalse();
  }

  @Test
  void sendsAboutAsLittleAsAnySettingsThatAreAsGood() {
    LoadedStudy loaded =
        LoadedStudy.of(RING.with("stream.ratio", "8").with("problem.curvatures", "[1, 0.5]"));
    Schedule best = best(loaded.study());
    double gap = exactGap(loaded, best);
    long least =
        grid(loaded).stream()
            .filter(one -> one.scheme().networked() && one.batch() >= 2)
            .flatMap(one -> Stream.of(1, 2, 4, 8).map(one::withRounds))
            .filter(one -> exactGap(loaded, one) <= 1.02 * gap)
            .mapToLong(GapMinimizerTest::sent)
            .min()
            .orElseThrow();
    assertThat(sent(best)).isLessThan(2 * least).isLessThan(8 * 1000 / 10);
  }

  private static long sent(Schedule schedule) {
    return 1000 / schedule.batch() * schedule.rounds() * schedule.scheme().definition().vectors();
  }

  /** One machine ends at Σ σ²/(2·dimension·curvature·mT). In the ball no gap is exact. */
  @Test
  void aBoundaryThatIsWithinReachMisleadsNoSearch() {
    Study study =
        RING.with("stream.samples", "4000")
            .with("problem.curvatures", "[1, 0.5]")
            .with("problem.noise", "3")
            .with("problem.domain", "{ball: 1.7}");
    LoadedStudy loaded = LoadedStudy.of(study);
    GapMinimizer minimizer = new GapMinimizer(loaded, Simulator.onThreads(2), Progress.SILENT);
    for (Choice choice :
        List.of(
            minimizer.best(study.algorithm()),
            minimizer.bestAmong(study.algorithm(), Scheme::centralized))) {
      double gap = Simulator.onThreads(2).run(loaded.run(choice.schedule()), 600).gap().mean();
      assertThat(gap / (9.0 / 4 * 3 / 32_000)).as(choice.toString()).isBetween(0.8, 1.6);
    }
  }

  /**
   * Such a run is limited by its flat direction, so the gap falls right up to γ = 2/L, where it
   * diverges.
   */
  @ParameterizedTest
  @ValueSource(strings = {"minibatch-dgd", "local-md"})
  void keepsAwayFromTheEdgeOfDivergence(String scheme) {
    Study study =
        RING.with("problem.curvatures", "[1, 0.0005]")
            .with("problem.noise", "0.001")
            .with("algorithm.name", scheme);
    assertThat(best(study).step()).isBetween(1.3, 2 / 1.08);
  }

  @Test
  void aLargeStudyIsSearchedOnAShorterStreamAndSaysSo() {
    Study study =
        RING.with("stream.samples", "1e10")
            .with("problem", "{kind: logistic-gaussian, features: 2, variance: 2}")
            .with("algorithm.search-budget", "0.03");
    Choice choice = search(study, 2);
    assertThat(choice.samples()).isBetween(16L, 1_000_000L);
    assertThat(choice.warning().orElseThrow())
        .contains("samples a node", "algorithm.search-budget");
    assertThat(LoadedStudy.of(study).run(choice.schedule()).updates()).isGreaterThan(1);
  }

  @Test
  void settingsThatCannotRunAreRefusedWithTheCause() {
    assertThatThrownBy(
            () ->
                best(
                    RING.with("algorithm", "{name: d-samd, minimize: gap}")
                        .with("stream.ratio", "1e-4")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("found no run", "r > bρ");
    assertThatThrownBy(
            () ->
                best(RING.with("algorithm", "{name: local-md, batch: 1, step: 50, minimize: gap}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("diverges");
  }
}
