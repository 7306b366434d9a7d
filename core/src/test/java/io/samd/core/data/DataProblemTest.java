package io.samd.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataProblemTest {
  @TempDir private Path folder;

  @Test
  void optimaMatchClosedForms() {
    // Three rows against one, on a constant feature: x* = ln 3, and ψ* is the entropy of 1/4.
    Problem logistic =
        Loaded.saved(folder, "1 1:1\n1 1:1\n1 1:1\n-1 1:1\n", "loss: logistic").problem();
    assertThat(logistic.minimizer()[0]).isCloseTo(Math.log(3), within(1e-6));
    assertThat(logistic.minimum()).isCloseTo(Math.log(4) - 0.75 * Math.log(3), within(1e-12));
    assertThat(logistic.constants().smoothness()).isCloseTo(0.25, within(1e-9));
    // ½(x − 3)² + ½ + |x| is least at x = 2.
    Problem lasso = Loaded.saved(folder, "2 1:1\n4 1:1\n", "loss: squares, l1: 1").problem();
    assertThat(lasso.minimum()).isCloseTo(3, within(1e-9));
    assertThat(lasso.constants().lipschitz()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'l2: 2', 1, 3.5",
    "'l2: 1, l1: 1', 1, 4",
    "'l2: 2, domain: {box: 0.5}', 0.5, 3.875",
    "'l2: 2, domain: {ball: 0.5}', 0.5, 3.875"
  })
  void anL2WeightShrinksTheOptimum(String keys, double minimizer, double minimum) {
    // The loss is ½(x − 3)² + ½.
    Problem ridge = Loaded.saved(folder, "2 1:1\n4 1:1\n", "loss: squares, " + keys).problem();
    assertThat(ridge.minimizer()[0]).isCloseTo(minimizer, within(1e-5));
    assertThat(ridge.minimum()).isCloseTo(minimum, within(1e-9));
    assertThat(ridge.minimumError()).isLessThan(1e-9);
    assertThat(ridge.strongConvexity()).isCloseTo(ridge.constants().smoothness(), within(1e-8));
  }

  @Test
  void aGapKeepsItsDigitsBesideALargeOptimum() {
    // ψ* is 5·10¹¹, at x* = (1, −1).
    Problem problem =
        Loaded.saved(
                folder,
                "a,b,y\n1,0,1000001\n-1,0,999999\n0,1,999999\n0,-1,1000001\n",
                "loss: squares, domain: {ball: 2}")
            .problem();
    double[] origin = new double[2];
    assertThat(problem.gapError(origin)).isLessThan(1e-6);
    assertThat(problem.gap(origin)).isCloseTo(0.5, within(problem.gapError(origin)));
  }

  @Test
  void oneRareRowShowsInTheExactNoise() {
    // One row in a hundred has the gradient −1000 and the others 0, about a mean of −10.
    String rows = "0 1:1\n".repeat(99) + "1000 1:1\n";
    double[] squares =
        Loaded.saved(folder, rows, "loss: squares").problem().rowDeviations(0, new double[1]);
    assertThat(Arrays.stream(squares).average().orElseThrow()).isCloseTo(9900, within(1e-8));
    assertThat(Norm.MAX.of(squares)).isCloseTo(990 * 990, within(1e-6));
    // Wide sparse rows take another path. Each of these is 1 in a coordinate of its own.
    String wide =
        IntStream.rangeClosed(1, 50).mapToObj(k -> "1 " + k + ":1\n").collect(Collectors.joining());
    assertThat(
            Loaded.saved(folder, wide, "loss: squares")
                .problem()
                .rowDeviations(0, new double[50])[7])
        .isCloseTo(1 - 1.0 / 50, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1:1 2:2\n-1 1:2 2:1\n",
        "1 1:1 2:2\n-1 1:2 2:1\n1 1:1 2:1\n-1 1:1 2:1\n",
        "1 1:1 2:1\n1 1:1\n-1 1:1\n"
      })
  void whollyOrPartlySeparableDataNeedsADomainOrAPenalty(String rows) {
    assertThatThrownBy(() -> Loaded.saved(folder, rows, "loss: logistic"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("is separable", "no optimum", "{ball: 10}");
    assertThat(
            Loaded.saved(folder, rows, "loss: logistic, domain: {ball: 10}")
                .problem()
                .minimumError())
        .isLessThan(1e-9);
    assertThat(Loaded.saved(folder, rows, "loss: logistic, l1: 0.01").problem().minimumError())
        .isLessThan(1e-9);
  }

  @Test
  void separableDataUnderTheHingeIsPointedOut() {
    assertThat(Loaded.saved(folder, "1 1:1 2:2\n-1 1:2 2:1\n", "loss: hinge").notes())
        .contains("the data is separable");
  }

  @Test
  void dataTooWideToFactorHasTheSameOptimum() {
    // Each of 1600 features has two rows of its own, labelled 1 and 3, so with l1 = 1/1600 each x*
    // is
    // 1.
    String rows =
        IntStream.rangeClosed(1, 1600)
            .mapToObj(k -> "1 " + k + ":1\n3 " + k + ":1\n")
            .collect(Collectors.joining());
    Problem problem = Loaded.saved(folder, rows, "loss: squares, l1: 1/1600").problem();
    assertThat(problem.minimum()).isCloseTo(2, within(1e-9));
    assertThat(problem.minimumError()).isLessThan(1e-9);
    assertThat(problem.constants().smoothness()).isBetween(1 / 1600.0, 1.000001 / 1600);
  }

  @Test
  void fewRowsOfManySignedFeaturesHaveATightSmoothness() {
    // Two orthogonal rows of squared length 2000.
    String rows =
        "1"
            + IntStream.rangeClosed(1, 2000)
                .mapToObj(k -> " " + k + ":1")
                .collect(Collectors.joining())
            + "\n2"
            + IntStream.rangeClosed(1, 2000)
                .mapToObj(k -> " " + k + (k % 2 == 0 ? ":1" : ":-1"))
                .collect(Collectors.joining());
    assertThat(Loaded.saved(folder, rows, "loss: squares").problem().constants().smoothness())
        .isBetween(1000.0, 1000.001);
  }

  @Test
  void aHugeColumnDoesNotHideTheOptimumOnTheSimplex() {
    // Any weight on the second column overshoots, so x* = (1, 0).
    Problem problem =
        Loaded.saved(folder, "1,1e9,0\n2,1e9,1\n", "loss: squares, domain: simplex").problem();
    assertThat(problem.minimum()).isCloseTo(0.5, within(1e-8));
  }

  /**
   * The definitions of L, M and σ, by brute force at random points, and no point below the
   * certificate.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      domain: {ball: 2}
      domain: {box: 1}, l1: 0.3
      domain: simplex
      mirror: entropy
      domain: {ball: 2}, mirror: {p-norm: 1.4}, l1: 0.1
      """)
  void constantsHoldAcrossTheDomain(String geometry) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] rows = new double[30][];
    Arrays.setAll(
        rows,
        row ->
            new double[] {
              random.nextGaussian(),
              3 * random.nextDouble(),
              random.nextGaussian(-1, 2),
              row % 3 == 0 ? 1 : -1
            });
    String text =
        Arrays.stream(rows)
            .map(row -> row[0] + "," + row[1] + "," + row[2] + "," + row[3])
            .collect(Collectors.joining("\n"));
    for (Loss loss : Loss.values()) {
      Problem problem =
          Loaded.saved(folder, text, "loss: " + loss.id() + ", " + geometry).problem();
      Norm norm = problem.mirror().norm();
      Constants constants = problem.constants();
      for (int trial = 0; trial < 200; trial++) {
        double[] x = point(problem, random);
        double[] z = point(problem, random);
        assertThat(norm.dual().distance(problem.smoothGradient(x), problem.smoothGradient(z)))
            .isLessThanOrEqualTo(constants.smoothness() * norm.distance(x, z) + 1e-12);
        assertThat(norm.dual().distance(problem.subgradient(x), problem.smoothGradient(x)))
            .isLessThanOrEqualTo(constants.lipschitz() + 1e-12);
        assertThat(noise(rows, loss, x, norm.dual())).isLessThanOrEqualTo(constants.noise());
        assertThat(problem.value(x))
            .isGreaterThanOrEqualTo(problem.minimum() - problem.minimumError());
      }
    }
  }

  private static double[] point(Problem problem, SplittableRandom random) {
    double reach = random.nextDouble(3);
    double[] x = random.doubles(3, -reach, reach).toArray();
    problem.mirror().domain().project(x);
    return x;
  }

  private static double noise(double[][] rows, Loss loss, double[] x, Norm dual) {
    double[][] gradients = new double[rows.length][];
    double[] mean = new double[x.length];
    for (int row = 0; row < rows.length; row++) {
      gradients[row] = Arrays.copyOf(rows[row], x.length);
      Vectors.scale(
          gradients[row], loss.slope(Vectors.dot(gradients[row], x), rows[row][x.length]));
      Vectors.addScaled(mean, 1.0 / rows.length, gradients[row]);
    }
    return Math.sqrt(
        Arrays.stream(gradients)
            .mapToDouble(g -> Math.pow(dual.distance(g, mean), 2))
            .average()
            .orElseThrow());
  }

  /** Each row has a feature of its own, so a batch's gradient shows how often each was drawn. */
  @ParameterizedTest
  @ValueSource(longs = {3, 12, 500})
  void rowsAreDrawnUniformlyWithReplacement(long batch) {
    int size = 11;
    String rows =
        IntStream.rangeClosed(1, size)
            .mapToObj(k -> "-1 " + k + ":1\n")
            .collect(Collectors.joining());
    Problem problem = Loaded.saved(folder, rows, "loss: squares").problem();
    SplittableRandom random = new SplittableRandom(batch);
    int draws = 20_000;
    double variance = (1.0 / size) * (1 - 1.0 / size) / (double) batch;
    double[] shares = new double[size];
    double[] sums = new double[size];
    double[] squares = new double[size];
    for (int draw = 0; draw < draws; draw++) {
      problem.sample(new double[size], batch, random, shares);
      for (int k = 0; k < size; k++) {
        sums[k] += shares[k];
        squares[k] += Math.pow(shares[k] - 1.0 / size, 2);
      }
    }
    assertThat(Arrays.stream(sums).sum()).isCloseTo(draws, within(1e-6));
    for (int k = 0; k < size; k++) {
      assertThat(sums[k] / draws).isCloseTo(1.0 / size, within(4 * Math.sqrt(variance / draws)));
      assertThat(squares[k] / draws / variance).isCloseTo(1, within(0.06));
    }
  }
}
