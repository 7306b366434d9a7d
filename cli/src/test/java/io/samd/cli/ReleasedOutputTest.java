package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every command's JSON keeps the fields and numbers of the release. It may gain fields and list
 * items, and its sentences may be reworded.
 */
class ReleasedOutputTest {
  private static final String FOLDER = "cli/src/test/resources/released";
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?(e[+-]?\\d+)?");
  private static final List<String> NAMING_FIELDS =
      List.of("id", "claim", "key", "edition", "algorithm", "label", "value");

  static Stream<String> commands() {
    return Manual.files(FOLDER, ".json").stream()
        .map(file -> file.getFileName().toString().replace(".json", ""));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandKeepsItsFieldsAndNumbers(String name, @TempDir Path scratch) throws IOException {
    Path studies = Manual.ROOT.resolve(FOLDER);
    JsonNode released = Json.MAPPER.readTree(studies.resolve(name + ".json").toFile());
    List<Object> words = new ArrayList<>();
    for (String word : released.path("command").asText().split(" ", -1)) {
      words.add(word.endsWith(".yaml") ? studies.resolve(word) : word);
    }
    words.add("--json");
    if (released.has("results")) {
      words.addAll(List.of("-o", scratch));
    }
    Cli run = Cli.run(words.toArray());

    List<String> changes = new ArrayList<>();
    compare(name + "/exit", released.path("exit"), Json.MAPPER.valueToTree(run.exit()), changes);
    JsonNode output = Json.MAPPER.readTree(run.out().replace(scratch.toString(), "report"));
    compare(name, released.path("output"), output, changes);
    if (released.has("results")) {
      JsonNode results = Json.MAPPER.readTree(scratch.resolve("results.json").toFile());
      compare(name + "/results", released.path("results"), results, changes);
    }
    assertThat(changes).as(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1}            | {"b": 1}                       | 1
          {"a": 1}            | {"a": 1.0001}                  | 1
          {"a": 1}            | {"a": "1"}                     | 1
          {"a": "1e400"}      | {"a": "2e400"}                 | 1
          {"a": "refuted"}    | {"a": "supported"}             | 1
          [{"id": "a"}]       | [{"id": "b"}]                  | 1
          [1, 2]              | [1]                            | 1
          {"a": 1}            | {"a": 1.00000000001, "b": 2}   | 0
          [{"id": "a"}]       | [{"id": "b"}, {"id": "a"}]     | 0
          {"a": "Some words"} | {"a": "Other words"}           | 0
          """)
  void onlyALostFieldOrAChangedValueCounts(String before, String now, int count)
      throws IOException {
    List<String> changes = new ArrayList<>();
    compare("x", Json.MAPPER.readTree(before), Json.MAPPER.readTree(now), changes);
    assertThat(changes).hasSize(count);
  }

  private static final List<Pattern> CORRECTED =
      Manual.files(FOLDER + "/corrected", ".txt").stream()
          .flatMap(file -> Manual.read(file).lines())
          .map(line -> Pattern.compile(line.substring(0, line.indexOf(" # ")).strip()))
          .toList();

  private static void compare(String path, JsonNode before, JsonNode now, List<String> changes) {
    if (CORRECTED.stream().anyMatch(corrected -> corrected.matcher(path).matches())) {
      return;
    }
    if (before.getNodeType() != now.getNodeType() || !sameValue(before, now)) {
      changes.add(path + " was " + before + ", and is " + (now.isMissingNode() ? "gone" : now));
    } else if (before.isObject()) {
      before
          .properties()
          .forEach(
              f -> compare(path + "/" + f.getKey(), f.getValue(), now.path(f.getKey()), changes));
    } else {
      for (int i = 0; i < before.size(); i++) {
        JsonNode item = before.get(i);
        String name = nameOf(item);
        if (!name.isEmpty()) {
          compare(path + "/" + name, item, named(now, name), changes);
        } else if (!isSentence(item)) {
          compare(path + "/" + i, item, now.path(i), changes);
        }
      }
    }
  }

  private static JsonNode named(JsonNode list, String name) {
    return list.valueStream()
        .filter(item -> nameOf(item).equals(name))
        .findFirst()
        .orElse(Json.MAPPER.missingNode());
  }

  private static String nameOf(JsonNode item) {
    return NAMING_FIELDS.stream()
        .filter(
            field -> item.path(field).isTextual() && (!field.equals("value") || item.has("label")))
        .map(field -> item.path(field).asText())
        .collect(Collectors.joining(","));
  }

  private static boolean isSentence(JsonNode value) {
    return value.isTextual() && value.asText().contains(" ");
  }

  private static boolean sameValue(JsonNode before, JsonNode now) {
    if (before.isContainerNode() || isSentence(before) || before.equals(now)) {
      return true;
    }
    if (!before.isNumber()
        && !(DECIMAL.matcher(before.asText()).matches()
            && DECIMAL.matcher(now.asText()).matches())) {
      return false;
    }
    BigDecimal expected = new BigDecimal(before.asText());
    BigDecimal rounding =
        expected.abs().multiply(new BigDecimal("1e-6")).max(new BigDecimal("1e-13"));
    return expected
            .subtract(new BigDecimal(now.asText()), MathContext.DECIMAL64)
            .abs()
            .compareTo(rounding)
        <= 0;
  }
}
