package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;
import io.samd.core.network.Family;
import io.samd.core.problem.GaussianLogistic;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
  private static final Run RUN = Runs.onRing(Scheme.AD_SAMD, 0.1);

  @Test
  void threadsDoNotChangeABit() {
    assertThat(Simulator.onThreads(5).resume(RUN, 2500, true, Summary.EMPTY, sofar -> {}))
        .isEqualTo(Simulator.onThreads(1).resume(RUN, 2500, true, Summary.EMPTY, sofar -> {}));
    assertThat(Simulator.onThreads(1).run(RUN.withSeed(8), 50))
        .isNotEqualTo(Simulator.onThreads(1).run(RUN, 50));
  }

  @Test
  void resumingEndsWithTheSameBits() {
    List<Summary> heard = new ArrayList<>();
    Summary whole = Simulator.onThreads(2).resume(RUN, 2500, false, Summary.EMPTY, heard::add);
    assertThat(Simulator.onThreads(3).resume(RUN, 2500, false, heard.get(300), sofar -> {}))
        .isEqualTo(whole);
  }

  /** The paper's Theorem 1 fails on these two; the gaps have closed forms. */
  @ParameterizedTest
  @CsvSource({
    "100, 100, PRINTED, 199.61",
    "100, 100, POST_STEP, 49.90",
    "1, 101, PRINTED, 10.005",
    "1, 101, POST_STEP, 0"
  })
  void noiselessRunsHaveTheirClosedFormGaps(
      double radius, double optimum, Averaging averaging, double expected) {
    Run run =
        Run.of(
            Runs.parabola(new Domain.Ball(radius), optimum, 0),
            Runs.mixing(Family.COMPLETE, 2),
            DataStream.of(10, 1),
            new Schedule(Scheme.D_SAMD, 1, 1, 0.5, averaging),
            1);
    assertThat(Trial.start(run, 0).finish().gaps())
        .containsExactly(new double[] {expected, expected}, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(doubles = {6, 1e40})
  void aBlowUpIsCountedAndNotAveraged(double step) {
    Summary summary = Simulator.onThreads(2).run(Runs.onRing(Scheme.D_SAMD, step), 10);
    assertThat(summary.diverged()).isEqualTo(10);
    assertThat(summary.gap()).isEqualTo(Moments.NONE);
  }

  @Test
  void spreadIsTheLargestPairwiseDistance() {
    Random random = new Random(5);
    for (Norm norm : List.of(Norm.ONE, Norm.EUCLIDEAN)) {
      for (int n = 1; n < 12; n++) {
        int dimension = n;
        double[][] points =
            Stream.generate(() -> random.doubles(dimension).toArray())
                .limit(40)
                .toArray(double[][]::new);
        double expected =
            Arrays.stream(points)
                .flatMapToDouble(a -> Arrays.stream(points).mapToDouble(b -> norm.distance(a, b)))
                .max()
                .orElseThrow();
        assertThat(Spread.of(points, norm)).isCloseTo(expected, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 500})
  void tuningNearsTheBestExactGapWithoutReportedTrials(double firstStep) {
    Run run = Runs.onRing(Scheme.D_SAMD, firstStep);
    List<Long> used = new ArrayList<>();
    Simulator watched =
        new Simulator(
            (tasks, inOrder) ->
                tasks.forEach(
                    task -> {
                      used.add(task.end() - 1);
                      inOrder.accept(task.execute());
                    }));
    DoubleUnaryOperator exact = step -> ExactMoments.of(run.withStep(step)).orElseThrow().meanGap();
    double best =
        IntStream.rangeClosed(1, 150).mapToDouble(k -> k / 100.0).map(exact).min().orElseThrow();
    assertThat(exact.applyAsDouble(StepTuner.tune(watched, run, 2000))).isLessThan(1.15 * best);
    assertThat(used).isNotEmpty().allMatch(index -> index < 0);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void theLoopAllocatesNothing(Scheme scheme) {
    Domain ball = new Domain.Ball(9);
    Domain domain =
        scheme.definition().refusal(MirrorMaps.euclidean(ball, 4)).isEmpty()
            ? ball
            : new Domain.Unbounded();
    Run run =
        Run.of(
            GaussianLogistic.drawn(MirrorMaps.euclidean(domain, 4), 2, 1, false),
            Runs.mixing(Family.RING, 6),
            DataStream.of(10_000, 1),
            new Schedule(scheme, 2, 1, 0.01, Averaging.PRINTED),
            1);
    Trial trial = Trial.start(run, 0).advanceTo(10);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    trial.finish();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes over 5000 rounds")
        .isLessThan(5000);
  }
}
