package io.samd.bounds.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.Studies;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate judges the run that the study describes, and says by which bound. */
class GateTest {
  private static final String TORUS =
      """
      network: {family: torus, rows: 4, columns: 4}
      stream: {samples: 100000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 3}
      algorithm: {name: d-samd, batch: 100, rounds: 60, step: 0.5, averaging: post-step}
      """;

  private static final String FAR_OPTIMUM =
      """
      network: {family: complete, nodes: 16}
      stream: {samples: 100000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [100], noise: 3, domain: {ball: 1}}
      algorithm: {name: d-samd, batch: 200, rounds: 1, step: 0.5}
      """;

  private static final Pattern CHANGE =
      Pattern.compile("(b|r|γ|ρ|T) (?:to|=) ([0-9](?:[0-9.e-]|,(?=[0-9]))*)");
  private static final Map<String, String> KEYS =
      Map.of(
          "b",
          "algorithm.batch",
          "r",
          "algorithm.rounds",
          "γ",
          "algorithm.step",
          "ρ",
          "stream.ratio",
          "T",
          "stream.samples");

  private static CheckResult check(Edition edition, String study, String... changes) {
    LoadedStudy loaded = Studies.loaded(study, changes);
    return CheckResult.of(loaded, AlgorithmResolver.resolve(loaded).runFacts(), edition, null);
  }

  private static List<String> failed(CheckResult result) {
    return result.conditions().stream()
        .filter(one -> one.edition() == result.edition() && !one.met())
        .map(Condition::id)
        .toList();
  }

  @Test
  void theOverheadTakesTheRunsOwnAveraging() {
    // One machine's bound is √2 Dσ/√(mT) to first order, and gap₁/S = 99.5/500.
    double oneMachine = 3 / Math.sqrt(1.6e6);
    double postStep = 0.5 / (0.5 * 500) + 0.5 * 9 / 3200;
    CheckResult printed = check(Edition.SHARP, FAR_OPTIMUM);
    assertThat(printed.overhead())
        .isCloseTo((postStep + 0.199) / oneMachine, withinPercentage(0.1));
    assertThat(failed(printed)).containsExactly("averaging");
    assertThat(printed.sharpRemedy()).isEqualTo("set averaging: post-step");
    CheckResult mended = check(Edition.SHARP, FAR_OPTIMUM, "algorithm.averaging=post-step");
    assertThat(mended.overhead()).isCloseTo(postStep / oneMachine, withinPercentage(0.1));
    assertThat(mended.met()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "PRINTED, algorithm.step=2.5, step",
    "PRINTED, algorithm.step=0.501, step",
    "PRINTED, algorithm.rounds=1, rounds",
    "SHARP, algorithm.step=1e-12, step",
    "SHARP, algorithm.step=0.99, step"
  })
  void aBadStepOrTooFewRoundsFail(Edition edition, String change, String condition) {
    assertThat(check(edition, TORUS).met()).isTrue();
    CheckResult result = check(edition, TORUS, change);
    assertThat(result.met()).isFalse();
    assertThat(failed(result)).containsExactly(condition);
  }

  @ParameterizedTest
  @CsvSource({
    "network.link-failure=0.01, links can fail",
    "constants.heterogeneity=0.01, data differ",
    "algorithm.step=0.5 - s/1e6, step varies",
    "algorithm.consensus=chebyshev, chebyshev"
  })
  void theCorollariesSayNothingOutsideThePapersSetting(String change, String reason) {
    CheckResult result = check(Edition.PRINTED, TORUS, change);
    assertThat(failed(result)).isEmpty();
    assertThat(result.met()).isFalse();
    assertThat(result.veto(Edition.PRINTED).orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gradient-tracking",
        "exact-diffusion",
        "naive-dgd",
        "local-md",
        "centralized-amd"
      })
  void aSchemeWithoutATheoremFailsAndSaysSo(String name) {
    for (Edition edition : Edition.values()) {
      CheckResult result =
          check(
              edition,
              TORUS,
              "algorithm.name=" + name,
              "algorithm.rounds=2",
              "algorithm.minimize=mean-bound");
      assertThat(result.met()).isFalse();
      assertThat(result.overhead()).isNull();
      assertThat(result.conditions()).isEmpty();
      assertThat(result.verdict()).contains("no theorem covers");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"algorithm.name=minibatch-dgd", "algorithm.consensus=chebyshev"})
  void aBoundOnTheMeanIsNeverTakenForEveryNodes(String change) {
    CheckResult everyNode = check(Edition.SHARP, TORUS, change);
    assertThat(everyNode.met()).isFalse();
    assertThat(everyNode.bound()).isEqualTo(Quantity.GAP);
    assertThat(everyNode.overhead()).isNull();
    assertThat(everyNode.notes()).anyMatch(note -> note.contains("--bound mean"));
    CheckResult mean = check(Edition.SHARP, TORUS, change, "algorithm.minimize=mean-bound");
    assertThat(mean.met()).isTrue();
    assertThat(mean.bound()).isEqualTo(Quantity.MEAN_GAP);
    assertThat(mean.overheadVerdict()).contains("the mean gap over nodes");
  }

  @Test
  void anOddRoundThatLeavesNoBoundIsNotBlamedOnTheStep() {
    // With a negative weight, every node's bound cannot stand in.
    String[] study = {
      "network={matrix: [[-0.1, 0.55, 0.55], [0.55, 0.2, 0.25], [0.55, 0.25, 0.2]]}",
      "algorithm.minimize=mean-bound",
      "algorithm.rounds=3"
    };
    CheckResult result = check(Edition.SHARP, TORUS, study);
    assertThat(failed(result)).isEmpty();
    assertThat(result.sharpObstacle()).contains("r = 3 is odd");
    assertThat(result.sharpRemedy()).isEqualTo("set b = 100, r = 2");
  }

  @Test
  void everyNodesBoundStandsInForTheMeanOnABoundedDomain() {
    CheckResult result =
        check(Edition.SHARP, TORUS, "problem.domain={ball: 2}", "algorithm.minimize=mean-bound");
    assertThat(result.bound()).isEqualTo(Quantity.GAP);
    assertThat(result.overhead())
        .isEqualTo(check(Edition.SHARP, TORUS, "problem.domain={ball: 2}").overhead());
  }

  /** Each of the newer bounds has conditions of its own, and they must mean something. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "algorithm.minimize=mean-bound",
        "algorithm.minimize=mean-bound;algorithm.name=ad-samd",
        "algorithm.minimize=mean-bound;algorithm.consensus=chebyshev",
        "algorithm.minimize=mean-bound;algorithm.name=minibatch-dgd",
        "algorithm.minimize=mean-bound;algorithm.name=minibatch-dgd;constants.heterogeneity=300",
        "network.link-failure=0.5",
        "problem.domain={ball: 2};constants.heterogeneity=3000",
        "problem.domain={ball: 2};constants.heterogeneity=3000;network.link-failure=0.5;algorithm.name=ad-samd",
        "problem={kind: quadratic, curvatures: [1, 0.5], optimum: [0.3, 0.7], noise: 3, mirror: entropy}"
      })
  void followingTheRemedyMeetsTheConditionsWithASmallOverhead(String setting) {
    List<String> changes =
        new ArrayList<>(
            List.of(
                "network={family: ring, nodes: 24}", "algorithm.rounds=1", "algorithm.step=1e-9"));
    changes.addAll(List.of(setting.split(";", -1)));
    CheckResult before = check(Edition.SHARP, TORUS, changes.toArray(String[]::new));
    assertThat(failed(before)).contains("rounds");
    for (String way : before.sharpRemedy().split("; or ", -1)) {
      List<String> followed = new ArrayList<>(changes);
      CHANGE
          .matcher(way)
          .results()
          .forEach(
              found ->
                  followed.add(KEYS.get(found.group(1)) + "=" + found.group(2).replace(",", "")));
      CheckResult after = check(Edition.SHARP, TORUS, followed.toArray(String[]::new));
      assertThat(after.met()).as(way).isTrue();
      // At b = b₁, AD-SAMD's first term alone is 8/√(8/3) = 4.9 times one machine's bound.
      assertThat(after.overhead()).as(way).isLessThan(6);
    }
  }
}
