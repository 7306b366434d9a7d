package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkCommandTest {
  private static final String PATH = "Source,Target\na,b\nb,c\nc,d\n";
  // Metropolis weights on a path of four: 1 − (2 − 2cos(π/4))/3.
  private static final double LAMBDA2 = (1 + Math.sqrt(2)) / 3;

  @TempDir Path folder;

  @Test
  void endsNameTheColumnsInAFlagOrInAStudy() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "line,de,vers\n1,a,b\n2,b,c\n3,c,d\n");
    assertThat(Cli.run("network", table).err()).contains("--ends 2,3");
    Path study =
        Files.writeString(folder.resolve("s.yaml"), "network: {file: t.csv, ends: [de, vers]}");
    for (Cli run :
        new Cli[] {
          Cli.run("network", table, "--ends", "de,vers", "--json"),
          Cli.run("network", study, "--json")
        }) {
      assertThat(run.json().get("lambda2").asDouble()).isCloseTo(LAMBDA2, within(1e-12));
    }
  }

  @Test
  void failingLinksAndEffectiveNodesAreShown() {
    JsonNode json =
        Cli.run("network", "--family", "ring", "--nodes", "6", "--link-failure", "0.3", "--json")
            .json();
    // W's eigenvalues are 1, 2/3, 2/3, 0, 0 and −1/3. With x = 1/3, λ₂(p)² = (1 − qx)² + 2pqx/3.
    assertThat(json.get("effectiveLambda2").asDouble())
        .isCloseTo(Math.sqrt(Math.pow(1 - 0.7 / 3, 2) + 0.42 / 9), within(1e-12));
    assertThat(json.at("/effectiveNodes/0/rounds").asInt()).isEqualTo(2);
    assertThat(json.at("/effectiveNodes/0/nodes").asDouble()).isCloseTo(3, within(1e-12));
    assertThat(Cli.piped(PATH, "network", "-", "--link-failure", "0.2").out())
        .contains("effective λ₂", "20% of the links", "effective nodes", "2 rounds");
  }

  @Test
  void aFlagTakesANumberAsAStudyDoes() {
    JsonNode json =
        Cli.run(
                "network",
                "--family",
                "erdos-renyi",
                "--nodes",
                "1e1",
                "--probability",
                "2/2",
                "--seed",
                "1_000",
                "--json")
            .json();
    assertThat(json.get("edges").asInt()).isEqualTo(45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--nodes | 1.000 | ambiguous",
        "--nodes | 2.5 | not a whole number",
        "--nodes | 1e10 | too large",
        "--range | 1,500 | ambiguous",
        "--range | 1e999 | too large",
        "--range | wide | not a finite number"
      })
  void aDoubtfulNumberInAFlagIsRefused(String flag, String value, String cause) {
    Cli run = Cli.run("network", "--family", "geometric", flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(flag, value, cause);
  }

  @Test
  void anExportThatCannotBeWrittenIsRefusedBeforeTheNetworkIsBuilt() {
    Cli run = Cli.piped("a,b\nc,d\n", "network", "-", "--export", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("it is a folder").doesNotContain("connected");
  }

  @Test
  void showsHowAFileMixes() {
    JsonNode json = Cli.piped(PATH, "network", "-", "--json").json();
    assertThat(json.get("nodes").asInt()).isEqualTo(4);
    assertThat(json.get("edges").asInt()).isEqualTo(3);
    assertThat(json.get("lambda2").asDouble()).isCloseTo(LAMBDA2, within(1e-13));
    assertThat(json.get("lambdaMin").asDouble()).isCloseTo((1 - Math.sqrt(2)) / 3, within(1e-13));
    assertThat(Math.pow(LAMBDA2, json.get("roundsPerDigit").asDouble()))
        .isCloseTo(0.1, within(1e-12));
    assertThat(Cli.piped(PATH, "network", "-").out())
        .contains("1 link joins 2 nodes to the other 2", "0.804737854124");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network: {family: path, nodes: 9}\n",
        "title: x\nNetwork:\n  # mine\n  family: path\n  nodes: 9\n",
        "{\n  \"network\": {\"family\": \"path\", \"nodes\": 9}}"
      })
  void takesTheNetworkOfAStudy(String study) {
    assertThat(
            Cli.piped(study, "network", "-", "--set", "network.nodes=4", "--json")
                .json()
                .get("lambda2")
                .asDouble())
        .isCloseTo(LAMBDA2, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"W.csv", "W.mtx"})
  void anExportedMatrixIsReadBack(String name) {
    Path file = folder.resolve(name);
    assertThat(
            Cli.run(
                    "network",
                    "--family",
                    "path",
                    "--nodes",
                    4,
                    "--weights",
                    "fastest",
                    "--export",
                    file)
                .exit())
        .isZero();
    assertThat(Cli.run("network", file, "--matrix", "--json").json().get("lambda2").asDouble())
        .isCloseTo(Math.sqrt(0.5), within(1e-6));
    assertThat(Cli.run("network", file, "--json").json().get("lambda2").asDouble())
        .isCloseTo(LAMBDA2, within(1e-13));
  }

  @Test
  void anExportNeverReplacesItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("links.csv"), PATH);
    assertThat(Cli.run("network", file, "--export", file).exit()).isEqualTo(2);
    assertThat(file).hasContent(PATH);
  }

  @Test
  void aDisconnectedFileIsRefusedWithTheWayOut() {
    Cli refused = Cli.piped(PATH + "x,y\n", "network", "-");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err())
        .contains("2 components, of sizes 4 and 2", "--largest-component")
        .hasLineCount(2);
    Cli kept = Cli.piped(PATH + "x,y\n", "network", "-", "--largest-component", "--json");
    assertThat(kept.json().get("lambda2").asDouble()).isCloseTo(LAMBDA2, within(1e-13));
    assertThat(kept.err()).contains("kept 4 of 6 nodes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "- --weights best|unknown weights 'best'",
        "- --format png|unknown format 'png'",
        "- --range 2|a range applies only to",
        "- --set a=1|--set changes a study",
        "--nodes 4|give a topology file",
        "- --family ring --nodes 4|has family and file"
      })
  void aFlagThatDoesNotFitIsRefused(String flags, String cause) {
    Cli run = Cli.piped(PATH, (Object[]) ("network " + flags).split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void anotherFamilyDropsTheStudysOwnParameters() {
    Cli ring =
        Cli.piped(
            "network: {family: regular, nodes: 8, degree: 3}",
            "network",
            "-",
            "--family",
            "ring",
            "--json");
    assertThat(ring.json().path("edges").asInt()).isEqualTo(8);
  }
}
