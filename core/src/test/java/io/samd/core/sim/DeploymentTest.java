package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.io.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs with data that differ by node, links that fail and steps that vary. */
class DeploymentTest {
  private static Run run(String scheme, long samples, String more) {
    return Runs.of(
        """
        network: {family: path, nodes: 3}
        stream: {samples: %s, ratio: 1}
        problem: {kind: quadratic, curvatures: [1], optima: [[-2], [1], [4]], %s}
        algorithm: {name: %s, batch: 2, rounds: 1, step: 0.2, averaging: post-step}
        """
            .formatted(samples, more, scheme));
  }

  /**
   * The optima lie along the eigenvector with the eigenvalue a = ⅔, at ±3 from their mean. Mixing
   * gradients ends at each node's own, and DGD at γa/(1 − a + γa) = 2/7 of the way there.
   */
  @ParameterizedTest
  @CsvSource({
    "d-samd, 3",
    "local-md, 3",
    "minibatch-dgd, 0.857142857",
    "gradient-tracking, 0",
    "exact-diffusion, 0",
    "centralized-md, 0"
  })
  void onlyTheCorrectedSchemesReachTheCommonOptimum(String scheme, double offset) {
    double[][] x = Trial.start(run(scheme, 1000, "noise: 0"), 0).finish().state().iterates();
    assertThat(x[0][0]).isCloseTo(1 - offset, within(1e-8));
    assertThat(x[x.length - 1][0]).isCloseTo(1 + offset, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gradient-tracking | domain: {ball: 9} | needs an unbounded domain
      exact-diffusion | domain: simplex | needs an unbounded domain
      exact-diffusion | mirror: {p-norm: 1.5} | needs the Euclidean mirror map
      """)
  void theCorrectedSchemesRefuseAProxMappingAndSayWhy(String scheme, String keys, String reason) {
    assertThatThrownBy(() -> run(scheme, 10, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(scheme, reason, "plain gradient steps");
  }

  @Test
  void aSchemeIsChargedForEachVectorThatItSends() {
    DataStream stream = DataStream.of(1000, 0.29);
    assertThat(stream.mostRounds(Scheme.GRADIENT_TRACKING, 100)).isEqualTo(14);
    assertThat(stream.mostRounds(Scheme.EXACT_DIFFUSION, 100)).isEqualTo(29);
    assertThat(stream.leastBatch(Scheme.GRADIENT_TRACKING, 29)).isEqualTo(200);
    Run run = run("gradient-tracking", 10, "noise: 0");
    assertThatThrownBy(() -> Runs.withSchedule(run, run.schedule().withRounds(2)))
        .hasMessageContainingAll("2r > bρ", "a batch of at least 4");
  }

  /** With γ = 1/(s + 2), x(s+1) − x* = 2(x(1) − x*)/(s + 2), since the factors telescope. */
  @Test
  void aStepVariesAlongTheRun() {
    Run run = run("local-md", 36, "noise: 0");
    Run falling = Runs.withSchedule(run, run.schedule().withVaryingStep(new Runs.Falling(1)));
    assertThat(Trial.start(falling, 0).finish().state().iterates()[2][0])
        .isCloseTo(4 - 4 * 2.0 / 20, within(1e-13));
  }

  @Test
  void aStepThatStopsBeingPositiveIsNamed() {
    record Sinking(String formula) implements VaryingStep {
      @Override
      public double at(long s) {
        return 1 - s / 4.0;
      }
    }
    Run run = run("d-samd", 36, "noise: 0");
    Run sinking = Runs.withSchedule(run, run.schedule().withVaryingStep(new Sinking("1 - s/4")));
    assertThatThrownBy(() -> Simulator.onThreads(2).run(sinking, 4))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 - s/4 is 0 at s = 4");
  }

  @Test
  void aSummaryHoldsEachNodesGapAndTheCallersMeasure() {
    Run run = run("minibatch-dgd", 40, "noise: 1");
    Summary summary =
        Simulator.onThreads(2)
            .resume(
                run.withMeasure(x -> (x[0] - 1) * (x[0] - 1)),
                1000,
                true,
                Summary.EMPTY,
                sofar -> {});
    double[] exact = ExactMoments.of(run).orElseThrow().nodeGaps();
    assertThat(summary.nodeGaps()).hasSize(3);
    for (int i = 0; i < 3; i++) {
      Moments gap = summary.nodeGaps().get(i);
      assertThat(gap.mean()).isCloseTo(exact[i], within(4 * gap.standardError()));
    }
    assertThat(summary.measure().mean()).isCloseTo(2 * summary.gap().mean(), within(1e-12));
    assertThat(summary.curve())
        .isNotEmpty()
        .allSatisfy(
            point ->
                assertThat(point.measure().mean())
                    .isCloseTo(2 * point.gap().mean(), within(1e-12)));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void threadsResumingAndShippingChangeNoBit(Scheme scheme) throws Exception {
    for (Protocol protocol : Protocol.values()) {
      for (double failure : new double[] {0, 0.2}) {
        Run base = run(scheme.id(), 24, "noise: 1");
        Run run =
            Runs.withSchedule(
                    base,
                    base.schedule()
                        .withBatch(4)
                        .withRounds(2)
                        .withConsensus(protocol)
                        .withVaryingStep(new Runs.Falling(0.5)))
                .withLinkFailure(failure)
                .withMeasure(x -> x[0]);
        List<Summary> heard = new ArrayList<>();
        Summary whole = Simulator.onThreads(1).resume(run, 40, true, Summary.EMPTY, heard::add);
        Summary saved =
            Json.MAPPER.readValue(
                Json.MAPPER.writeValueAsString(heard.get(heard.size() / 3)), Summary.class);
        assertThat(saved.trials()).isLessThan(40);
        assertThat(Simulator.onThreads(3).resume(shipped(run), 40, true, saved, sofar -> {}))
            .isEqualTo(whole);
      }
    }
  }

  /** As Spark sends it to an executor. */
  private static Run shipped(Run run) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(run);
    }
    return (Run) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void heldOutTrialsAreSharedByRunsAndApartFromAllOthers() {
    Run run = run("d-samd", 10, "noise: 1");
    Simulator simulator = Simulator.onThreads(2);
    List<Summary> pair = simulator.heldOut(List.of(run, run), 0, 1);
    assertThat(pair.get(0)).isEqualTo(pair.get(1));
    assertThat(
            List.of(
                pair.get(0), simulator.heldOut(List.of(run), 1, 1).get(0), simulator.run(run, 1)))
        .doesNotHaveDuplicates();
  }

  /** x stays at 0, where the gap is ½ although ψ* is about 5·10¹¹. */
  @Test
  void aLargeOptimumHidesNoGap(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rows.csv"),
            "a,b,y\n1,0,1000001\n-1,0,999999\n0,1,999999\n0,-1,1000001\n");
    Run run =
        Runs.of(
            """
        network: {family: ring, nodes: 4}
        stream: {samples: 100, ratio: 1}
        problem: {kind: data, file: '%s', loss: squares, domain: {ball: 2}}
        algorithm: {name: d-samd, batch: 10, rounds: 10, step: 1e-18}
        """
                .formatted(file));
    Summary summary = Simulator.onThreads(1).run(run, 3);
    assertThat(summary.gapError()).isPositive().isLessThan(0.01);
    assertThat(summary.gap().mean()).isCloseTo(0.5, within(summary.gapError() + 1e-11));
  }
}
