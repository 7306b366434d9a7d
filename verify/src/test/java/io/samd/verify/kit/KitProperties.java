package io.samd.verify.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.bounds.theory.Edition;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.core.network.Weights;
import io.samd.core.problem.Problem;
import io.samd.core.study.Study;
import io.samd.verify.Fixtures;
import io.samd.verify.kit.PlainAlgorithm.Fault;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** The kit as a user's own jqwik properties would use it. */
class KitProperties {
  @Provide
  Arbitrary<Study> studies() {
    return Generators.studies();
  }

  @Provide
  Arbitrary<Topology> topologies() {
    return Generators.topologies();
  }

  @Provide
  Arbitrary<MixingMatrix> matrices() {
    return Generators.mixingMatrices();
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems();
  }

  @Provide
  Arbitrary<Tuple.Tuple2<MirrorMap, double[]>> points() {
    return Generators.mirrorMaps()
        .flatMap(mirror -> Generators.points(mirror).map(x -> Tuple.of(mirror, x)));
  }

  @Property(tries = 15, seed = "1")
  void rightCodePassesOnAnyStudy(@ForAll("studies") Study study) {
    Evidence theory = Checks.standard().study(study);
    // Some generated runs really are unstable, and only those may fail.
    if (theory.failures().equals(List.of("run/does-not-diverge (definition)"))) {
      assertThat(theory.toString()).contains("is odd and W has the negative eigenvalue");
    } else {
      theory.assertHolds();
    }
    Checks.standard().algorithm(study, PlainAlgorithm.with(Fault.NONE)).assertHolds();
  }

  @Property(tries = 50, seed = "1")
  void metropolisWeightsSuitAnyGraph(@ForAll("topologies") Topology graph) {
    Checks.standard()
        .mixingMatrix(MixingMatrix.of(graph, Weights.METROPOLIS).toArray(), graph)
        .assertHolds();
  }

  @Property(tries = 50, seed = "1")
  void generatedMatricesMix(@ForAll("matrices") MixingMatrix w) {
    Checks.standard().mixingMatrix(w.toArray()).assertHolds();
  }

  @Property(tries = 5, seed = "1")
  void generatedProblemsStateTheirConstants(@ForAll("problems") Problem problem) {
    Checks.standard().problem(problem).assertHolds();
  }

  @Property(tries = 50, seed = "1")
  void generatedPointsLieInTheDomain(@ForAll("points") Tuple.Tuple2<MirrorMap, double[]> point) {
    double[] projected = point.get2().clone();
    point.get1().domain().project(projected);

    assertThat(projected).containsExactly(point.get2(), within(1e-9));
  }

  /** The checks start a jqwik engine of their own, inside this one. */
  @Example
  void anImplementationThatThrowsIsReportedWithItsCase() {
    Algorithm crashing =
        env -> {
          throw new ArithmeticException("mine");
        };

    assertThatThrownBy(() -> Checks.standard().algorithm(Scheme.D_SAMD, crashing))
        .hasMessageContaining("curvatures")
        .hasRootCauseMessage("mine");
  }

  /** An odd r on a negative eigenvalue drives apart nodes that differ only by rounding. */
  @Example
  void amplifiedRoundingRefutesNothing() {
    Study unstable =
        Fixtures.study(
            """
        network:
          matrix: [[0.1, 0, 0, 0.2, 0.3, 0.4], [0, 0.1, 0, 0.3, 0.4, 0.2], [0, 0, 0.1, 0.4, 0.2, 0.3],
                   [0.2, 0.3, 0.4, 0.1, 0, 0], [0.3, 0.4, 0.2, 0, 0.1, 0], [0.4, 0.2, 0.3, 0, 0, 0.1]]
        stream: {samples: 2000, ratio: 1}
        problem: {kind: quadratic, curvatures: [1, 0.9, 0.8], optimum: [0.7, 0.31, -1.9], noise: 0}
        algorithm: {name: d-samd, batch: 10, rounds: 1, step: 0.9}
        """);

    Evidence evidence = Checks.standard().algorithm(unstable, PlainAlgorithm.with(Fault.NONE));

    evidence.assertHolds();
    assertThat(evidence.toString()).contains("may be amplified rounding error");
  }

  @Example
  void anUndecidedClaimHoldsButIsNotSupported() {
    Study study =
        Fixtures.study(
            """
    network: {family: complete, nodes: 2}
    stream: {samples: 10, ratio: 1}
    problem: {kind: quadratic, curvatures: [1], optimum: [0.5], noise: 0.1, domain: {ball: 1}}
    algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.5}
    claims: [{name: mine, observe: gap, bound: 0.5}]
    """);
    Evidence vacuous = Checks.standard().study(study.with("claims.0.bound", "100"));

    Checks.standard().study(study).assertSupported();
    vacuous.assertHolds();
    assertThatThrownBy(vacuous::assertSupported).hasMessageContaining("mine (user) is vacuous");
    assertThatThrownBy(Checks.standard().study(study.with("claims", "null"))::assertSupported)
        .hasMessageContaining("no claim of yours");
  }

  @Example
  void aSchemeWithoutATheoremIsComparedInTheMirrorMapsAskedFor() {
    Checks euclidean = Checks.standard().withMirrorMaps("euclidean");
    Evidence right = euclidean.algorithm(Scheme.NAIVE_DGD, Algorithm.of(Scheme.NAIVE_DGD));

    right.assertHolds();
    assertThat(right.toString()).contains("mirror maps: euclidean;");
    assertThat(
            euclidean
                .algorithm(Scheme.EXACT_DIFFUSION, Algorithm.of(Scheme.MINIBATCH_DGD))
                .toString())
        .contains("Likely cause: it runs minibatch-dgd, not exact-diffusion");
    assertThatThrownBy(() -> Checks.standard().withMirrorMaps("taxicab"))
        .hasMessageContaining("entropy");
  }

  @Example
  void evidenceOfNothingDoesNotPass() {
    Study constantsAlone =
        Fixtures.study(
            "{network: {nodes: 8, lambda2: 0.5}, stream: {samples: 1000, ratio: 1}, constants: {smoothness: 1, noise: 1, prox-radius: 1}}");

    assertThatThrownBy(
            Checks.standard().algorithm(constantsAlone, PlainAlgorithm.with(Fault.NONE))
                ::assertHolds)
        .hasMessageContaining("Nothing was really tested");
  }

  @Example
  void orderOptimalityFailsOnSlowLinks() {
    Study study =
        Fixtures.study(
            """
            network: {nodes: 64, lambda2: 0.71}
            stream: {samples: 100000, ratio: 0.5}
            constants: {smoothness: 1, noise: 3, prox-radius: 1.4}
            algorithm: {name: ad-samd, batch: 200, rounds: 100}
            """);
    Study slow = study.with(Map.of("stream.ratio", "0.005", "algorithm.rounds", "1"));

    Checks.assertOrderOptimal(study, Edition.SHARP);
    assertThatThrownBy(() -> Checks.assertOrderOptimal(slow, Edition.SHARP))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("does not meet the sharp conditions");
  }
}
