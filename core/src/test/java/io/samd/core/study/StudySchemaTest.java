package io.samd.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import io.samd.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudySchemaTest {
  private static final Path SHIPPED = Path.of("../docs/study.schema.json");
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final JsonSchema SCHEMA = FACTORY.getSchema(StudySchema.json());

  @Test
  void theShippedSchemaIsTheReadersOwn() {
    assertThat(SHIPPED)
        .as("renew it with ./samd init --schema --force docs")
        .content(StandardCharsets.UTF_8)
        .isEqualToNormalizingNewlines(StudySchema.json());
  }

  @Test
  void everyExampleIsValidToBoth() throws IOException {
    List<Path> studies = new ArrayList<>();
    for (String folder :
        List.of("../examples", "../cli/src/main/resources", "src/test/resources/study")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(
                file ->
                    file.toString().matches(".*\\.(yaml|json)")
                        && !file.toString().contains("target"))
            .forEach(studies::add);
      }
    }
    int checked = 0;
    for (Path file : studies) {
      JsonNode tree = YAML.readTree(file.toFile());
      if (tree.has("network")) {
        assertThat(SCHEMA.validate(tree)).as("%s", file).isEmpty();
        assertThat(SCHEMA.validate(Study.read(file).tree())).as("%s, as saved", file).isEmpty();
        checked++;
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nodes: | ndoes:
      nodes: 8 | nodes: 0
      nodes: 8 | nodes: 1.5
      regular | ring
      regular | mesh
      degree: 3 | weights: fastest
      ratio: 0.5 | ratio: fast
      ratio: 0.5 | samples-per-second: 5
      noise: 3 | loss: hinge
      {ball: 2} | {ball: 2, box: 1}
      [1, 0.1] | [1, -0.1]
      batch: 100 | batch: [1]
      degree: 3 | degree: null
      family: regular | family: null
      ratio: 0.5 | ratio: null
      network: | formatVersion: 2\\nnetwork:
      network: | formatVersion: "2"\\nnetwork:
      network: | colour: null\\nnetwork:
      """)
  void bothRefuseTheSameMistakes(String clean, String typed) throws IOException {
    String text = StudyTest.CLEAN.replace(clean, typed.translateEscapes());
    assertThat(SCHEMA.validate(YAML.readTree(StudyTest.CLEAN))).isEmpty();
    assertThat(SCHEMA.validate(YAML.readTree(text))).isNotEmpty();
    assertThatThrownBy(() -> StudyTest.study(text)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title:",
        "title: null",
        "algorithm:",
        "algorithm: {batch: null, name: ~}",
        "problem:",
        "problem: null",
        "compare:",
        "claims:",
        "sweep:",
        "trials: null",
        "formatVersion: 1",
        "formatVersion: null"
      })
  void toBothANullOrABlankSectionIsLeftOut(String line) throws IOException {
    String bare =
        """
        network: {family: ring, nodes: 8, degree: null, file: null}
        stream: {samples: 100, ratio: 1}
        constants: {smoothness: 1, noise: 1, prox-radius: 1}
        """;
    assertThat(SCHEMA.validate(YAML.readTree(bare + line))).isEmpty();
    assertThat(StudyTest.study(bare + line).tree()).isEqualTo(StudyTest.study(bare).tree());
  }

  @ParameterizedTest
  @ValueSource(strings = {"constants:", "problem:", "constants: null", "constants:\nproblem:"})
  void bothNeedAProblemOrItsConstants(String lines) throws IOException {
    String text = "network: {family: ring, nodes: 8}\nstream: {samples: 9, ratio: 1}\n" + lines;
    assertThat(SCHEMA.validate(YAML.readTree(text))).isNotEmpty();
    assertThatThrownBy(() -> StudyTest.study(text)).isInstanceOf(InputException.class);
  }

  @Test
  void theManualNamesEveryKey() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/study.adoc"))
            + Files.readString(Path.of("../docs/data.adoc"));
    assertThat(keys(StudyFormat.STUDY))
        .hasSizeGreaterThan(50)
        .allSatisfy(key -> assertThat(manual.contains("`" + key + "`")).as(key).isTrue());
  }

  private static Stream<String> keys(Shape shape) {
    return shape.parts().entrySet().stream()
        .flatMap(part -> Stream.concat(Stream.of(part.getKey()), keys(part.getValue())))
        .filter(key -> !Edits.isIndex(key));
  }
}
