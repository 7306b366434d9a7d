package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.Numerals;
import io.samd.core.read.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One key of a study run over several values. {@code study.with(key, value.toString())} sets one.
 *
 * @param tie further keys, each with the formula that gives its value, in order
 */
@Internal
public record SweepSpec(String key, List<JsonNode> values, Map<String, String> tie) {
  private record Target(String path, Shape shape) {}

  /** A value as a number, where it is one. A ratio of 1/3 is text in {@link #values}. */
  public OptionalDouble number(int index) {
    return Numerals.parse(values.get(index).asText())
        .map(exact -> OptionalDouble.of(Numerals.round(exact)))
        .orElse(OptionalDouble.empty());
  }

  /** Whether a key takes only whole numbers, so that a formula's value has to be rounded for it. */
  public static boolean takesWholeNumbers(String key) {
    Shape shape = target(key, key).shape;
    Shape number = shape instanceof Shapes.Choice choice ? choice.number() : shape;
    return number == Scalar.WHOLE || number == Scalar.SIZE || number == Scalar.COUNT;
  }

  static SweepSpec of(YamlNode node) {
    Map<String, YamlNode> given = node.fields(StudyFormat.SWEEP.parts().keySet());
    YamlNode key = given.getOrDefault("key", node);
    Target swept = target(key.text(), key.where());
    List<JsonNode> values =
        given.getOrDefault("values", node).items().stream().map(swept.shape::read).toList();
    Map<String, String> tie = new LinkedHashMap<>();
    if (given.containsKey("tie")) {
      given
          .get("tie")
          .fields()
          .forEach(
              (typed, formula) -> {
                String path = target(typed, formula.where()).path;
                if (path.equals(swept.path)
                    || tie.put(path, Scalar.TEXT.read(formula).asText()) != null) {
                  throw formula.error("sets a key that the sweep already sets");
                }
              });
    }
    return new SweepSpec(swept.path, values, Collections.unmodifiableMap(tie));
  }

  ObjectNode tree() {
    ObjectNode tree = Shape.JSON.objectNode().put("key", key);
    values.forEach(value -> tree.withArrayProperty("values").add(value.<JsonNode>deepCopy()));
    tie.forEach((path, formula) -> tree.withObjectProperty("tie").put(path, formula));
    return tree;
  }

  private static Target target(String typed, String where) {
    Shape shape = StudyFormat.STUDY;
    List<String> path = new ArrayList<>();
    for (String step : Edits.steps(typed, where)) {
      Map<String, Shape> parts = shape.parts();
      String name = Edits.isIndex(step) ? "0" : Spelling.match(step, parts.keySet()).orElse("");
      shape = parts.get(name);
      if (shape == null) {
        String hint =
            parts.isEmpty()
                ? ""
                : "; the nearest key is \"" + Spelling.nearest(step, parts.keySet()) + '"';
        throw new InputException(
            "%s: unknown key %s in %s%s"
                .formatted(where, Spelling.quote(step), Spelling.quote(typed), hint));
      }
      path.add(Edits.isIndex(step) ? step : name);
    }
    if (path.get(0).equals("sweep")) {
      throw new InputException(where + ": a sweep cannot change its own keys");
    }
    return new Target(String.join(".", path), shape);
  }
}
