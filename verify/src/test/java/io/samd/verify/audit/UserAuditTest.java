package io.samd.verify.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.Seeds;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.search.Genes;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserAuditTest {
  /** One step from the optimum has E[gap] = Lγ²σ²/(2mb) under exact averaging, and more without. */
  private static final String ONE_STEP =
      """
      algorithm: d-samd
      averaging: post-step
      domain: unbounded
      ranges: {m: [2, 3], S: 1, r: 1, M: 0, D: 1e-9, L: 1, sigma: [1, 10], gamma: [0.1, 3]}
      claims:
        - {name: mine, observe: gap, bound: 0.7*L*gamma^2*sigma^2/(m*b), when: %s}
      """;

  private static ClaimsFile file(String text) {
    return ClaimsFile.of(YamlNode.parse(text, "claims.yaml"));
  }

  private static Finding hunt(String text) {
    Target target = file(text).entries.get(0).target();
    return new CounterexampleSearch(
            target.claim(),
            target.space(),
            null,
            Effort.sampling(60, 200).climbing(60, 1, 2000, 2e7),
            1,
            1e-6)
        .run();
  }

  @Test
  void aSideConditionDecidesWhetherAClaimHolds() {
    assertThat(hunt(ONE_STEP.formatted("lambda2 <= 0")).verdict()).isEqualTo(Verdict.SUPPORTED);
    assertThat(hunt(ONE_STEP.formatted("gamma <= 1/(2*L)")).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aMissingLimitOnTheStepIsFound() {
    String claim =
        "[{name: a, observe: gap, bound: D^2/(gamma*S), algorithm: d-samd, averaging: post-step, ranges: {lambda2: 0, sigma: 0, M: 0}%s}]";

    assertThat(hunt(claim.replace("%s", "")).verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(hunt(claim.replace("%s", ", when: gamma <= 1/L")).verdict())
        .isEqualTo(Verdict.SUPPORTED);
  }

  /** The first is 1.5 times too small at m = 64, and the second 15 times at S = 5000. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "algorithm: d-samd, averaging: post-step, ranges: {M: 0, m: [2, 256]}, bound: D^2/(gamma*S) + gamma*sigma^2/(m*b), when: gamma*L <= 0.5 and lambda2^r <= 0.3 and gamma*L*S <= 2",
        "algorithm: ad-samd, ranges: {M: 0, lambda2: 0}, bound: 4*D^2/(gamma*(S+1)^2) + 20*gamma*sigma^2/(m*b), when: gamma*L <= 0.5"
      })
  void aClaimThatIsFalseOnlyOnManyNodesOrLongRunsIsRefuted(String claim) {
    AuditResult result =
        new Audit(1, 1, 1e-6, 2, Progress.SILENT)
            .of(file("[{name: far, observe: gap, " + claim + "}]"), List.of(), null, false);

    assertThat(result.surprises()).containsExactly("far (user) is refuted.");
  }

  @Test
  void aRangeThatNoCaseCouldMeetWithholdsSupport() {
    Finding finding =
        hunt(
            "[{name: a, observe: gap, bound: D^2/(gamma*S), when: gamma <= 1/L, algorithm: d-samd, averaging: post-step, ranges: {lambda2: 0, link-failure: [0, 0.3], sigma: 0, M: 0}}]");

    assertThat(finding.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(finding.reason()).startsWith("The range of p was not searched");
  }

  @Test
  void aWitnessKeepsToTheRangesAndCarriesTheClaim() {
    AuditResult result =
        new Audit(1, 1, 1e-6, 1, Progress.SILENT)
            .of(file(ONE_STEP.formatted("gamma <= 1/(2*L)")), List.of(), null, false);
    Study witness = Fixtures.study(result.witnesses().get("user-mine.yaml"));

    assertThat(result.surprises()).containsExactly("mine (user) is refuted.");
    assertThat(witness.tree().at("/algorithm/step").asDouble()).isBetween(0.1, 0.5);
    assertThat(witness.tree().at("/problem/noise").asDouble()).isBetween(1.0, 10.0);
    assertThat(Fixtures.find(Fixtures.verify(witness), "mine (user)").verdict())
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aClaimThatNoCaseCouldBreakIsNotSupported() {
    Finding vacuous = hunt("[{name: huge, observe: spread, bound: 1e40*D, ranges: {S: 1}}]");
    Finding never = hunt("[{name: never, observe: gap, bound: 0, when: m > 1000}]");

    assertThat(vacuous.verdict()).isEqualTo(Verdict.VACUOUS);
    assertThat(never.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(never.cases().notVacuous()).isZero();
    assertThat(Audit.surprise(vacuous, Verdict.SUPPORTED))
        .get()
        .asString()
        .contains("nothing was checked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{m: [20, 30], lambda2: [0.3, 0.31], S: [200, 300], b: 7, r: [2, 3]}",
        "{L: 3, M: [0, 2], sigma: [0.5, 0.6], D: [2, 5], gamma: 0.125}",
        "{T: [1000, 5000], rho: [0.05, 0.1], b: [20, 50]}",
        "{T: 10000, rho: 0.5, m: 1}",
        "{m: [100, 120], λ2: [0.9, 0.99999]}"
      })
  void mostGeneratedStudiesLieWithinTheRanges(String ranges) {
    Target target =
        file("[{name: a, observe: gap, bound: 1, when: m < 0, domain: [ball, box], ranges: "
                + ranges
                + "}]")
            .entries
            .get(0)
            .target();
    CaseRunner bench = new CaseRunner(target.claim(), target.space(), null);
    RandomGenerator random = Seeds.setUp(1);

    assertThat(
            Stream.generate(
                    () ->
                        bench.look(
                            Genes.random(StudySpace.GENES, random), 1, Budget.upTo(1, 0.1), 1e6))
                .limit(20)
                .filter(tried -> tried.context() != null))
        .hasSizeGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ranges: {m: [4, 2]}, %s} | lowest value first",
        "{ranges: {m: 2.5}, %s} | whole number",
        "{ranges: {m: [2, 1000]}, %s} | 256",
        "{ranges: {lambda2: 1}, %s} | 0.999999",
        "{ranges: {gamma: [0, 1]}, %s} | must be from 1e-12",
        "{ranges: {alpha: 1}, %s} | cannot have a range",
        "{ranges: {L: [1, 2, 3]}, %s} | [lowest, highest]",
        "{rnages: {}, %s} | ranges",
        "{algorithm: d-smad, %s} | d-samd",
        "{formatVersion: 2, %s} | newer samd",
        "{claims: []} | from 1 to 100",
        "{title: x} | needs the key",
        "[{name: a, observe: gap, bound: 1, when: gamma}] | when",
        "[{name: a, observe: gap, bound: 2*q}] | q"
      })
  void aFaultInTheFileIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(
            () -> file(text.replace("%s", "claims: [{name: a, observe: gap, bound: 1}]")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("claims.yaml:1")
        .hasMessageContaining(message);
  }
}
