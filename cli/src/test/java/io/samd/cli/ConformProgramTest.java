package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class ConformProgramTest {
  private static final String STUDY =
      """
      network: {family: path, nodes: 2}
      stream: {samples: 3, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [1], noise: 1, domain: {box: 2}}
      algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.5}
      """;

  @TempDir Path folder;

  private static Cli conform(List<String> program, Object... flags) {
    return with(program, Stream.concat(Stream.of("conform"), Stream.of(flags)).toArray());
  }

  private static Cli with(List<String> program, Object... arguments) {
    return Cli.piped(
        STUDY,
        Stream.of(List.of(arguments), List.of("--"), program).flatMap(List::stream).toArray());
  }

  private static List<String> shell(String script) {
    return List.of("sh", "-c", script);
  }

  @Test
  void aRightProgramMeetsEveryKindOfCase() throws IOException {
    Path xml = folder.resolve("conform.xml");
    Cli run = conform(DSamdProgram.command(0), "--algorithm", "d-samd", "--json", "--junit", xml);

    assertThat(run.exit()).as(run.err()).isZero();
    JsonNode result = run.json();
    assertThat(result.path("conforms").asBoolean()).isTrue();
    assertThat(result.at("/skips/0/reason").asText()).isEqualTo("only boxes");
    assertThat(result.path("groups")).hasSize(9).allMatch(group -> group.path("cases").asInt() > 0);
    assertThat(Files.readString(xml))
        .contains("tests=\"9\" failures=\"0\"")
        .containsPattern("classname=\"samd.conform.d-samd_\\w+\" name=\"long\" time=\"\\d");
  }

  @Test
  void aWrongProgramGetsItsCauseAndAStudyThatReplaysIt() {
    Path witness = folder.resolve("witness.yaml");
    Cli found =
        conform(DSamdProgram.command(1), "--algorithm", "d-samd", "--json", "--witness", witness);
    Cli replayed = conform(DSamdProgram.command(1), witness, "--json");

    assertThat(List.of(found.exit(), replayed.exit())).containsOnly(1);
    JsonNode result = found.json();
    assertThat(result.path("cause").asText()).isEqualTo("consensus is a round short");
    assertThat(result.at("/witness/network/nodes").asInt()).isEqualTo(2);
    assertThat(result.at("/difference/update").asInt()).isEqualTo(1);
    assertThat(result.at("/difference/quantity").asText()).isEqualTo("iterate");
    assertThat(replayed.json().path("difference")).isEqualTo(result.path("difference"));
  }

  @Test
  void aProgramRunsBesideItsSchemeAndIsLentNoBoundOrExactGap() {
    JsonNode results =
        with(DSamdProgram.command(0), "simulate", "-", "--json").json().at("/results");
    JsonNode findings =
        with(DSamdProgram.command(0), "verify", "-", "--json").json().at("/findings");

    assertThat(results.findValuesAsText("label")).containsExactly("Your program", "D-SAMD");
    assertThat(results.at("/0/gap/mean").asDouble())
        .isCloseTo(
            results.at("/1/gap/mean").asDouble(),
            within(5 * results.at("/1/gap/standardError").asDouble()));
    assertThat(results.get(0).properties())
        .noneMatch(field -> List.of("sharpGap", "exactGap").contains(field.getKey()));
    assertThat(results.get(1).has("sharpGap")).isTrue();
    assertThat(findings)
        .isNotEmpty()
        .noneMatch(
            finding ->
                finding.path("claim").asText().startsWith("theorem")
                    && !finding.path("verdict").asText().equals("not-applicable"));
  }

  @Test
  void aProgramThatSkipsEverythingFails() throws IOException {
    Path xml = folder.resolve("conform.xml");
    Cli run =
        conform(
            shell("while read a; do echo '{\"type\": \"skip\", \"reason\": \"not yet\"}'; done"),
            "--algorithm",
            "exact-diffusion",
            "--junit",
            xml);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Skipped 123 cases: not yet");
    assertThat(Files.readString(xml)).contains("failures=\"9\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      exit 7 # exited with code 7 in update 1 # It had sent nothing.
      echo Loading; read a; read b # something other than one JSON object # was: Loading
      printf half; read a; read b # no whole line for 1 s # unfinished line was: half
      echo '{"type": "query", "points": [[0]]}'; read a; read b # It must be a list of 2, one for each node # [[0]]
      echo '{"type": "query", "points": [[0], [0, 1]]}'; read a; read b # points[1] in the wrong shape # one for each coordinate
      echo '{"type": "query", "points": [[0], [NaN]]}'; read a; read b # sent NaN as points[1][0] # [NaN]
      echo '{"type": "query", "points": [[0], [-nan]]}'; read a; read b # sent NaN or an infinity # [-nan]
      echo '{"type": "update", "iterates": [[0], [0]]}'; read a; read b # left out "outputs" # "iterates"
      echo '{"type": "done"}'; read a; read b # the type 'done' # in update 1
      while read a; do echo '{"type": "query", "points": [[0], [0]]}'; done # sent query number 2 # one batch
      """)
  void aProgramThatMisbehavesIsQuoted(String script, String deed, String detail) {
    Cli run = conform(shell(script), "-", "--timeout", deed.contains("for 1 s") ? 1 : 60);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().replace(script, "").replace(script.replace("'", "'\\''"), ""))
        .contains(deed, detail);
  }

  @Test
  void anEndlessLineIsCutOff() {
    assertThat(conform(shell("exec cat /dev/zero"), "-").err()).contains("past the limit of 16 MB");
  }

  @Test
  void whatAProgramStartsEndsWithIt() throws IOException, InterruptedException {
    Path pid = folder.resolve("pid");
    conform(shell("sleep 600 & echo $! >'" + pid + "'; echo oops; wait"), "-");

    long child = Long.parseLong(Files.readString(pid).strip());
    // Where nothing reaps orphans, a dead one stays listed, but without its command.
    for (int waited = 0;
        waited < 100 && ProcessHandle.of(child).flatMap(each -> each.info().command()).isPresent();
        waited++) {
      Thread.sleep(100);
    }
    assertThat(ProcessHandle.of(child).flatMap(each -> each.info().command())).isEmpty();
  }

  @Test
  void noOutputOverwritesTheProgram() throws IOException {
    Path script = Files.writeString(folder.resolve("mine.sh"), "exit");

    assertThat(conform(List.of("sh", script.toString()), "-", "--junit", script).err())
        .contains("would overwrite");
  }

  @Test
  void failingLinksMustBeLeftToSamd() {
    assertThat(conform(DSamdProgram.command(0), "-", "--set", "network.link-failure=0.5").err())
        .contains("did not ask samd to mix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      conform --algorithm d-samd # name your program after --
      conform --algorithm d-samd -- # name a program after --
      conform -- true # give --algorithm
      conform - --algorithm d-samd -- true # --algorithm is for generated cases
      conform - --trace t.csv -- true # not both
      conform --trace t.csv # --trace needs the study
      conform --algorithm d-samd --set trials=3 -- true # changes a study, and none is given
      conform --algorithm local-md --link-failure 0.1 -- true # uses no links
      conform --algorithm d-samd --link-failure 1 -- true # below 1
      conform - --tolerance 1 -- true # the tolerance must be
      conform - --timeout 0 -- true # --timeout must be
      conform - -- ./no-such-program # cannot start './no-such-program'
      simulate -- -odd.yaml # -odd.yaml: no such file
      """)
  void aWrongCallIsExplained(String call, String message) {
    Cli run = Cli.piped(STUDY, (Object[]) call.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
