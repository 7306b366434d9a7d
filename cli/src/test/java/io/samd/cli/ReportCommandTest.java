package io.samd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import io.samd.core.sim.TrialRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
  private static final String STUDY =
      """
      network: {family: ring, nodes: 5}
      stream: {samples: 100, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [1], noise: 1, domain: {ball: 3}}
      algorithm: {name: d-samd, batch: 10, rounds: 10, step: 0.25}
      trials: 20
      """;

  @TempDir static Path folder;
  private static Path study;
  private static Path report;
  private static Cli first;

  @BeforeAll
  static void report() throws IOException {
    study = Files.writeString(folder.resolve("ring.yaml"), STUDY);
    report = folder.resolve("out");
    first = Cli.run("report", study, "-o", report, "--seed", 7);
  }

  @Test
  void itAnswersAndSaysWhereTheReportIs() {
    assertThat(first.exit()).as(first.err()).isZero();
    assertThat(first.out())
        .contains(
            "Is this configuration order-optimal?",
            "What should change?",
            "Did anything fail?",
            "Report: " + report.resolve("report.html"));
    assertThat(report.resolve("report.adoc")).content(UTF_8).contains("--set seed=7");
  }

  @Test
  void itsGapIsTheOneThatSimulateGives() throws IOException {
    JsonNode points =
        Json.MAPPER
            .readTree(report.resolve("results.json").toFile())
            .at("/study/course/gap/points");
    assertThat(points.get(points.size() - 1).at("/observed/mean").doubleValue())
        .isPositive()
        .isCloseTo(
            Cli.run("simulate", study, "--seed", 7, "--json")
                .json()
                .at("/results/0/gap/mean")
                .doubleValue(),
            withinPercentage(1e-9));
  }

  @Test
  void savedResultsRebuildTheSamePageWithoutSimulating() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Cli renamed =
        Cli.on(
            ReportCommandTest::refuse,
            "",
            "report",
            Files.copy(report.resolve("results.json"), elsewhere.resolve("kept.json")),
            "--json");
    assertThat(renamed.json().path("answers")).hasSize(5);
    assertThat(Path.of(renamed.json().path("html").asText()))
        .hasParent(elsewhere)
        .hasSameBinaryContentAs(report.resolve("report.html"));

    Cli piped =
        Cli.on(
            ReportCommandTest::refuse,
            Files.readString(report.resolve("results.json")),
            "report",
            "-",
            "-o",
            folder.resolve("piped"));
    assertThat(piped.exit()).as(piped.err()).isZero();
    assertThat(Cli.run("report", report.resolve("results.json"), "--seed", 2).err())
        .contains("holds finished results");
  }

  @Test
  void aSweepRunsOnTheCommandsSimulatorAndLeavesNoSavedPoints() {
    Path saved = folder.resolve("saved");
    AtomicBoolean asked = new AtomicBoolean();
    Cli sweep =
        Cli.on(
            threads -> {
              asked.set(true);
              return TrialRunner.threads(threads);
            },
            STUDY + "sweep: {key: stream.ratio, values: [1, 2]}\n",
            "report",
            "-",
            "-o",
            folder.resolve("sweep"),
            "--resume-dir",
            saved);
    assertThat(sweep.out()).contains("How slow may the links be", "samd's bound doubles");
    assertThat(asked).isTrue();
    assertThat(folder.resolve("sweep/figures/sweep-value.svg")).content(UTF_8).contains("s bound");
    assertThat(saved.toFile().list()).isNullOrEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stream.sampels=5 | samples",
        "network={file: absent.csv} | absent.csv",
        "network={matrix: [[1, 0, 0], [0, 0.5, 0.5], [0, 0.5, 0.5]]} | connected",
        "network={matrix: [[0.5, 0.5], [0.25, 0.75]]} | symmetric",
        "network={matrix: [[0.5, 0.25], [0.25, 0.5]]} | sum",
        "algorithm.rounds=11 | r > bρ",
        "algorithm.batch=101 | b > T",
        "problem.noise=.nan | noise",
        "claims=[{name: mine, observe: gap, bound: 1/zeta}] | zeta"
      })
  void badInputLeavesTheEarlierReportUntouched(String assignment, String cause) throws IOException {
    Map<Path, FileTime> before = files();
    Cli run = Cli.run("report", study, "-o", report, "--set", assignment);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aFolderThatIsAFileIsRefusedBeforeAnyWork() {
    Cli run = Cli.on(ReportCommandTest::refuse, "", "report", study, "-o", study);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("is a file, not a folder");
  }

  private static TrialRunner refuse(int threads) {
    throw new AssertionError("asked to simulate on " + threads + " threads");
  }

  private static Map<Path, FileTime> files() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(report)) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }
}
