package io.samd.core.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.geometry.Vectors;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Chebyshev consensus, and rounds over links that fail. */
class ProtocolsTest {
  private static MixingMatrix mixing(Family family, int nodes) {
    return Network.of(NetworkSpec.builder().family(family).nodes(nodes).build(), 1)
        .mixing()
        .orElseThrow();
  }

  private static double[][] identity(int size) {
    double[][] rows = new double[size][size];
    IntStream.range(0, size).forEach(i -> rows[i][i] = 1);
    return rows;
  }

  /** T_r(t), in closed form. */
  private static double chebyshev(long r, double t) {
    return t <= 1
        ? Math.cos(r * Math.acos(Math.max(-1, t)))
        : Math.cosh(r * Math.log(t + Math.sqrt(t * t - 1)));
  }

  /**
   * On a ring, the wave of frequency f is an eigenvector with the eigenvalue (1 + 2cos(2πf/m))/3.
   * Few uses take the recurrence, and many its matrix. At r = 10⁹, T_r overflows.
   */
  @ParameterizedTest
  @CsvSource({
    "8, 1, 1",
    "8, 2, 1",
    "8, 7, 1",
    "8, 7, 1e9",
    "40, 31, 1",
    "40, 31, 1e9",
    "400, 1001, 1",
    "8, 1000000000, 1"
  })
  void chebyshevMultipliesEachWaveOfARingByItsPolynomial(int m, long rounds, double uses) {
    double lo = -1.0 / 3, hi = (1 + 2 * Math.cos(2 * Math.PI / m)) / 3;
    int[] frequencies = {0, 1, 2, 3, m / 2};
    double[][] waves = new double[m][frequencies.length];
    for (int i = 0; i < m; i++) {
      for (int k = 0; k < frequencies.length; k++) {
        waves[i][k] = Math.cos(2 * Math.PI * frequencies[k] * i / m);
      }
    }
    double[][] mixed = Arrays.stream(waves).map(double[]::clone).toArray(double[][]::new);
    Protocol.CHEBYSHEV
        .on(new Links(mixing(Family.RING, m), 0), rounds, uses)
        .mixer(frequencies.length, new SplittableRandom(1))
        .accept(mixed);
    for (int k = 0; k < frequencies.length; k++) {
      double eigenvalue = (1 + 2 * Math.cos(2 * Math.PI * frequencies[k] / m)) / 3;
      double gain =
          k == 0
              ? 1
              : (1 + chebyshev(rounds, Math.min(1, (2 * eigenvalue - lo - hi) / (hi - lo))))
                  / (1 + chebyshev(rounds, (2 - lo - hi) / (hi - lo)));
      assertThat(Protocol.CHEBYSHEV.gain(eigenvalue, rounds, lo, hi))
          .isBetween(0.0, 1.0)
          .isCloseTo(gain, within(1e-12));
      for (int i = 0; i < m; i++) {
        assertThat(mixed[i][k]).isCloseTo(gain * waves[i][k], within(1e-9));
      }
    }
  }

  @Test
  void oneChebyshevRoundIsExactWhereAllOtherEigenvaluesAreEqual() {
    double[][] values = identity(2);
    Links pair = new Links(MixingMatrix.of(new double[][] {{0.9, 0.1}, {0.1, 0.9}}), 0);
    Protocol.CHEBYSHEV.on(pair, 1, 1).mixer(2, new SplittableRandom(1)).accept(values);
    assertThat(values[0]).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
  }

  /** E[W_t²] = (I − qΛ)² + 2pq Λ₂, where Λ = I − W and Λ₂ has the squares of its link weights. */
  @ParameterizedTest
  @EnumSource(
      value = Family.class,
      names = {"STAR", "COMPLETE"})
  void aFailingRoundIsSymmetricKeepsTheMeanAndHasItsSecondMoment(Family family) {
    int m = 4, draws = 40_000;
    double p = 0.3, q = 1 - p;
    MixingMatrix w = mixing(family, m);
    Consumer<double[][]> round =
        Protocol.PLAIN.on(new Links(w, p), 1, 1).mixer(m, new SplittableRandom(3));
    double[][] square = new double[m][m];
    double largestFault = 0;
    for (int draw = 0; draw < draws; draw++) {
      double[][] drawn = identity(m);
      round.accept(drawn);
      for (int i = 0; i < m; i++) {
        largestFault = Math.max(largestFault, Math.abs(Arrays.stream(drawn[i]).sum() - 1));
        for (int j = 0; j < m; j++) {
          largestFault = Math.max(largestFault, Math.abs(drawn[i][j] - drawn[j][i]));
          square[i][j] += Vectors.dot(drawn[i], drawn[j]) / draws;
        }
      }
    }
    assertThat(largestFault).isLessThan(1e-15);
    double[][] mean = identity(m);
    for (int i = 0; i < m; i++) {
      Vectors.blend(mean[i], q, w.toArray()[i], mean[i]);
    }
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(square[i][j])
            .isCloseTo(
                Vectors.dot(mean[i], mean[j]) - 2 * p * q * w.get(i, j) * w.get(i, j),
                within(0.003));
      }
    }
  }

  @Test
  void vectorsInOneMessageMeetTheSameFailures() {
    Links links = new Links(mixing(Family.RING, 6), 0.5);
    Mixer mixer = new Mixer(links, Protocol.PLAIN.on(links, 3, 1), 6, new SplittableRandom(1));
    double[][] first = identity(6), second = identity(6), later = identity(6);
    mixer.mixTogether(first, second);
    mixer.mix(later);
    assertThat(first).isDeepEqualTo(second).isNotEqualTo(later);
  }

  /** The warning's claim. Plain rounds only ever take weighted means. */
  @Test
  void onFailingLinksChebyshevCanAmplifyDisagreement() {
    Links links = new Links(mixing(Family.RING, 64), 0.3);
    for (Protocol protocol : Protocol.values()) {
      double[][] values = identity(64);
      protocol.on(links, 200, 1).mixer(64, new SplittableRandom(1)).accept(values);
      double largest =
          Arrays.stream(values).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
      assertThat(largest > 1)
          .as("%s reaches %s", protocol, largest)
          .isEqualTo(protocol.warning(0.3).isPresent());
      assertThat(protocol.warning(0)).isEmpty();
    }
  }
}
