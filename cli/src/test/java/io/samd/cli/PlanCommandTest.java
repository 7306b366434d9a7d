package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows what {@code plan} advises, and simulates the result. */
class PlanCommandTest {
  private static final String QUADRATIC =
      """
      network: {family: ring, nodes: 8}
      stream: {samples: 2000, samples-per-second: 10, link-bits-per-second: 320, bits-per-value: 32}
      problem: {kind: quadratic, curvatures: [1, 0.3], optimum: [1, -1], noise: 3, domain: unbounded}
      trials: 4
      """;

  private static final String TABLE =
      """
      network: {family: ring, nodes: 4}
      stream: {samples: 400, samples-per-second: 2, link-bits-per-second: 192}
      problem: {kind: data, file: table.csv, loss: squares, intercept: true, standardize: true, test: 0.25, domain: {ball: 100}}
      algorithm: {minimize: gap, search-budget: 0.02}
      trials: 100
      """;

  @TempDir private static Path folder;
  private static Path table;

  /** y = 3 + 2·small − 0.01·large, with noise of deviation 0.1. */
  @BeforeAll
  static void writeTable() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder("small,large,y\n");
    for (int row = 0; row < 400; row++) {
      double small = random.nextGaussian();
      double large = 1000 + 200 * random.nextGaussian();
      rows.append(
          small
              + ","
              + large
              + ","
              + (3 + 2 * small - 0.01 * large + 0.1 * random.nextGaussian())
              + "\n");
    }
    Files.writeString(folder.resolve("table.csv"), rows);
    table = Files.writeString(folder.resolve("table.yaml"), TABLE);
  }

  private static JsonNode expected(String study) {
    return Cli.piped(study, "plan", "-", "--json").json().path("expected");
  }

  private static JsonNode simulated(String study) {
    return Cli.piped(study, "simulate", "-", "--json").json().at("/results/0");
  }

  @Test
  void thePastedBlockGivesThePromisedGap() {
    List<String> paragraphs = List.of(Cli.piped(QUADRATIC, "plan", "-").out().split("\n\n"));
    assertThat(paragraphs.get(1)).startsWith("algorithm:\n  name: ");
    JsonNode expected = expected(QUADRATIC);
    double promised = expected.at("/gap/mean").asDouble();
    for (String section :
        List.of(
            paragraphs.get(1),
            "algorithm: " + expected.path("settings"),
            "algorithm: {minimize: gap}")) {
      assertThat(simulated(QUADRATIC + section).path("exactGap").asDouble())
          .as(section)
          .isCloseTo(promised, withinPercentage(1e-6));
    }
  }

  /** Averaged descent on n samples ends at Σ σ²/(2·dimension·curvature·n). */
  @Test
  void oneMachineAndANodeAloneAreNearTheirClosedForms() {
    JsonNode expected = expected(QUADRATIC);
    double alone = 9.0 / 4 * (1 + 1 / 0.3) / 2000;
    assertThat(expected.at("/alone/gap/mean").asDouble()).isCloseTo(alone, withinPercentage(10));
    assertThat(expected.at("/oneMachine/gap/mean").asDouble())
        .isCloseTo(alone / 8, withinPercentage(10));
    assertThat(expected.at("/gap/mean").asDouble()).isBetween(0.9 * alone / 8, 1.3 * alone / 8);
  }

  @Test
  void theOldFieldsStayThePlanWithTheLeastBound() {
    JsonNode plan =
        Cli.piped(QUADRATIC + "algorithm: {minimize: gap}", "plan", "-", "--json").json();
    JsonNode auto = simulated(QUADRATIC);
    assertThat(plan.path("batch")).isEqualTo(auto.path("batch"));
    assertThat(plan.path("step")).isEqualTo(auto.path("step"));
    assertThat(plan.at("/expected/guaranteed/gap/mean").asDouble())
        .isCloseTo(auto.path("exactGap").asDouble(), withinPercentage(1e-6))
        .isGreaterThan(plan.at("/expected/gap/mean").asDouble());
  }

  @Test
  void theSettingsWithinAnOverheadPassThatGate() {
    JsonNode expected = expected(QUADRATIC);
    JsonNode within = expected.path("withinOverhead");
    JsonNode check =
        Cli.piped(QUADRATIC + "algorithm: " + within.path("settings"), "check", "-", "--json")
            .json();
    assertThat(check.path("overhead").asDouble()).isBetween(1.0, 2.0);
    assertThat(within.at("/gap/mean").asDouble())
        .isLessThan(expected.at("/guaranteed/gap/mean").asDouble());
  }

  @Test
  void theSettingsWithinTheMeansOverheadAskTheGateForThatBound() {
    String slow = QUADRATIC.replace("link-bits-per-second: 320", "link-bits-per-second: 64");
    JsonNode within = expected(slow).path("withinMeanOverhead");
    assertThat(within.at("/settings/minimize").asText()).isEqualTo("mean-bound");
    JsonNode check = Cli.piped(slow + within.path("yaml").asText(), "check", "-", "--json").json();
    assertThat(check.path("overhead").asDouble()).isBetween(1.0, 2.0);
  }

  @Test
  void saysWhatHasNoGuaranteeAndWhoLoses() {
    String out =
        Cli.piped(QUADRATIC, "plan", "-", "--set", "stream.link-bits-per-second=16")
            .out()
            .replaceAll("\\s+", " ");
    assertThat(out).contains("has no guarantee", "D-SAMD and AD-SAMD lose to");
  }

  /** 200 updates of 10 samples at 10 a second, each with 4 rounds of two 32-bit values. */
  @Test
  void timeAndBytesFollowFromTheRates() {
    String fixed = QUADRATIC + "algorithm: {name: d-samd, batch: 10, rounds: 4, step: 0.5}";
    JsonNode run =
        Cli.piped(fixed, "plan", "-", "--json", "--target", 0.02).json().at("/expected/chosen");
    assertThat(run.at("/whole/seconds").asDouble()).isEqualTo(200);
    assertThat(run.at("/whole/bytes").asDouble()).isEqualTo(200 * 4 * 8);
    double seconds = run.at("/toTarget/seconds").asDouble();
    assertThat(run.at("/toTarget/bytes").asDouble()).isCloseTo(seconds * 4 * 8, within(1e-9));
    String stopped = fixed.replace("samples: 2000", "samples: %s");
    assertThat(simulated(stopped.formatted(Math.round(10 * seconds))).path("exactGap").asDouble())
        .isLessThanOrEqualTo(0.02);
    assertThat(simulated(stopped.formatted(Math.round(7 * seconds))).path("exactGap").asDouble())
        .isGreaterThan(0.02);
    assertThat(Cli.piped(fixed, "plan", "-", "--target", 1e-9).out().replaceAll("\\s+", " "))
        .contains("does not reach a gap of 1e-9");
  }

  @Test
  void aTargetNeedsRatesAndAPositiveValue() {
    Cli noRates =
        Cli.piped(
            QUADRATIC, "plan", "-", "--target", 0.1, "--set", "stream={samples: 100, ratio: 1}");
    assertThat(noRates.exit()).isEqualTo(2);
    assertThat(noRates.err()).contains("samples-per-second");
    assertThat(Cli.piped(QUADRATIC, "plan", "-", "--target", -1).err()).contains("a positive gap");
  }

  @Test
  void aStudyTooLargeToRunStillGetsItsGuarantee() {
    String large = QUADRATIC + "algorithm: {search-budget: 0.02}";
    Cli plan =
        Cli.piped(
            large,
            "plan",
            "-",
            "--json",
            "--set",
            "stream.samples=1e13",
            "--set",
            "problem={kind: logistic-gaussian, features: 2, variance: 2, domain: {ball: 3}}");
    assertThat(plan.exit()).isZero();
    assertThat(plan.json().has("expected")).isFalse();
    assertThat(plan.json().path("gap").asDouble()).isPositive();
    assertThat(plan.err()).contains("algorithm.search-budget");
  }

  /** Its exact gap would fit the budget, but the optimum is outside the ball, so it has none. */
  @Test
  void aQuadraticThatNeedsTrialsKeepsToTheBudget() {
    String fixed =
        QUADRATIC
            + "algorithm: {name: d-samd, batch: 2, rounds: 1, step: 0.1, search-budget: 0.02}";
    Cli plan =
        Cli.piped(
            fixed,
            "plan",
            "-",
            "--json",
            "--set",
            "stream.samples=2e6",
            "--set",
            "problem.domain={ball: 1}");
    assertThat(plan.exit()).isZero();
    assertThat(plan.json().has("expected")).isFalse();
    assertThat(plan.err()).contains("algorithm.search-budget");
  }

  @Test
  void aPlanForATableIsInItsUnitsAndComesTrue() {
    JsonNode expected = Cli.run("plan", table, "--json").json().path("expected");
    assertThat(expected.at("/heldOut/metric").asText()).isEqualTo("rmse");
    assertThat(expected.at("/heldOut/best").asDouble()).isCloseTo(0.1, within(0.02));
    assertThat(expected.has("scaling")).isFalse();
    JsonNode result = Cli.run("simulate", table, "--json").json().at("/results/0");
    double error =
        Math.hypot(
            expected.at("/gap/standardError").asDouble(),
            result.at("/gap/standardError").asDouble());
    assertThat(result.at("/gap/mean").asDouble())
        .isCloseTo(expected.at("/gap/mean").asDouble(), within(4 * error));
    assertThat(result.at("/score/value/mean").asDouble()).isCloseTo(0.1, within(0.02));
  }

  @Test
  void suggestsStandardizingWhereScalesDiffer() {
    assertThat(
            Cli.run("plan", table, "--set", "problem.standardize=false")
                .out()
                .replaceAll("\\s+", " "))
        .contains("standardize: true", "the loss fell from");
  }

  @Test
  void savedModelsAreInTheFilesOwnScale() throws IOException {
    Path json = folder.resolve("models.json");
    Path csv = folder.resolve("models.csv");
    assertThat(Cli.run("simulate", table, "--set", "trials=1", "--models", json).exit()).isZero();
    JsonNode nodes = Json.MAPPER.readTree(json.toFile()).at("/models/0/nodes");
    assertThat(nodes)
        .hasSize(4)
        .allSatisfy(
            model -> {
              assertThat(model.at("/weights/small").asDouble()).isCloseTo(2, within(0.05));
              assertThat(model.at("/weights/large").asDouble()).isCloseTo(-0.01, within(2e-4));
              assertThat(model.path("intercept").asDouble()).isCloseTo(3, within(0.2));
            });
    Cli.run("simulate", table, "--set", "trials=1", "--models", csv);
    assertThat(Files.readAllLines(csv))
        .hasSize(1 + 4 * 3)
        .contains("Planned,,0,small," + nodes.at("/0/weights/small").asDouble());
    assertThat(Cli.run("simulate", table, "--models", folder.resolve("table.csv")).err())
        .contains("would overwrite");
    assertThat(Cli.run("simulate", table, "--models", csv, "--csv", csv).err())
        .contains("a file of their own");
  }
}
