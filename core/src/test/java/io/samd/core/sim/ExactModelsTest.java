package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.Family;
import io.samd.core.problem.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each scheme's exact model against its own step, with no sampling on either side. */
class ExactModelsTest {
  private static final int NODES = 5;
  private static final double[] CURVATURES = {1, 0.3, 1};
  private static final double L2 = 0.1;

  private static Quadratic problem(Domain domain, double noise) {
    Random random = new Random(2);
    double[][] optima =
        Stream.generate(() -> random.doubles(3).toArray()).limit(NODES).toArray(double[][]::new);
    return Quadratic.ofNodes(MirrorMaps.euclidean(domain, 3), CURVATURES, optima, noise, 0, L2);
  }

  private static List<Schedule> variants(Scheme scheme) {
    List<Schedule> all = new ArrayList<>();
    for (Averaging averaging : Averaging.values()) {
      for (Protocol protocol : Protocol.values()) {
        Schedule constant = new Schedule(scheme, 6, 3, 0.3, averaging).withConsensus(protocol);
        all.add(constant);
        all.add(constant.withVaryingStep(new Runs.Falling(1.5)));
      }
    }
    return all;
  }

  /** The outputs when 1 is added to each coordinate of one learner's gradient at one update. */
  private static double[][] kicked(Run run, int learner, long update) {
    long[] calls = {0};
    Algorithm algorithm =
        env ->
            run.algorithm()
                .start(
                    env.withSampler(
                        env.oracle(),
                        (at, into) -> {
                          env.sample(at, into);
                          if (++calls[0] == update) {
                            Vectors.addScaled(into[learner], 1, new double[] {1, 1, 1});
                          }
                        }));
    return Trial.start(run.withAlgorithm(algorithm), 0).finish().state().outputs();
  }

  /** The run is linear, so an output's variance is the sum of its squared responses to kicks. */
  private static double[][] variances(Run quiet, double noise) {
    double[][] calm = kicked(quiet, 0, 0);
    double[][] variances = new double[calm.length][3];
    for (int j = 0; j < calm.length; j++) {
      for (long s = 1; s <= quiet.updates(); s++) {
        double[][] moved = kicked(quiet, j, s);
        for (int i = 0; i < calm.length; i++) {
          for (int k = 0; k < 3; k++) {
            variances[i][k] +=
                Math.pow(noise * (moved[i][k] - calm[i][k]), 2) / 3 / quiet.samplesPerGradient();
          }
        }
      }
    }
    return variances;
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everyNodesGapAndDistanceAreThoseOfTheStep(Scheme scheme) {
    for (Family family : List.of(Family.PATH, Family.RING, Family.COMPLETE)) {
      for (Schedule schedule : variants(scheme)) {
        DoubleFunction<Run> run =
            noise ->
                Run.of(
                    problem(new Domain.Unbounded(), noise),
                    Runs.mixing(family, NODES),
                    DataStream.of(78, 1),
                    schedule,
                    1);
        Trial calm = Trial.start(run.apply(0), 0).finish();
        double[] gaps = calm.gaps();
        double[] distances = calm.distancesSquared();
        double[][] variances = variances(run.apply(0), 2);
        for (int i = 0; i < gaps.length; i++) {
          for (int k = 0; k < 3; k++) {
            gaps[i] += (CURVATURES[k] + L2) * variances[i][k] / 2;
            distances[i] += variances[i][k];
          }
        }
        ExactMoments exact = ExactMoments.of(run.apply(2)).orElseThrow();
        assertThat(exact.nodeGaps())
            .as("%s, %s", family, schedule)
            .containsExactly(gaps, within(1e-11));
        assertThat(exact.nodeDistancesSquared()).containsExactly(distances, within(1e-11));
        assertThat(exact.meanGap())
            .isCloseTo(Arrays.stream(gaps).average().orElseThrow(), within(1e-11));
        assertThat(ExactMoments.meanGapForSearch(run.apply(2)))
            .hasValueCloseTo(exact.meanGap(), within(1e-15));
      }
    }
  }

  /**
   * Long enough for the backward pass to retire lanes, and for squaring to lose digits if it would.
   */
  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"D_SAMD", "AD_SAMD", "MINIBATCH_DGD", "GRADIENT_TRACKING", "EXACT_DIFFUSION"})
  void longRunsKeepTheirDigits(Scheme scheme) {
    Run run =
        Run.of(
            problem(new Domain.Unbounded(), 0),
            Runs.mixing(Family.PATH, NODES),
            DataStream.of(80_004, 1),
            new Schedule(scheme, 4, 2, 0.2, Averaging.POST_STEP),
            1);
    double[] gaps = Trial.start(run, 0).finish().gaps();
    assertThat(ExactMoments.of(run).orElseThrow().nodeGaps())
        .containsExactly(gaps, within(1e-6 * gaps[0]));
  }

  /** With γ = 1/L every iterate is the optimum less its noise, so the gap is σ²/(2mT). */
  @Test
  void aTrillionUpdatesNeedNoLoop() {
    Run run =
        Run.of(
            Runs.parabola(new Domain.Ball(50), 1, 2),
            Runs.mixing(Family.COMPLETE, 4),
            DataStream.of(1_000_000_000_000L, 1),
            new Schedule(Scheme.D_SAMD, 1, 1, 1, Averaging.POST_STEP),
            1);
    assertThat(ExactMoments.of(run).orElseThrow().meanGap()).isCloseTo(5e-13, within(1e-24));
    assertThat(ExactMoments.work(run)).isLessThan(1e5);
  }

  /** Wherever an exact gap is claimed in a ball, the ball changes no trial. */
  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"D_SAMD", "AD_SAMD", "LOCAL_MD", "MINIBATCH_DGD"})
  void aBallThatTheNodesOwnOptimaReachGetsNoExactGap(Scheme scheme) {
    int claimed = 0, refused = 0;
    for (Schedule variant : variants(scheme)) {
      for (Schedule schedule : List.of(variant, variant.withStep(1.2))) {
        for (double radius = 0.5; radius < 8; radius *= 1.15) {
          Run free =
              Run.of(
                  problem(new Domain.Unbounded(), 0.02),
                  Runs.mixing(Family.PATH, NODES),
                  DataStream.of(120, 1),
                  schedule,
                  1);
          Run held =
              Run.of(
                  problem(new Domain.Ball(radius), 0.02),
                  free.mixing(),
                  free.stream(),
                  schedule,
                  1);
          if (ExactMoments.of(held).isEmpty()) {
            refused++;
            continue;
          }
          claimed++;
          assertThat(Trial.start(held, 0).finish().state().outputs())
              .as("%s in %s", schedule, radius)
              .isDeepEqualTo(Trial.start(free, 0).finish().state().outputs());
        }
      }
    }
    assertThat(List.of(claimed, refused)).allMatch(count -> count > 50);
  }

  /** x stays at 0, where ψ − ψ* = (c² − (c − 1)²)/2 = c − ½. */
  @Test
  void anOptimumFarOutsideCostsNoDigits() {
    Run run =
        Run.of(
            Runs.parabola(new Domain.Ball(1), 1e9, 0),
            Runs.mixing(Family.RING, 4),
            DataStream.of(10, 1),
            new Schedule(Scheme.D_SAMD, 1, 1, 1e-30, Averaging.POST_STEP),
            1);
    assertThat(ExactMoments.of(run).orElseThrow().meanGap()).isCloseTo(1e9 - 0.5, within(1e-5));
  }

  /** W has the eigenvalue −⅓, so one round multiplies disagreement by 1 + γ/3 at each update. */
  @ParameterizedTest
  @CsvSource({"2000", "200000"})
  void aSearchSeesAnInstabilityThatOnlyRoundingFeeds(long samples) {
    Run run =
        Run.of(
            Runs.parabola(new Domain.Unbounded(), 1, 0),
            Runs.mixing(Family.RING, 6),
            DataStream.of(samples, 1),
            new Schedule(Scheme.D_SAMD, 1, 1, 0.5, Averaging.POST_STEP),
            1);
    assertThat(ExactMoments.of(run).orElseThrow().meanGap()).isLessThan(1e-6);
    assertThat(ExactMoments.meanGapForSearch(run).orElseThrow()).isGreaterThan(1e100);
  }

  @Test
  void failingLinksLeaveAnExactGapOnlyToSchemesThatDoNotUseThem() {
    for (Scheme scheme : Scheme.values()) {
      Optional<ExactMoments> exact = ExactMoments.of(Runs.onRing(scheme, 0.2).withLinkFailure(0.1));
      assertThat(exact.isPresent()).as("%s", scheme).isEqualTo(!scheme.networked());
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Scheme.class,
      names = {"D_SAMD", "CENTRALIZED_MD", "LOCAL_MD"})
  void withTheSameDataEveryNodeEndsWhereOneMachineDoes(Scheme scheme) {
    Schedule schedule = new Schedule(scheme, 2, 2, 0.2, Averaging.POST_STEP);
    Run run =
        Run.of(
            problem(new Domain.Unbounded(), 0),
            Runs.mixing(Family.PATH, NODES),
            DataStream.of(20, 1),
            schedule,
            1);
    double pooled =
        Trial.start(Runs.withSchedule(run, schedule.withScheme(Scheme.CENTRALIZED_MD)), 0)
            .finish()
            .gaps()[0];
    assertThat(Simulator.onThreads(1).run(run.withSameData(), 1).gap().mean())
        .isCloseTo(pooled, within(1e-13));
    assertThat(ExactMoments.of(run.withSameData()).orElseThrow().meanGap())
        .isCloseTo(pooled, within(1e-13));
  }
}
