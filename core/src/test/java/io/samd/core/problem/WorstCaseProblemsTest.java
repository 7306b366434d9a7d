package io.samd.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Huber and linear problems, against their closed forms. */
class WorstCaseProblemsTest {
  private static final MirrorMap LINE = MirrorMaps.euclidean(new Domain.Unbounded(), 1);

  /** ψ′ = min{2(x + 3), 1}, whose knee is at −2.5. */
  @ParameterizedTest
  @CsvSource({"-5, 4, -4", "-3, 0, 0", "-2.75, 0.0625, 0.5", "-2.5, 0.25, 1", "0, 2.75, 1"})
  void huberIsAParabolaUpToItsKneeAndThenALine(double x, double gap, double slope) {
    Huber huber = Huber.of(LINE, new double[] {2}, new double[] {-3}, 1, 0.5);
    assertThat(huber.gap(new double[] {x})).isEqualTo(gap);
    assertThat(huber.value(new double[] {x})).isEqualTo(gap);
    assertThat(huber.subgradient(new double[] {x})).containsExactly(slope);
    assertThat(huber.constants()).isEqualTo(new Constants(2, 0, 0.5, Math.sqrt(4.5), 1, 1));
  }

  /** Both coordinates are on their linear part all over the ball, so x* = −(1, 1)/√2. */
  @Test
  void huberInABallHasACertifiedMinimum() {
    Huber huber =
        Huber.of(
            MirrorMaps.euclidean(new Domain.Ball(1), 2),
            new double[] {1, 3},
            new double[] {-9, -5},
            2,
            0);
    assertThat(huber.minimumError()).isLessThan(1e-12);
    assertThat(huber.gap(new double[2]))
        .isCloseTo(Math.sqrt(8), within(huber.gapError(new double[2])));
    assertThat(huber.largestGap()).isCloseTo(2 * Math.sqrt(8), within(1e-9));
  }

  @Test
  void aLinearProblemEndsAtTheFarSideOfItsDomain() {
    double[] slopes = {3, -4};
    Linear inBall = Linear.of(MirrorMaps.euclidean(new Domain.Ball(2), 2), slopes, 1);
    assertThat(inBall.minimizer()).containsExactly(new double[] {-1.2, 1.6}, within(1e-15));
    assertThat(inBall.gap(new double[2])).isCloseTo(10, within(1e-14));
    assertThat(inBall.largestGap()).isCloseTo(20, within(1e-13));
    assertThat(inBall.constants().smoothness()).isZero();
    assertThat(Linear.of(MirrorMaps.entropy(2), slopes, 1).gap(new double[] {0.5, 0.5}))
        .isEqualTo(3.5);
    assertThatThrownBy(() -> Linear.of(LINE, new double[] {1}, 0))
        .hasMessageContaining("no minimum");
  }

  @Test
  void theNoiseOfABatchHasTheTotalVarianceThatSigmaSays() {
    Linear linear = Linear.of(MirrorMaps.euclidean(new Domain.Box(1), 2), new double[] {3, -4}, 2);
    SplittableRandom random = new SplittableRandom(1);
    double[] sample = new double[2];
    double variance = 0;
    for (int draw = 0; draw < 20_000; draw++) {
      linear.sample(new double[2], 8, random, sample);
      variance += (Math.pow(sample[0] - 3, 2) + Math.pow(sample[1] + 4, 2)) / 20_000;
    }
    assertThat(variance).isCloseTo(4.0 / 8, within(0.015));
  }
}
