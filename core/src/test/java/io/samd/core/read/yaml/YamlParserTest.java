package io.samd.core.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlParserTest {
  /** The last value of the document, however deep. */
  private static YamlNode last(String text) {
    YamlNode node = YamlNode.parse(text, "f");
    while (!node.children().isEmpty()) {
      node = node.children().get(node.children().size() - 1);
    }
    return node;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: \"x\\/y\" | x/y",
        "a: {name: ok?} | ok?",
        "a: {b: 1,\tc:\t2} | 2",
        "a:\t\"x\t# y\"\t# z | x\t# y",
        "a: [NA, ?] | ?"
      })
  void yaml12Reads(String text, String value) {
    assertThat(last(text).text()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: [NA, -] | -",
        "a: {positive: -} | -",
        "a: \"x\\Ly\" | x\u2028y",
        "a: 1\u0085b: 2 | 2",
        "`a: &k b\n*k: 3` | 3",
        "`%YAML 1.1\n---\na: &d {b: 4}\nc: {<<: *d}` | 4"
      })
  void whatOnlyYaml11AllowsStillReads(String text, String value) {
    assertThat(last(text).text()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0x2A", "0o52", "042", "4_2"})
  void aWholeNumberMayBeHexadecimalOrOctal(String typed) {
    assertThat(last("seed: " + typed).whole()).isEqualTo(42);
  }

  @Test
  void deepNestingIsRefusedBeforeTheStackOverflows() {
    assertThatThrownBy(() -> last("a: " + "[".repeat(50_000)))
        .hasMessage("f:1: nested deeper than the limit of 100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "~",
        "-",
        "?",
        "a: b",
        "max(a, b)",
        "#1",
        " x ",
        "x\u2028y",
        "a\nb",
        "\u0007",
        "λ₂"
      })
  void writtenTextReadsBack(String text) {
    assertThat(last(YamlWriter.write(Json.MAPPER.createObjectNode().put("a", text))).text())
        .isEqualTo(text);
  }
}
