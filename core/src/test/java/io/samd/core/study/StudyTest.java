package io.samd.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.data.Loss;
import io.samd.core.geometry.Domain;
import io.samd.core.io.Json;
import io.samd.core.io.Limits;
import io.samd.core.read.data.DataSpec;
import io.samd.core.read.yaml.YamlNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
  static final String CLEAN =
      """
      title: Köln
      network:
        family: regular
        nodes: 8
        degree: 3
      stream:
        samples: 100000
        ratio: 0.5
      problem:
        kind: quadratic
        curvatures: [1, 0.1]
        optimum: [1, -1]
        noise: 3
        domain: {ball: 2}
      algorithm:
        batch: 100
        rounds: auto
      """;
  private static final Path FIXTURES = Path.of("src/test/resources/study");

  @TempDir private Path folder;

  static Study study(String text, String... assignments) {
    return Study.of(YamlNode.parse(text, "s.yaml"), Path.of(""), List.of(assignments));
  }

  @Test
  void formatOneStillReadsAsItDid() throws IOException {
    Study study = Study.read(FIXTURES.resolve("version-1.yaml"));
    assertThat(Json.MAPPER.readTree(study.tree().toString()))
        .isEqualTo(Json.MAPPER.readTree(FIXTURES.resolve("version-1.json").toFile()));
    assertThat(Study.read(FIXTURES.resolve("version-1.json"))).isEqualTo(study);
    assertThat(Study.parse(study.toYaml(), FIXTURES)).isEqualTo(study);
    assertThat(study.files())
        .containsExactly(FIXTURES.resolve("links.csv"), FIXTURES.resolve("rows.csv"));
    assertThat(study.stream().ratio()).isEqualTo(1.0 / 3);
    assertThat(study.constants())
        .isEqualTo(
            new ConstantsSpec(
                1.0, 2.0, 3.0, 4.0, 0.5, 6.0, null, new ConstantsSpec.Corollary(2, 3, 4, 5, 6)));
    assertThat(study.problem())
        .isEqualTo(
            new ProblemSpec.OfData(
                new ProblemSpec.Geometry(new Domain.Box(2), 1.5),
                new DataSpec(
                    FIXTURES.resolve("rows.csv"),
                    Loss.HINGE,
                    0.01,
                    0,
                    "class",
                    "yes",
                    List.of("id"),
                    List.of("zone"),
                    List.of("-999"),
                    true,
                    true,
                    true,
                    null,
                    null)));
    assertThat(study.algorithm().averaging()).isEqualTo(Averaging.POST_STEP);
  }

  @Test
  void whatSurroundsOrAlignsTheTextMeansNothing() {
    assertThat(
            List.of(
                "```yaml\n" + CLEAN + "```\n",
                "---\n" + CLEAN + "---\n",
                CLEAN.replace("title: ", "title:\t").replace("]\n", "]\t# two\n")))
        .allSatisfy(text -> assertThat(study(text)).isEqualTo(study(CLEAN)));
  }

  @Test
  void aTildeIsTheHomeFolder() {
    assertThat(study(CLEAN, "network.file=~/links.csv").files())
        .containsExactly(Path.of(System.getProperty("user.home"), "links.csv"));
  }

  @Test
  void whatIsLeftOutHasItsDefault() {
    Study study = study(CLEAN, "algorithm=null");
    Setting auto = new Setting.Auto();
    assertThat(study.algorithm()).isEqualTo(new AlgorithmSpec(null, null, auto, auto, auto, null));
    assertThat(study.trials()).isEqualTo(200);
    assertThat(study.seed()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      100000 | 1e5
      100000 | 1.0E+5
      100000 | 100_000
      100000 | 100 000
      100000 | "100000"
      0.5 | 1/2
      0.5 | .5
      0.5 | 0,5
      -1] | −1]
      network | NETWORK
      regular | Regular
      nodes: 8 | nodes  :   8
      rounds: auto | rounds: null
      {ball: 2} | {<<: &a {ball: 2}}
      {ball: 2} | {<<: [{ball: 2}, {ball: 3}]}
      """)
  void otherSpellingsMeanTheSame(String clean, String typed) {
    assertThat(CLEAN).contains(clean);
    assertThat(study(CLEAN.replace(clean, typed))).isEqualTo(study(CLEAN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void encodingsAndLineEndsMeanTheSame(String charset) throws IOException {

    for (String end : List.of("\r", "\r\n", " \t\n\n")) {
      Path file =
          Files.write(
              folder.resolve("s.yaml"),
              CLEAN.replace("\n", end).getBytes(Charset.forName(charset)));
      assertThat(Study.read(file)).isEqualTo(study(CLEAN));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      nodes: | ndoes: | s.yaml:4: unknown key "ndoes" in network; the nearest key is "nodes"
      nodes: 8 | nodes:8 | s.yaml:4: not valid YAML: write key: value
      title: Köln | Format-Version: 2 | use a newer samd
      rounds: | trials: | it belongs at the top level
      regular | regualr | s.yaml:3: network.family cannot be "regualr"; the nearest is regular
      regular | ring | s.yaml:5: network.degree does not apply with family: ring
      degree: 3 | Nodes: 9 | s.yaml:5: network.nodes is a duplicate key; it is also at s.yaml:4
      degree: 3 | # | network needs the key "degree"
      noise: 3 | noise: .nan | s.yaml:13: problem.noise must be a finite number, not NaN
      batch: 100 | batch: NaN | s.yaml:16: algorithm.batch must be a finite number, not NaN
      noise: 3 | noise: 1e999 | problem.noise must be between 1e-307 and 1e308
      noise: 3 | noise: -3 | problem.noise must be 0 or more
      noise: 3 | noise: | problem.noise has no value
      noise: 3 | noise: 1/0 | problem.noise must be a number
      100000 | 100,000 | is ambiguous: for 100,000 write 100000 or 100
      100000 | 100.000 | is ambiguous: for 100.000 write 100000 or 100
      100000 | 10.5 | stream.samples must be a whole number
      [1, 0.1] | [0,5, 1] | "0,5" in this list is ambiguous
      [1, 0.1] | [1] | problem.optimum has 2 coordinates, and curvatures has 1
      {ball: 2} | {ball: 2,5} | inside { } a comma ends a value
      {ball: 2} | {ball:2} | put a space after the colon
      {ball: 2} | ball | needs a number, as in {ball: 2}
      {ball: 2} | !!set {ball} | is not supported
      {ball: 2} | &a [*a] | nested deeper than the limit of 100
      title: Köln | formatVersion: 2 | use a newer samd
      batch: 100 | batch: 100001 | s.yaml:15:
      """)
  void badInputNamesItsPlaceAndCause(String clean, String typed, String message) {
    assertThatThrownBy(() -> LoadedStudy.of(study(CLEAN.replace(clean, typed))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n \n", "# only a comment\n", "---\n"})
  void anEmptyStudyIsRefused(String text) {
    assertThatThrownBy(() -> study(text)).hasMessage("s.yaml is empty");
  }

  @Test
  void pastedAndHandWrittenFormsRead() {
    assertThat(study(CLEAN.replace(' ', '\u00a0').replace("ball:\u00a0", "ball: ")))
        .isEqualTo(study(CLEAN));
    assertThat(study("// By hand\n" + study(CLEAN).tree().toString().replaceFirst("}$", ",}")))
        .isEqualTo(study(CLEAN));
    assertThat(study(CLEAN.replace("Köln", "")).title()).isEqualTo("Untitled study");
  }

  @Test
  void jsonHasLinesAndNoDuplicatesEither() {
    assertThatThrownBy(() -> study("{\n\t\"seed\": 1,\n\t\"seed\": 2}"))
        .hasMessageStartingWith("s.yaml:3: seed is a duplicate key");
  }

  @Test
  void roundsAreHeldToTheBatchInExactDecimals() {
    // In doubles, 100 × 0.29 is below 29.
    assertThat(
            LoadedStudy.of(study(CLEAN, "stream.ratio=0.29", "algorithm.rounds=29")).stream()
                .ratio())
        .isEqualTo(0.29);
    for (String ratio : List.of("0.28999999999999999999", "2/7")) {
      assertThatThrownBy(
              () -> LoadedStudy.of(study(CLEAN, "stream.ratio=" + ratio, "algorithm.rounds=29")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("29");
    }
  }

  @Test
  void ratesGiveTheRatioForOneGradientARound() {
    // 9600 bits a second carry 150 gradients of two 32-bit values.
    Study study = study(CLEAN, "stream.samples-per-second=600", "stream.link-bits-per-second=9600");
    assertThat(LoadedStudy.of(study).stream().ratio()).isEqualTo(0.25);
    assertThat(study.with("stream.ratio", "0.5")).isEqualTo(study(CLEAN));
  }

  @Test
  void choosingAnotherKindDropsTheOldKindsKeys() {
    assertThat(study(CLEAN, "network.family=ring"))
        .isEqualTo(study(CLEAN, "network={family: ring, nodes: 8}"));
    assertThat(study(CLEAN, "network.lambda2=0.5"))
        .isEqualTo(study(CLEAN, "network={lambda2: 0.5, nodes: 8}"));
    assertThat(study(CLEAN, "problem.domain.box=1"))
        .isEqualTo(study(CLEAN, "problem.domain={box: 1}"));
    assertThatThrownBy(() -> study(CLEAN, "network.family=ring", "network.degree=2"))
        .hasMessageContaining("does not apply");
  }

  @Test
  void assignmentsReachIntoListsAndNameThemselvesInErrors() {
    assertThat(study(CLEAN, "problem.optimum[1]=4")).isEqualTo(study(CLEAN.replace("-1]", "4]")));
    assertThatThrownBy(() -> study(CLEAN, "network.node=4"))
        .hasMessageStartingWith("--set \"network.node=4\": unknown key")
        .hasMessageContaining("\"nodes\"");
    assertThatThrownBy(() -> study(CLEAN, "problem.optimum.7=4"))
        .hasMessageContaining("the list has 2 items");
    assertThatThrownBy(() -> study(CLEAN, "seed")).hasMessageContaining("write key.path=value");
  }

  @Test
  void aLaterScenarioReusesOnlyWhatIsUnchanged() {
    LoadedStudy first = LoadedStudy.of(study(CLEAN));
    LoadedStudy noisier = LoadedStudy.of(study(CLEAN, "problem.noise=4"), first);
    assertThat(noisier.network()).isSameAs(first.network());
    assertThat(noisier.constants().noise()).isEqualTo(4);
    LoadedStudy larger = LoadedStudy.of(study(CLEAN, "network.nodes=10"), first);
    assertThat(larger.network().nodes()).isEqualTo(10);
    assertThat(larger.problem()).containsSame(first.problem().orElseThrow());
    assertThat(LoadedStudy.of(study(CLEAN, "seed=2"), first).network())
        .isNotSameAs(first.network());
  }

  @Test
  void inputPastALimitIsRefused() {
    for (String open : List.of("", "a: ")) {
      assertThatThrownBy(() -> study(open + "[".repeat(5000) + "]".repeat(5000)))
          .hasMessageContaining("nested deeper than the limit of 100");
    }
    assertThatThrownBy(() -> study("a: &a [1]\nb: [" + "*a, ".repeat(101) + "]"))
        .hasMessageContaining("limit of 100 aliases");
    StringBuilder doubling = new StringBuilder("k0: &k0 [1, 1]\n");
    for (int k = 1; k < 40; k++) {
      doubling.append("k%d: &k%d [*k%d, *k%d]\n".formatted(k, k, k - 1, k - 1));
    }
    assertThatThrownBy(() -> study(doubling.toString())).hasMessageContaining("1,000,000 values");
    assertThatThrownBy(() -> study("#".repeat(Limits.STUDY_BYTES + 1)))
        .hasMessageContaining("the limit is");
  }

  @Test
  void aSavedStudyStillFindsItsFilesAndNoticesThemChange() throws IOException {
    Path links = Files.writeString(folder.resolve("links.txt"), "a b\nb c\n");
    Study study = Study.parse(CLEAN, folder).with("network", "{file: links.txt}");
    assertThat(study.tree(folder.resolve("out")).at("/network/file").asText())
        .isEqualTo("../links.txt");
    String before = study.fingerprint();
    assertThat(study.with("seed", "1").fingerprint()).isEqualTo(before);
    Files.writeString(links, "a b\na c\n");
    assertThat(study.fingerprint()).isNotEqualTo(before);
  }
}
