package io.samd.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Constants;
import io.samd.core.problem.NodeData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that differ by node: {@code node} and {@code split}. */
class OwnRowsTest {
  private static final String NAMED = "{file: links.csv}";

  @TempDir private Path folder;

  private Loaded load(String network, long seed, String table, String keys) {
    try {
      Files.writeString(folder.resolve("links.csv"), "source,target\nash,birch\nbirch,cedar\n");
      Files.writeString(folder.resolve("data"), table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Loaded.on(network, seed, folder, "file: data, " + keys);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  /** With one constant feature, a node's gradient at 0 is minus its mean label. */
  private static double[] meanLabels(DataProblem problem, int nodes) {
    return IntStream.range(0, nodes)
        .mapToDouble(node -> -problem.nodeData().subgradient(node, new double[1])[0])
        .toArray();
  }

  @Test
  void everyNodeCountsTheSameHoweverManyRowsItHas() {
    DataProblem problem =
        load(
                NAMED,
                1,
                "at,a,y\ncedar,1,9\nash,1,1\ncedar,1,7\ncedar,1,8\nbirch,1,3\n",
                "loss: squares, node: at, domain: {ball: 10}")
            .problem();
    assertThat(meanLabels(problem, 3)).containsExactly(new double[] {1, 3, 8}, within(1e-12));
    // The nodes' means lie 3, 1 and 4 from x* = 4, and cedar's rows have variance 2/3.
    assertThat(problem.minimizer()[0]).isCloseTo(4, within(1e-6));
    assertThat(problem.minimum()).isCloseTo((26 + 2.0 / 3) / 6, within(1e-9));
    assertThat(problem.nodeData().heterogeneity()).isCloseTo(Math.sqrt(26.0 / 3), within(1e-8));
    assertThat(problem.nodeData().identical()).isFalse();

    double[] sample = new double[1];
    problem.sample(new double[1], 1_000_000, new SplittableRandom(1), sample);
    assertThat(sample[0]).as("a sample of the whole problem").isCloseTo(-4, within(0.015));
  }

  @Test
  void namesThatDoNotMatchAreListed() {
    assertThatThrownBy(
            () -> load(NAMED, 1, "at,a,y\nash,1,1\nelm,1,2\nfir,1,3\n", "loss: squares, node: at"))
        .hasMessageContainingAll(
            "has no node named 'elm', 'fir'", "no complete row is for the nodes 'birch', 'cedar'");
    assertThatThrownBy(
            () ->
                load(
                    NAMED, 1, "at,a,y\nash,1,1\nbirch,?,2\ncedar,1,3\n", "loss: squares, node: at"))
        .hasMessageContaining("no complete row is for node 'birch'");
  }

  @ParameterizedTest
  @CsvSource({
    "at, ash birch cedar, 'ignore: at', true",
    "at, ash birch cedar, '', true",
    "sensor_id, 1 2 3, '', true",
    "sensor, 1 2 3, '', true",
    "rating, 1 2 3, '', false",
    "at, elm fir oak, 'ignore: at', false",
    "at, ash birch cedar, 'node: at', false"
  })
  void aColumnThatNamesTheNodesIsPointedOut(
      String column, String values, String keys, boolean suggested) {
    String[] cells = values.split(" ", -1);
    String network = cells[0].equals("1") ? "{family: path, nodes: 3}" : NAMED;
    String table = column + ",a,y\n" + lines(9, k -> cells[k % 3] + "," + k + ".5," + k % 2);
    String notes = load(network, 1, table, "loss: squares, " + keys).notes();
    assertThat(notes.contains("node: " + column + " gives each node its own"))
        .as(notes)
        .isEqualTo(suggested);
  }

  @Test
  void aQueryIdNamesTheNodeOfALibsvmRow() {
    String rows = "5 qid:2 1:1\n1 qid:1 1:1\n7 qid:2 1:1\n";
    assertThat(
            meanLabels(
                load("{family: path, nodes: 2}", 1, rows, "loss: squares, node: qid").problem(), 2))
        .containsExactly(new double[] {1, 6}, within(1e-12));
  }

  @Test
  void sortedRowsGoToTheNodesInOrder() {
    String table = "a,y\n" + lines(9, k -> "1," + k * 4 % 9);
    assertThat(meanLabels(load(NAMED, 1, table, "loss: squares, split: sorted").problem(), 3))
        .containsExactly(new double[] {1, 4, 7}, within(1e-12));
    assertThatThrownBy(
            () -> load("{family: ring, nodes: 10}", 1, table, "loss: squares, split: sorted"))
        .hasMessageContaining("9 training rows, too few to split among 10 nodes");
  }

  /** A share drawn from Beta(α, α) has variance 1/(4(2α + 1)), and 100 rows add to that. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 100})
  void aDirichletSplitHasItsSpreadOfClasses(double alpha) {
    String table = "a,y\n" + lines(20_000, k -> "1," + k % 2);
    double[] shares =
        meanLabels(
            load(
                    "{family: ring, nodes: 200}",
                    1,
                    table,
                    "loss: squares, split: {dirichlet: " + alpha + "}")
                .problem(),
            200);
    double ofMix = 1 / (4 * (2 * alpha + 1));
    double variance = Arrays.stream(shares).map(p -> (p - 0.5) * (p - 0.5)).sum() / 200;
    assertThat(Arrays.stream(shares).sum()).as("every row is dealt").isCloseTo(100, within(1e-9));
    assertThat(variance / (ofMix + (0.25 - ofMix) / 100)).isBetween(0.7, 1.3);
  }

  @Test
  void aSplitDependsOnTheSeedAlone() {
    String table = "a,y\n" + lines(60, k -> "1," + k);
    IntFunction<double[]> means =
        seed ->
            meanLabels(
                load(NAMED, seed, table, "loss: squares, split: {dirichlet: 0.3}").problem(), 3);
    assertThat(means.apply(1)).isEqualTo(means.apply(1)).isNotEqualTo(means.apply(2));
  }

  /** The definitions, by brute force over the rows, on nodes of very different sizes and scales. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      domain: {ball: 2}             | 0   | 0
      domain: {ball: 0.1}           | 0   | 0.5
      domain: {box: 1}              | 0.3 | 0.2
      domain: simplex               | 0.1 | 2
      mirror: entropy               | 0   | 0.1
      domain: unbounded             | 0.1 | 0.1
      """)
  void constantsHoldForEveryNode(String geometry, double l1, double l2) {
    SplittableRandom random = new SplittableRandom(3);
    double[][][] rows = {
      rows(random, 20, 0.3, 0.9), rows(random, 4, 3, 0.3), rows(random, 9, 1, 0)
    };
    String table =
        "node,a,b,y\n"
            + lines(
                3,
                node ->
                    lines(
                        rows[node].length,
                        k ->
                            node
                                + ","
                                + Arrays.toString(rows[node][k]).replaceAll("[\\[\\] ]", "")));
    for (Loss loss : Loss.values()) {
      String keys =
          "node: node, loss: %s, l1: %s, l2: %s, %s".formatted(loss.id(), l1, l2, geometry);
      DataProblem problem = load("{family: path, nodes: 3}", 1, table, keys).problem();
      assertThat(problem.minimumError()).as(keys).isLessThan(1e-8);
      for (int trial = 0; trial < 100; trial++) {
        double[] x = point(problem, random);
        double[] z = point(problem, random);
        for (int node = 0; node < 3; node++) {
          checkNode(problem, new Fit(loss, l1, l2), rows[node], node, x, z);
        }
        NodeData data = problem.nodeData();
        double apart =
            IntStream.range(0, 3)
                .mapToDouble(
                    i -> Norm.EUCLIDEAN.distance(data.subgradient(i, x), problem.subgradient(x)))
                .map(distance -> distance * distance / 3)
                .sum();
        assertThat(Math.sqrt(apart)).as(keys).isLessThanOrEqualTo(data.heterogeneity());
        assertThat(problem.value(x) - problem.minimum())
            .as(keys)
            .isBetween(-problem.minimumError(), problem.gapCeiling())
            .isCloseTo(problem.gap(x), within(1e-8));
      }
    }
  }

  private static void checkNode(
      DataProblem problem, Fit fit, double[][] rows, int node, double[] x, double[] z) {
    Constants constants = problem.constants();
    Norm dual = problem.mirror().norm().dual();
    double[] g = meanGradient(fit.loss(), rows, x);
    double[] squares =
        Arrays.stream(rows)
            .mapToDouble(row -> Math.pow(dual.distance(gradient(fit.loss(), row, x), g), 2))
            .toArray();
    assertThat(problem.rowDeviations(node, x)).containsExactly(squares, within(1e-9));
    assertThat(problem.bias(node, x)).isLessThan(1e-12);
    if (problem.mirror().domain().bounded() || fit.loss() != Loss.SQUARES) {
      assertThat(Math.sqrt(Arrays.stream(squares).average().orElseThrow()))
          .isLessThanOrEqualTo(constants.noise());
    }
    boolean smooth = fit.loss() != Loss.HINGE;
    double[] step = Vectors.difference(x, z);
    double[] change =
        smooth ? Vectors.difference(g, meanGradient(fit.loss(), rows, z)) : new double[2];
    Vectors.addScaled(change, fit.l2(), step);
    assertThat(dual.of(change))
        .isLessThanOrEqualTo(constants.smoothness() * problem.mirror().norm().of(step) + 1e-12);
    assertThat(Vectors.dot(change, step))
        .isGreaterThanOrEqualTo(problem.strongConvexity() * Vectors.dot(step, step) - 1e-12);
    double[] rough = new double[2];
    double[] whole = new double[2];
    for (int k = 0; k < 2; k++) {
      rough[k] = fit.l1() * Math.signum(x[k]) + (smooth ? 0 : g[k]);
      whole[k] = g[k] + fit.l1() * Math.signum(x[k]) + fit.l2() * x[k];
    }
    assertThat(dual.of(rough)).isLessThanOrEqualTo(constants.lipschitz() + 1e-12);
    assertThat(problem.nodeData().subgradient(node, x)).containsExactly(whole, within(1e-12));
  }

  private static double[][] rows(SplittableRandom random, int count, double size, double positive) {
    double[][] rows = new double[count][];
    Arrays.setAll(
        rows,
        k ->
            new double[] {
              size * random.nextGaussian(),
              size * random.nextGaussian(1, 0.5),
              random.nextDouble() < positive ? 1 : -1
            });
    return rows;
  }

  private static double[] point(DataProblem problem, SplittableRandom random) {
    double reach = random.nextDouble(3);
    double[] x = random.doubles(2, -reach, reach).toArray();
    problem.mirror().domain().project(x);
    return x;
  }

  private static double[] gradient(Loss loss, double[] row, double[] x) {
    double slope = loss.slope(row[0] * x[0] + row[1] * x[1], row[2]);
    return new double[] {slope * row[0], slope * row[1]};
  }

  private static double[] meanGradient(Loss loss, double[][] rows, double[] x) {
    double[] mean = new double[2];
    Arrays.stream(rows)
        .forEach(row -> Vectors.addScaled(mean, 1.0 / rows.length, gradient(loss, row, x)));
    return mean;
  }

  /** The expected values are SciPy's, by BFGS on the same table. */
  @Test
  void theRadiosExampleMatchesSciPy() {
    DataProblem problem =
        Loaded.on(
                "{file: radios-places.csv, range: 90}",
                1,
                Path.of("../examples/data"),
                "file: radios-synthetic.csv, node: sensor, loss: logistic, standardize: true, intercept: true, l2: 0.001")
            .problem();
    assertThat(problem.minimum()).isCloseTo(0.2006804587640512, within(1e-11));
    assertThat(problem.constants().smoothness()).isBetween(2.903536772483, 2.903537);
    LinearModel model = problem.model(problem.minimizer());
    assertThat(model.weights().get("ground_mm_s")).isCloseTo(6.56166126, within(1e-3));
    assertThat(model.intercept()).isCloseTo(-29.9567128, within(1e-3));
  }
}
