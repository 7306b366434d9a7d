package io.samd.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.Seeds;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are from SciPy: {@code integrate.quad} for ψ, SLSQP for ψ*, {@code eigvalsh} for
 * L.
 */
class GaussianLogisticTest {
  private static final double[][] MEANS = {{0.5, -1}, {-0.3, 1.2}};
  private static final Problem FREE = over(new Domain.Unbounded());

  private static Problem over(Domain domain) {
    return GaussianLogistic.of(MirrorMaps.euclidean(domain, 3), MEANS[0], MEANS[1], 2);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.7, 0.7531860488854579",
    "0.1, 0.2, -0.3, 0.6282485914585823",
    "0.5, 0.49, 0, 0.6473820124602113",
    "0.5, 0.51, 0, 0.6420521762918114",
    "3, -2, 1, 4.307563581067107",
    "-40, 110, 5, 19.0724844589624",
    "2000, 500, -30, 1295.6780833747857"
  })
  void integratesTheRiskAndItsGradient(double w0, double w1, double intercept, double expected) {
    double[] x = {w0, w1, intercept};
    assertThat(FREE.value(x)).isCloseTo(expected, within(2e-12 * Math.max(1, expected)));
    for (int k = 0; k < 3; k++) {
      double[] above = x.clone();
      double[] below = x.clone();
      above[k] += 1e-4;
      below[k] -= 1e-4;
      assertThat(FREE.smoothGradient(x)[k])
          .isCloseTo((FREE.value(above) - FREE.value(below)) / 2e-4, within(1e-7));
    }
  }

  @Test
  void findsTheOptimumOnEachDomain() {
    assertThat(FREE.minimizer()).containsExactly(new double[] {-0.4, 1.1, -0.07}, within(1e-15));
    Map.of(
            new Domain.Unbounded(),
            0.43575502154654366,
            new Domain.Ball(0.5),
            0.4977738566073363,
            new Domain.Box(0.5),
            0.48472280750908403,
            new Domain.Simplex(),
            0.46090724608333644)
        .forEach(
            (domain, expected) -> {
              assertThat(over(domain).minimum()).isCloseTo(expected, within(1e-10));
              assertThat(over(domain).minimumError()).isLessThanOrEqualTo(1e-12);
            });
  }

  @Test
  void knowsItsConstants() {
    assertThat(FREE.constants().smoothness()).isCloseTo(0.843792558222037, within(1e-13));
    assertThat(FREE.constants().noise())
        .isCloseTo(Math.sqrt((1.25 + 1.53) / 2 + 4 + 1), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.4, 3", "0.8, -0.5, 0.2, 1", "0.8, -0.5, 0.2, 5", "-3, 6, 1, 70"})
  void theFastSamplerHasTheDirectOnesDistribution(
      double w0, double w1, double intercept, int batch) {
    assertThat(distanceFromDirect(FREE, new double[] {w0, w1, intercept}, batch))
        .isLessThan(CRITICAL);
  }

  /** With 50 nodes the last lanes are half used, and with 130 a node has only one. */
  @ParameterizedTest
  @CsvSource({"50, 5", "130, 2"})
  void aNodeAmongOthersSamplesAsTheDirectOracleDoes(int nodes, int batch) {
    double[][] at = new double[nodes][];
    Arrays.setAll(at, i -> new double[] {-3, 0.1 * i, 4});
    double[][] gradients = new double[nodes][3];
    BiConsumer<double[][], double[][]> sampler = FREE.sampler(nodes, batch, Seeds.trial(4, 0));
    Oracle lastNode =
        (x, size, random, into) -> {
          at[nodes - 1] = x;
          sampler.accept(at, gradients);
          System.arraycopy(gradients[nodes - 1], 0, into, 0, 3);
        };
    assertThat(distanceFromDirect(lastNode, new double[] {0.8, -0.5, 0.2}, batch))
        .isLessThan(CRITICAL);
  }

  @Test
  void theSamplersSigmoidIsTheClosedForm() {
    double[] margins = IntStream.rangeClosed(-6000, 6000).mapToDouble(k -> k / 97.0).toArray();
    double[] values = margins.clone();
    Sigmoid.apply(values, values.length);
    assertThat(values)
        .containsExactly(
            Arrays.stream(margins).map(t -> 1 / (1 + StrictMath.exp(-t))).toArray(), within(1e-13));
  }

  @Test
  void thatComparisonNoticesAWrongVariance() {
    Problem wrong = GaussianLogistic.of(FREE.mirror(), MEANS[0], MEANS[1], 2.6);
    assertThat(distanceFromDirect(wrong, new double[] {0.8, -0.5, 0.2}, 5)).isGreaterThan(CRITICAL);
  }

  private static final int DRAWS = 20_000;

  /** The two-sample Kolmogorov–Smirnov distance that chance passes once in 10⁵ times. */
  private static final double CRITICAL = Math.sqrt(Math.log(2 / 1e-5) / DRAWS);

  /**
   * The largest such distance over several statistics, with some that see how coordinates depend on
   * each other.
   */
  private static double distanceFromDirect(Oracle oracle, double[] x, int batch) {
    RandomGenerator random = Seeds.trial(3, 0);
    double[][] fast = new double[DRAWS][3];
    double[][] direct = new double[DRAWS][];
    for (int draw = 0; draw < DRAWS; draw++) {
      oracle.sample(x, batch, random, fast[draw]);
      direct[draw] = direct(x, batch, random);
    }
    List<ToDoubleFunction<double[]>> statistics =
        List.of(
            g -> g[0],
            g -> g[1],
            g -> Math.rint(g[2] * 1e9),
            g -> 0.8 * g[0] - 0.5 * g[1],
            g -> 0.5 * g[0] + 0.8 * g[1],
            g -> g[0] * g[1],
            g -> g[0] * g[2],
            g -> Vectors.dot(g, g));
    double largest = 0;
    for (ToDoubleFunction<double[]> statistic : statistics) {
      double[] a = Arrays.stream(fast).mapToDouble(statistic).sorted().toArray();
      double[] b = Arrays.stream(direct).mapToDouble(statistic).sorted().toArray();
      for (int i = 0, j = 0; i < DRAWS && j < DRAWS; ) {
        double next = Math.min(a[i], b[j]);
        while (i < DRAWS && a[i] == next) {
          i++;
        }
        while (j < DRAWS && b[j] == next) {
          j++;
        }
        largest = Math.max(largest, Math.abs(i - j) / (double) DRAWS);
      }
    }
    return largest;
  }

  /**
   * The paper's oracle to the letter: draw a label and features, and differentiate the
   * log-likelihood.
   */
  private static double[] direct(double[] x, int batch, RandomGenerator random) {
    double[] sum = new double[3];
    for (int t = 0; t < batch; t++) {
      int label = random.nextInt(2);
      double[] y = {
        MEANS[label][0] + Math.sqrt(2) * random.nextGaussian(),
        MEANS[label][1] + Math.sqrt(2) * random.nextGaussian(),
        1
      };
      Vectors.addScaled(sum, (1 / (1 + Math.exp(-Vectors.dot(x, y))) - label) / batch, y);
    }
    return sum;
  }
}
