package io.samd.verify.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.core.network.Weights;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.verify.Fixtures;
import io.samd.verify.Verdict;
import io.samd.verify.conform.CaseSpace;
import io.samd.verify.conform.Conformance;
import io.samd.verify.conform.Conformer;
import io.samd.verify.kit.PlainAlgorithm.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Proof that the checks bite: each fault is caught as the manual's table says, and right code
 * passes.
 */
class BrokenImplementationsTest {
  private static final Checks CHECKS = Checks.standard();
  private static final MirrorMap BALL = MirrorMaps.euclidean(new Domain.Ball(2), 3);
  private static final MirrorMap ENTROPY = MirrorMaps.entropy(8);
  private static final MirrorMap P_NORM = MirrorMaps.pNorm(new Domain.Box(1), 3, 1.5);
  private static final Problem QUADRATIC =
      Quadratic.of(BALL, new double[] {2, 1, 0.1}, new double[] {1, -1, 3}, 1, 0.2);
  private static final Topology PATH = Topology.of(4, new int[][] {{0, 1}, {1, 2}, {2, 3}});
  private static final double[][] METROPOLIS = MixingMatrix.of(PATH, Weights.METROPOLIS).toArray();

  /** ±1 in every coordinate: σ = 1 in the max norm, where averaging falls short of 1/k. */
  private static final Oracle SIGNS =
      (x, batch, random, into) ->
          Arrays.setAll(into, k -> 2.0 * random.ints(batch, 0, 2).sum() / (double) batch - 1);

  private static final Problem FLAT = Quadratic.of(ENTROPY, new double[8], new double[8], 1, 0);

  static Stream<Arguments> faults() {
    return Stream.of(
        algorithm("A consensus round short", Scheme.D_SAMD, Fault.ROUND_SHORT),
        algorithm("Consensus with a row-stochastic W", Scheme.D_SAMD, Fault.ROW_STOCHASTIC),
        algorithm("Nodes share one random stream", Scheme.D_SAMD, Fault.SHARED_STREAM),
        algorithm("Every update reuses the same samples", Scheme.D_SAMD, Fault.SAMPLES_REUSED),
        algorithm("A batch summed, not averaged", Scheme.D_SAMD, Fault.BATCH_SUMMED),
        algorithm("Iterates mixed in place of gradients", Scheme.D_SAMD, Fault.ITERATES_MIXED),
        algorithm("No projection", Scheme.D_SAMD, Fault.NO_PROJECTION),
        algorithm("The last iterate in place of the average", Scheme.D_SAMD, Fault.LAST_ITERATE),
        algorithm("AD-SAMD's oracle queried at x", Scheme.AD_SAMD, Fault.QUERY_AT_X),
        algorithm("β~s~ off by one", Scheme.AD_SAMD, Fault.BETA_OFF_BY_ONE),
        algorithm("γ~s~ not scaled by β~s~", Scheme.AD_SAMD, Fault.STEP_NOT_SCALED),
        fault(
            "W only row-stochastic",
            () -> CHECKS.mixingMatrix(PlainAlgorithm.equalAmongNeighbours(METROPOLIS), PATH)),
        fault(
            "W = I, which never mixes", () -> CHECKS.mixingMatrix(new double[][] {{1, 0}, {0, 1}})),
        fault(
            "W uses a link that is not there",
            () ->
                CHECKS.mixingMatrix(
                    METROPOLIS, Topology.of(4, new int[][] {{0, 1}, {0, 2}, {0, 3}}))),
        fault(
            "An oracle biased by σ/10",
            () ->
                CHECKS.oracle(
                    (x, batch, random, into) -> {
                      QUADRATIC.sample(x, batch, random, into);
                      into[0] += 0.1;
                    },
                    QUADRATIC::subgradient,
                    1,
                    BALL)),
        fault(
            "An oracle that ignores the batch size",
            () ->
                CHECKS.oracle(
                    (x, batch, random, into) -> QUADRATIC.sample(x, 1, random, into),
                    QUADRATIC::subgradient,
                    1,
                    BALL)),
        fault("σ understated by 10%", () -> stating(1, 1, 0.9)),
        fault("L understated by 10%", () -> stating(0.9, 1, 1)),
        fault("M understated by 10%", () -> stating(1, 0.9, 1)),
        fault(
            "C = 1 in the max norm",
            () ->
                CHECKS.problem(
                    new Altered.OfProblem(
                        FLAT, new Constants(0, 0, 1, ENTROPY.radius(), 1, 1), SIGNS))),
        fault(
            "A p-norm said to have α = 1",
            () -> CHECKS.mirrorMap(new Altered.OfMirror(P_NORM, 1, P_NORM::prox))),
        fault(
            "Entropy with a Euclidean prox step",
            () ->
                CHECKS.mirrorMap(
                    new Altered.OfMirror(
                        ENTROPY, 1, MirrorMaps.euclidean(new Domain.Simplex(), 8)::prox))));
  }

  private static Arguments algorithm(String name, Scheme scheme, Fault fault) {
    return fault(name, () -> CHECKS.algorithm(scheme, PlainAlgorithm.with(fault)));
  }

  private static Arguments fault(String name, Supplier<Evidence> check) {
    return Arguments.of(name, check);
  }

  private static Evidence stating(double ofL, double ofM, double ofSigma) {
    Constants c = QUADRATIC.constants();
    return CHECKS.problem(
        new Altered.OfProblem(
            QUADRATIC,
            new Constants(
                ofL * c.smoothness(),
                ofM * c.lipschitz(),
                ofSigma * c.noise(),
                c.proxRadius(),
                1,
                1),
            QUADRATIC));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultIsCaughtAsTheManualSays(String name, Supplier<Evidence> check) {
    Evidence evidence = check.get();
    List<String> caught =
        evidence.failures().stream()
            .map(
                label ->
                    label
                        .replaceFirst("(/\\w+-moment)? \\((printed|definition)\\)", "")
                        .replaceFirst("(.*?)(/second-moment)? \\(sharp\\)", "sharp $1"))
            .distinct()
            .toList();
    Predicate<String> lemma = label -> label.startsWith("lemma-") && label.endsWith("(printed)");
    String byLemmas =
        evidence.verdicts().keySet().stream().noneMatch(lemma)
            ? "–"
            : evidence.failures().stream().anyMatch(lemma) ? "caught" : "missed";

    assertThatThrownBy(evidence::assertHolds).isInstanceOf(AssertionError.class);
    assertThat(Fixtures.row("ci.adoc", name))
        .containsExactly(
            caught.stream().map(id -> "`" + id + "`").collect(Collectors.joining(", ")), byLemmas);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    D_SAMD # ITERATES_MIXED # the iterates are mixed, in place of the gradients
    D_SAMD # NO_PROJECTION # the projection onto the domain is missing
    D_SAMD # BATCH_SUMMED # a batch is summed, not averaged
    AD_SAMD # BETA_OFF_BY_ONE # β is wrong: (s+2)/2, in place of (s+1)/2 with s from 1
    AD_SAMD # QUERY_AT_X # the oracle is queried at x, not at x^md
    AD_SAMD # STEP_NOT_SCALED # the step is not multiplied by β
    AD_SAMD # ROW_STOCHASTIC #
    """)
  void aKnownFaultIsNamedAndNoOtherIs(Scheme scheme, Fault fault, String cause) {
    Conformance result =
        new Conformer(PlainAlgorithm.with(fault), 1e-9, Conformer.Check.WHOLE_RUN)
            .onGeneratedCases(CaseSpace.plain(scheme, CaseSpace.MIRRORS), 1, 1, Progress.SILENT);

    assertThat(result.conforms()).isFalse();
    assertThat(result.cause()).isEqualTo(cause);
  }

  @ParameterizedTest
  @EnumSource(names = {"D_SAMD", "AD_SAMD"})
  void rightAlgorithmsPass(Scheme scheme) {
    for (Algorithm right : List.of(Algorithm.of(scheme), PlainAlgorithm.with(Fault.NONE))) {
      Evidence evidence = CHECKS.algorithm(scheme, right);

      evidence.assertHolds();
      assertThat(evidence.verdicts().values())
          .hasSizeGreaterThanOrEqualTo(10)
          .doesNotContain(Verdict.REFUTED, Verdict.VACUOUS);
      assertThat(evidence.verdicts().get("algorithm/exact-gap/upper (definition)"))
          .isEqualTo(Verdict.INCONCLUSIVE);
    }
  }

  @Test
  void rightPartsPass() {
    assertThat(
            List.of(
                CHECKS.mixingMatrix(METROPOLIS, PATH),
                stating(1, 1, 1),
                CHECKS.oracle(SIGNS, FLAT::subgradient, 1, ENTROPY),
                CHECKS.mirrorMap(ENTROPY),
                CHECKS.mirrorMap(P_NORM),
                CHECKS.proxLipschitz(BALL)))
        .allSatisfy(Evidence::assertHolds);
  }

  @Test
  void moreEffortTriesMoreAndNoEffortIsRefused() {
    assertThat(CHECKS.withEffort(2).proxLipschitz(BALL).toString())
        .isNotEqualTo(CHECKS.proxLipschitz(BALL).toString())
        .contains("4000 probes");
    assertThatThrownBy(() -> CHECKS.withEffort(0)).hasMessageContaining("effort");
  }

  @Test
  void aFailureGivesBothSidesTheSeedAndTheShrunkCase() {
    Evidence evidence =
        CHECKS.withSeed(77).algorithm(Scheme.AD_SAMD, PlainAlgorithm.with(Fault.ROUND_SHORT));

    assertThatThrownBy(evidence::assertHolds)
        .hasMessageContainingAll(
            "Seed: 77",
            "In update 1 at node 0, the iterate should be (",
            ") but is (",
            "Likely cause: consensus is a round short.",
            "curvatures: [1]",
            "rounds: 1");
  }
}
