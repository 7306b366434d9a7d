package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir private Path folder;

  @Test
  void theStarterIsCommentedAndRuns() throws IOException {
    assertThat(Cli.run("init", folder).exit()).isZero();
    Path file = folder.resolve("study.yaml");
    assertThat(Files.readString(file)).startsWith("# ").isEqualTo(Cli.run("init", "-").out());
    assertThat(Cli.run("check", file, "--set", "algorithm.minimize=bound").exit()).isZero();
    assertThat(
            Cli.run("simulate", file, "--set", "trials=4", "--json")
                .json()
                .at("/results/0/gap/mean")
                .asDouble())
        // One machine ends at Σ σ²/(2·dimension·curvature·mT), and four trials scatter widely.
        .isStrictlyBetween(0.0, 10 * 9.0 / 4 * 11 / 1_600_000);
  }

  @Test
  void theCommentedBaselineAndClaimAreValid() {
    Study study =
        Study.parse(
            Cli.run("init", "-").out().replaceAll("(?m)^# (compare|claims|  -)", "$1"), folder);
    assertThat(study.compare()).hasSize(1);
    assertThat(study.claims()).hasSize(1);
  }

  @Test
  void aFileIsReplacedOnlyByForce() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.json"), "mine");
    Cli refused = Cli.run("init", file);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("already exists", "--force");
    assertThat(file).hasContent("mine");
    assertThat(Cli.run("init", file, "--force").exit()).isZero();
    assertThat(Study.read(file)).isEqualTo(Study.parse(Cli.run("init", "-").out(), folder));
  }

  @Test
  void standardInputAndFlagsGiveTheSameStudyAsAFile() throws IOException {
    String starter = Cli.run("init", "-").out().replace("trials: 100", "trials: 4");
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            starter.replace("seed: 1", "seed: 9").replace("nodes: 16", "nodes: 8"));
    Cli piped =
        Cli.piped(starter, "simulate", "-", "--set", "network.nodes=8", "--seed", 9, "--json");
    assertThat(piped.json().path("seed").asInt()).isEqualTo(9);
    assertThat(piped.json().path("results"))
        .isNotEmpty()
        .isEqualTo(Cli.run("simulate", file, "--json").json().path("results"));
    assertThat(Cli.piped("", "check", "-").err()).contains("standard input is empty");
  }
}
