package io.samd.verify.claim;

import static io.samd.verify.Fixtures.find;
import static io.samd.verify.Fixtures.verify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.core.InputException;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationTest {
  private static final Study RING =
      Fixtures.study(
          """
          network: {family: ring, nodes: 5}
          stream: {samples: 200, ratio: 2}
          problem: {kind: quadratic, curvatures: [2, 0.5], optimum: [1, -1], noise: 1, domain: {ball: 3}}
          algorithm: {name: d-samd, batch: 10, rounds: 16, step: 0.2, averaging: post-step}
          """);

  private static Study witness(String name) {
    return Study.read(Fixtures.ROOT.resolve("examples/witnesses/" + name + ".yaml"));
  }

  private static List<String> refuted(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.verdict() == Verdict.REFUTED)
        .map(Finding::label)
        .toList();
  }

  /** The first two gaps are closed forms, and the others come from a NumPy simulation. */
  @ParameterizedTest
  @CsvSource({
    "radius, theorem-1, radius, 199.61, 0.005, 28.284",
    "averaging, theorem-1, averaging, 10.005, 1e-6, 0.28284",
    "noise-term, theorem-1, noise-term, 26.4, 1.5, 0.089443",
    "theorem-2, theorem-2, halved-term, 0.06361, 0.00015, 0.063246"
  })
  void aWitnessRefutesItsTheoremAndNothingElse(
      String name, String claim, String erratum, double gap, double tolerance, double bound) {
    List<Finding> findings = verify(witness(name));
    Finding theorem = find(findings, claim + " (printed)");

    assertThat(refuted(findings)).containsExactly(theorem.label());
    assertThat(theorem.observed()).isCloseTo(gap, within(tolerance));
    assertThat(Double.parseDouble(theorem.bound())).isCloseTo(bound, withinPercentage(0.01));
    assertThat(theorem.erratum()).isEqualTo(erratum);
    assertThat(theorem.fails(false)).isFalse();
    assertThat(theorem.fails(true)).isTrue();
  }

  @Test
  void averagingAfterTheStepCuresOneWitnessAndNotTheOther() {
    Finding cured =
        find(
            verify(witness("averaging").with("algorithm.averaging", "post-step")),
            "theorem-1 (printed)");
    Finding still =
        find(
            verify(witness("radius").with("algorithm.averaging", "post-step")),
            "theorem-1 (printed)");

    assertThat(cured.verdict()).isEqualTo(Verdict.SUPPORTED);
    assertThat(still.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(still.observed()).isCloseTo(49.90, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "constants.noise, 0.8, assumption/variance",
    "constants.smoothness, 1.9, assumption/smoothness",
    "constants.prox-radius, 2, assumption/radius",
    "constants.modulus, 1.1, assumption/strong-convexity",
    "constants.norm-constant, 0.5, lemma-1"
  })
  void aWrongConstantFailsAndVoidsWhatRestsOnIt(String key, String value, String claim) {
    List<Finding> findings = verify(RING.with(key, value));

    assertThat(find(findings, claim + " (printed)").fails(false)).isTrue();
    assertThat(find(findings, "theorem-1 (sharp)").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
  }

  @Test
  void anUnderstatedMIsFound() {
    assertThat(refuted(verify(RING.with(Map.of("problem.l1", "1", "constants.lipschitz", "1.2")))))
        .containsExactly("assumption/subgradient-bound (printed)");
  }

  @Test
  void aFailedHypothesisIsNamed() {
    Finding longStep = find(verify(RING.with("algorithm.step", "0.3")), "theorem-1 (printed)");
    List<Finding> unbounded = verify(RING.with("problem.domain", "unbounded"));

    assertThat(longStep.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(longStep.reason()).contains("α/(2L)");
    assertThat(find(unbounded, "lemma-3/first-moment (printed)").reason()).contains("unbounded");
    assertThat(find(unbounded, "theorem-1 (sharp)").verdict()).isEqualTo(Verdict.SUPPORTED);
  }

  @Test
  void aHugeBoundIsVacuous() {
    assertThat(
            find(verify(RING.with("algorithm.rounds", "1")), "lemma-3/first-moment (printed)")
                .verdict())
        .isEqualTo(Verdict.VACUOUS);
  }

  @Test
  void theAttainedSpreadBoundIsInconclusive() {
    Finding spread =
        find(
            verify(
                Fixtures.study(
                    """
                    network: {matrix: [[0.25, 0.75], [0.75, 0.25]]}
                    stream: {samples: 5, ratio: 1}
                    problem: {kind: quadratic, curvatures: [1], optimum: [0], noise: 1}
                    algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.5}
                    trials: 3000
                    """)),
            "lemma-3/second-moment (sharp)");

    assertThat(spread.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(spread.ratio()).isCloseTo(1, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "entropy | simplex | entropy | 2",
        "entropy | simplex | entropy | 60",
        "{p-norm: 1.5} | {ball: 1} | p-norm | 2",
        "{p-norm: 1.9} | {box: 1} | p-norm | 60"
      })
  void theProxOfOtherMirrorMapsIsRefutedWithoutFailingTheRun(
      String mirror, String domain, String id, int dimension) {
    String ones = Collections.nCopies(dimension, 1).toString();
    List<Finding> findings =
        verify(
            RING.with(
                Map.of(
                    "problem.mirror",
                    mirror,
                    "problem.domain",
                    domain,
                    "problem.curvatures",
                    ones,
                    "problem.optimum",
                    ones,
                    "trials",
                    "20")));

    assertThat(refuted(findings)).containsExactly("prox-lipschitz/" + id + " (printed)");
    assertThat(findings).noneMatch(finding -> finding.fails(false));
  }

  @Test
  void usersClaimsGetEachVerdict() {
    List<Finding> findings =
        verify(
            RING.with(
                "claims",
                """
                [{name: loose, observe: gap, bound: D^2/(gamma*S)},
                 {name: tight, observe: spread, bound: 1e-9},
                 {name: empty, observe: spread-squared, bound: 36},
                 {name: elsewhere, observe: gap, bound: 1/M, when: M > 0}]"""));

    assertThat(
            findings.stream()
                .filter(finding -> finding.origin() == Origin.USER)
                .map(Finding::verdict))
        .containsExactly(
            Verdict.SUPPORTED, Verdict.REFUTED, Verdict.VACUOUS, Verdict.NOT_APPLICABLE);
    assertThat(find(findings, "tight (user)").fails(false)).isTrue();
  }

  @Test
  void aFormulaWithNoValueIsBadInput() {
    assertThatThrownBy(() -> verify(RING.with("claims", "[{name: a, observe: gap, bound: 1/M}]")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("M = 0");
  }

  @Test
  void threadsChangeNothing() {
    assertThat(verify(RING, 3)).isEqualTo(verify(RING, 1));
  }

  @Test
  void constantsAloneCheckNothing() {
    List<Finding> findings =
        verify(
            Fixtures.study(
                "{network: {nodes: 8, lambda2: 0.5}, stream: {samples: 1000, ratio: 1}, constants: {smoothness: 1, noise: 1, prox-radius: 1}}"));

    assertThat(findings)
        .isNotEmpty()
        .allMatch(finding -> finding.verdict() == Verdict.NOT_APPLICABLE);
    assertThat(Verification.summary(findings)).contains("Nothing was really tested");
  }
}
