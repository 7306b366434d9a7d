package io.samd.bounds.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.Studies;
import io.samd.core.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both editions against values computed with mpmath and NumPy. */
class ReferenceTest {
  private static Stream<JsonNode> read(String name) throws IOException {
    try (InputStream file = ReferenceTest.class.getResourceAsStream("/reference/" + name)) {
      return Json.MAPPER.readTree(file).get("cases").valueStream();
    }
  }

  static Stream<JsonNode> cases() throws IOException {
    return read("bounds.json");
  }

  static Stream<JsonNode> casesBeyondThePaper() throws IOException {
    return read("beyond.json");
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("casesBeyondThePaper")
  void matchesEveryValueBeyondThePaper(JsonNode expected) {
    BoundsResult result = BoundsResult.of(Studies.run(expected.get("study").toString()));
    assertThat(expected.get("sharp")).isNotEmpty();
    assertMatches(result.sharp(), expected.get("sharp"));
    assertThat(result.printed()).doesNotContainKey("gap");
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void matchesEveryValue(JsonNode expected) {
    BoundsResult result = BoundsResult.of(Studies.run(expected.get("study").toString()));
    assertThat(expected.get("printed")).hasSizeGreaterThanOrEqualTo(4);
    assertMatches(result.printed(), expected.get("printed"));
    assertMatches(result.sharp(), expected.path("sharp"));
    // The file leaves the sharp values out for any other mirror map, though they hold at λ₂ = 0.
    assertThat(!result.sharp().isEmpty())
        .isEqualTo(expected.has("sharp") || expected.at("/study/network/lambda2").asDouble() == 0);
  }

  private static void assertMatches(Map<String, String> found, JsonNode expected) {
    for (Map.Entry<String, JsonNode> entry : expected.properties()) {
      assertThat(found).containsKey(entry.getKey());
      double log = log(entry.getValue().asText());
      assertThat(log(found.get(entry.getKey())))
          .as(entry.getKey())
          .isCloseTo(log, within(Double.isFinite(log) ? 1e-9 * Math.max(1, Math.abs(log)) : 0));
    }
  }

  private static double log(String decimal) {
    String[] parts = decimal.split("e", -1);
    return Math.log(Double.parseDouble(parts[0]))
        + (parts.length == 1 ? 0 : Double.parseDouble(parts[1]) * Math.log(10));
  }
}
