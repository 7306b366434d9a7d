package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.io.Json;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.core.network.Weights;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExactMomentsTest {
  static Stream<JsonNode> reference() throws IOException {
    try (InputStream in = ExactMomentsTest.class.getResourceAsStream("/reference/quadratic.json")) {
      return Json.MAPPER.readTree(in).get("cases").valueStream();
    }
  }

  private static Run run(JsonNode study) {
    JsonNode algorithm = study.get("algorithm");
    Problem problem =
        Quadratic.of(
            MirrorMaps.euclidean(new Domain.Unbounded(), 2),
            Json.MAPPER.convertValue(study.at("/problem/curvatures"), double[].class),
            Json.MAPPER.convertValue(study.at("/problem/optimum"), double[].class),
            study.at("/problem/noise").asDouble(),
            0);
    Schedule schedule =
        new Schedule(
            algorithm.get("name").asText().equals("d-samd") ? Scheme.D_SAMD : Scheme.AD_SAMD,
            algorithm.get("batch").asLong(),
            algorithm.get("rounds").asLong(),
            algorithm.get("step").asDouble(),
            algorithm.path("averaging").asText().equals("post-step")
                ? Averaging.POST_STEP
                : Averaging.PRINTED);
    return Run.of(
        problem,
        Runs.mixing(
            Family.fromId(study.at("/network/family").asText()),
            study.at("/network/nodes").asInt()),
        DataStream.of(study.at("/stream/samples").asLong(), 1),
        schedule,
        1);
  }

  @ParameterizedTest
  @MethodSource("reference")
  void recursionAndSimulatorMatchTheReference(JsonNode reference) {
    Run run = run(reference.get("study"));
    ExactMoments exact = ExactMoments.of(run).orElseThrow();
    assertThat(exact.meanGap()).isCloseTo(reference.get("meanGap").asDouble(), within(1e-13));
    assertThat(exact.worstNodeGap())
        .isCloseTo(reference.get("worstNodeGap").asDouble(), within(1e-13));
    Moments gap = Simulator.onThreads(2).run(run, 20_000).gap();
    assertThat(gap.standardError()).isLessThan(0.01 * gap.mean());
    assertThat(gap.mean())
        .isCloseTo(reference.get("meanGap").asDouble(), within(4 * gap.standardError()));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everySchemeFollowsItsExactCurve(Scheme scheme) {
    Run run = Runs.onRing(scheme, 0.2);
    Map<Long, Double> exact = ExactMoments.of(run).orElseThrow().curve();
    List<Summary.Point> curve =
        Simulator.onThreads(2).resume(run, 4000, true, Summary.EMPTY, sofar -> {}).curve();
    assertThat(curve)
        .hasSameSizeAs(exact.keySet())
        .allSatisfy(
            point ->
                assertThat(point.gap().mean())
                    .isCloseTo(
                        exact.get(point.round()),
                        within(1e-12 + 4.5 * point.gap().standardError())));
  }

  /**
   * With γ = 1/L each iterate is the optimum less the gradient's noise, so the gap is half the
   * variance of their mean.
   */
  @ParameterizedTest
  @CsvSource({
    "CENTRALIZED_MD, 1, 240",
    "LOCAL_MD, 1, 40",
    "NAIVE_DGD, 4, 60",
    "MINIBATCH_DGD, 4, 240"
  })
  void baselinesUseTheSamplesThatTheyShould(Scheme scheme, int batch, int samples) {
    Run run =
        Run.of(
            Runs.parabola(new Domain.Unbounded(), 1, 2),
            Runs.mixing(Family.COMPLETE, 6),
            DataStream.of(40, 0.25),
            new Schedule(scheme, batch, 1, 1, Averaging.POST_STEP),
            1);
    assertThat(ExactMoments.of(run).orElseThrow().meanGap())
        .isCloseTo(2.0 / samples, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"2, 2.2e-4", "3, 6.2e4"})
  void oddRoundsCanDivergeOnABipartiteGraph(int rounds, double expected) {
    int[][] edges =
        IntStream.range(0, 9).mapToObj(k -> new int[] {k / 3, 3 + k % 3}).toArray(int[][]::new);
    Run run =
        Run.of(
            Runs.parabola(new Domain.Unbounded(), 1, 1),
            MixingMatrix.of(Topology.of(6, edges), Weights.METROPOLIS),
            DataStream.of(2000, 1),
            new Schedule(Scheme.D_SAMD, 10, rounds, 0.5, Averaging.POST_STEP),
            1);
    assertThat(ExactMoments.of(run).orElseThrow().meanGap())
        .isCloseTo(expected, withinPercentage(2.5));
  }

  @Test
  void lendsNoExactGapToAnotherImplementation() {
    Run run = Runs.onRing(Scheme.D_SAMD, 0.2);
    assertThat(ExactMoments.of(run)).isPresent();
    assertThat(ExactMoments.of(run.withAlgorithm(Algorithm.of(Scheme.MINIBATCH_DGD)))).isEmpty();
  }

  @Test
  void claimsNothingWhereTheBoundaryIsWithinReach() {
    Run free = Runs.onRing(Scheme.D_SAMD, 0.2);
    DoubleFunction<Optional<Double>> inBall =
        radius ->
            ExactMoments.of(
                    Run.of(
                        Runs.parabola(new Domain.Ball(radius), 1, 2),
                        free.mixing(),
                        free.stream(),
                        free.schedule(),
                        1))
                .map(ExactMoments::meanGap);
    assertThat(inBall.apply(20)).contains(ExactMoments.of(free).orElseThrow().meanGap());
    assertThat(inBall.apply(1.5)).isEmpty();
  }
}
