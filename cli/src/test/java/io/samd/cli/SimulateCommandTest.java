package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.InputException;
import io.samd.core.sim.Summary;
import io.samd.core.sim.Task;
import io.samd.core.sim.TrialRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static final String SWEEP =
      """
      network: {family: regular, nodes: 8, degree: 3}
      stream: {samples: 60, ratio: 0.5}
      problem: {kind: logistic-gaussian, features: 5, variance: 2, redraw: true}
      algorithm: {name: ad-samd, batch: 6, rounds: 2, step: 0.1}
      compare: [{name: minibatch-dgd, label: '=cmd|"x", y', step: 0.3}]
      sweep: {key: network.nodes, values: [8, 12]}
      trials: 10
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "simulate, --csv, study.yaml",
    "simulate, --csv, links.csv",
    "verify, --junit, study.yaml",
    "verify, --junit, links.csv",
    "check, --junit, links.csv",
    "network, --export, links.csv",
    "network, --export, study.yaml"
  })
  void noOutputReplacesAnInput(String command, String flag, String name) throws IOException {
    Files.writeString(folder.resolve("links.csv"), "a,b\nb,c\n");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            SWEEP
                .replaceFirst("network: .*", "network: {file: links.csv}")
                .replaceFirst("sweep: .*", ""));
    String before = Files.readString(folder.resolve(name));
    Cli run = Cli.run(command, study, flag, folder.resolve(name));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag + " would overwrite", name);
    assertThat(folder.resolve(name)).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "problem.variance=1e160 | 2 | variance must be",
        "problem.variance=1e-300 | 2 | variance must be",
        "problem={kind: logistic-gaussian, variance: 1, means: [[1e200], [0]]} | 2 | at most 1e40",
        "compare=[{name: local-md, rounds: 3, step: 0.1}] | 0 | rounds has no effect"
      })
  void aSettingThatCannotServeIsNamed(String assignment, int exit, String said) {
    Cli run = Cli.piped(SWEEP, "simulate", "-", "--set", assignment);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(said);
  }

  @Test
  void noOutputReplacesAFileThatOnlyALaterPointReads() throws IOException {
    Files.writeString(folder.resolve("first.csv"), "a,b\nb,c\n");
    Path second = Files.writeString(folder.resolve("second.csv"), "a,b\n");
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            SWEEP
                .replaceFirst("network: .*", "network: {file: first.csv}")
                .replaceFirst(
                    "sweep: .*", "sweep: {key: network.file, values: [first.csv, second.csv]}"));
    assertThat(Cli.run("simulate", study, "--csv", second).err()).contains("--csv would overwrite");
    assertThat(second).hasContent("a,b\n");
  }

  @Test
  void aTrialTooLargeForMemoryIsRefusedBeforeItStarts() {
    Cli run =
        Cli.piped(
            SWEEP,
            "simulate",
            "-",
            "--set",
            "sweep=null",
            "--set",
            "network={family: star, nodes: 1e5}",
            "--set",
            "problem.features=1e5");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("one trial of 100,000 nodes with 100,001 coordinates");
  }

  /** Counts the trials that it runs, and dies instead of starting one too many. */
  private static final class Mortal implements TrialRunner {
    private final long life;
    private long trials;

    Mortal(long life) {
      this.life = life;
    }

    @Override
    public void run(List<Task> tasks, Consumer<Summary> inOrder) {
      for (Task task : tasks) {
        if (trials == life) {
          throw new InputException("killed");
        }
        trials += task.end() - task.first();
        inOrder.accept(task.execute());
      }
    }
  }

  private Cli simulate(String study, TrialRunner runner) {
    return Cli.on(threads -> runner, study, "simulate", "-", "--json", "--resume-dir", folder);
  }

  private List<Path> saved() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void theNumbersAreTheSameAtAnyThreadCountAndDifferBySeed() {
    String tuned = SWEEP.replace("step: 0.1", "step: tuned");
    Cli one = Cli.piped(tuned, "simulate", "-", "--json", "--threads", 1);
    assertThat(one.json().at("/results/3/gap/standardError").asDouble()).isPositive();
    assertThat(one.json().path("formatVersion").asInt()).isEqualTo(1);
    assertThat(Cli.piped(tuned, "simulate", "-", "--json", "--threads", 7).out())
        .isEqualTo(one.out());
    assertThat(Cli.piped(tuned, "simulate", "-", "--json", "--seed", 2).json().at("/results/0/gap"))
        .isNotEqualTo(one.json().at("/results/0/gap"));
  }

  @Test
  void aKilledRunResumesToTheSameNumbersAndLeavesNothingBehind() throws IOException {
    String unbroken = simulate(SWEEP, TrialRunner.threads(2)).out();
    assertThat(simulate(SWEEP, new Mortal(30)).err()).contains("killed");
    Mortal second = new Mortal(40);
    Cli resumed = simulate(SWEEP, second);
    assertThat(resumed.out()).isEqualTo(unbroken);
    assertThat(resumed.err()).contains("resuming: 30 trials");
    assertThat(second.trials).isEqualTo(10);
    assertThat(saved()).isEmpty();
  }

  @Test
  void aSweepThatSearchesAtEachPointResumesToTheSameNumbers() {
    String searched =
        """
        network: {family: ring, nodes: 4, link-failure: 0.2}
        stream: {samples: 60, ratio: 0.5}
        problem: {kind: quadratic, curvatures: [1], optima: [[0], [1], [2], [3]], noise: 1}
        algorithm: {minimize: gap, search-budget: 0.01}
        sweep: {key: stream.samples, values: [60, 120]}
        trials: 10
        """;
    Mortal whole = new Mortal(-1);
    String unbroken = simulate(searched, whole).out();
    assertThat(simulate(searched, new Mortal(whole.trials - 10)).err()).contains("killed");
    Cli resumed = simulate(searched, TrialRunner.threads(2));

    assertThat(resumed.err()).contains("resuming");
    assertThat(resumed.out()).contains("standardError").isEqualTo(unbroken);
  }

  @Test
  void pointsOfAnotherStudyAreNeverUsedEvenUnderItsName() throws IOException {
    simulate(SWEEP, new Mortal(30));
    Path first = saved().get(0);
    String other = SWEEP.replace("variance: 2", "variance: 3");
    Mortal runner = new Mortal(20);
    assertThat(simulate(other, runner).err()).doesNotContain("resuming");
    Path second = saved().stream().filter(file -> !file.equals(first)).findFirst().orElseThrow();
    Files.move(first, second, StandardCopyOption.REPLACE_EXISTING);
    runner = new Mortal(40);
    assertThat(simulate(other, runner).err()).contains("saved by another study");
    assertThat(runner.trials).isEqualTo(40);
  }

  @Test
  void aChangedTopologyFileMakesAnotherStudy(@TempDir Path inputs) throws IOException {
    Path edges = Files.writeString(inputs.resolve("edges.txt"), "a b\nb c\nc d\n");
    String study =
        SWEEP
            .replaceAll("sweep.*\n", "")
            .replaceAll("network.*", "network: {file: '" + edges + "'}");
    simulate(study, new Mortal(10));
    assertThat(saved()).hasSize(1);
    Files.writeString(edges, "a b\na c\na d\n");
    Mortal runner = new Mortal(20);
    assertThat(simulate(study, runner).exit()).isZero();
    assertThat(runner.trials).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "{\"formatVersion\": 1, \"points\": {\"0\"", "[1]"})
  void damagedPointsMeanStartingOver(String damage) throws IOException {
    String unbroken = simulate(SWEEP, TrialRunner.threads(2)).out();
    simulate(SWEEP, new Mortal(30));
    Files.writeString(saved().get(0), damage);
    Cli again = simulate(SWEEP, TrialRunner.threads(2));
    assertThat(again.err()).contains("starting over");
    assertThat(again.out()).isEqualTo(unbroken);
  }

  @Test
  void aLabelStaysTextInTheCsv() throws IOException {
    Path csv = folder.resolve("gaps.csv");
    assertThat(Cli.piped(SWEEP, "simulate", "-", "--csv", csv).exit()).isZero();
    assertThat(Files.readAllLines(csv))
        .hasSize(5)
        .element(2)
        .asString()
        .startsWith("minibatch-dgd,\"'=cmd|\"\"x\"\", y\",8,8,60,0.5,2,1,0.3,10,0,");
  }

  @Test
  void aCsvThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("gaps.csv");
    Mortal runner = new Mortal(40);
    Cli refused = Cli.on(threads -> runner, SWEEP, "simulate", "-", "--csv", blocked);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("gaps.csv");
    assertThat(runner.trials).isZero();
  }

  @Test
  void theTableNamesTheAlgorithmThatThePlannerChose() {
    String scheme =
        Cli.piped(SWEEP, "simulate", "-", "--set", "algorithm=null", "--json")
            .json()
            .at("/results/0/scheme")
            .textValue();
    assertThat(Cli.piped(SWEEP, "simulate", "-", "--set", "algorithm=null").out())
        .contains("Planned (" + scheme + ")");
  }
}
