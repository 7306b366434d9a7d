package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.Numbers;
import io.samd.core.read.yaml.Numerals;
import io.samd.core.read.yaml.YamlNode;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/** The shapes of single values. */
enum Scalar implements Shape {
  NUMBER,
  NON_NEGATIVE,
  POSITIVE,
  /** In (0, 1]. */
  PROBABILITY,
  /** In [0, 1). */
  BELOW_ONE,
  /** In (1, 2]. */
  EXPONENT,
  /** Positive and not rounded: text such as 1/3 where no double prints as the value. */
  EXACT,
  WHOLE,
  /** A whole number from 1 that fits an int. */
  SIZE,
  /** A whole number from 1 that fits a long. */
  COUNT,
  FLAG,
  TEXT,
  /** Text that may be left blank. */
  TITLE;

  /** YAML leaves these as text, so the schema has to allow them as text. */
  private static final String NUMBER_AS_TEXT = "^ *[+-]?[0-9.][0-9_.,eE+/ -]*$";

  @Override
  public JsonNode read(YamlNode node) {
    return switch (this) {
      case FLAG -> JSON.booleanNode(node.flag());
      case TEXT -> {
        if (node.text().isBlank()) {
          throw node.error("is blank");
        }
        yield JSON.textNode(node.text());
      }
      case TITLE ->
          node.trimmed().isEmpty() && !node.isList() && !node.isMap()
              ? JSON.textNode("Untitled study")
              : TEXT.read(node);
      case WHOLE -> JSON.numberNode(node.whole());
      case SIZE, COUNT -> {
        long value = node.whole();
        if (value < 1) {
          throw node.expected("at least 1");
        }
        if (this == SIZE && value > Integer.MAX_VALUE) {
          throw node.expected("within the limit of " + Numbers.count(Integer.MAX_VALUE));
        }
        yield JSON.numberNode(value);
      }
      case EXACT -> {
        JsonNode rounded = POSITIVE.read(node);
        BigFraction exact = node.exact();
        yield exact.equals(fraction(rounded))
            ? rounded
            : JSON.textNode(exact.getNumerator() + "/" + exact.getDenominator());
      }
      case NUMBER -> JSON.numberNode(node.number());
      case NON_NEGATIVE -> within(node, node.number() >= 0, "0 or more");
      case POSITIVE -> within(node, node.number() > 0, "positive");
      case PROBABILITY ->
          within(node, node.number() > 0 && node.number() <= 1, "above 0 and at most 1");
      case BELOW_ONE ->
          within(node, node.number() >= 0 && node.number() < 1, "at least 0 and below 1");
      case EXPONENT ->
          within(node, node.number() > 1 && node.number() <= 2, "above 1 and at most 2");
    };
  }

  /** The value of a canonical number. */
  static BigFraction fraction(JsonNode canonical) {
    return Numerals.parse(canonical.asText()).orElseThrow();
  }

  private static JsonNode within(YamlNode node, boolean holds, String range) {
    if (!holds) {
      throw node.expected(range);
    }
    return NUMBER.read(node);
  }

  @Override
  public ObjectNode schema() {
    return switch (this) {
      case FLAG -> JSON.objectNode().put("type", "boolean");
      case TEXT, TITLE -> typed("string", "number", "boolean");
      case WHOLE -> numeric("integer");
      case SIZE, COUNT -> numeric("integer").put("minimum", 1);
      case NUMBER -> numeric("number");
      case NON_NEGATIVE -> numeric("number").put("minimum", 0);
      case POSITIVE, EXACT -> numeric("number").put("exclusiveMinimum", 0);
      case PROBABILITY -> POSITIVE.schema().put("maximum", 1);
      case BELOW_ONE -> NON_NEGATIVE.schema().put("exclusiveMaximum", 1);
      case EXPONENT -> numeric("number").put("exclusiveMinimum", 1).put("maximum", 2);
    };
  }

  private static ObjectNode numeric(String type) {
    return typed(type, "string").put("pattern", NUMBER_AS_TEXT);
  }

  private static ObjectNode typed(String... types) {
    ObjectNode schema = JSON.objectNode();
    Arrays.stream(types).forEach(schema.putArray("type")::add);
    return schema;
  }
}
