package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A mapping with known keys. It may have variants, as a network is a family, a file or a matrix: a
 * key that some variant names applies only in the variants that name it.
 */
final class Section implements Shape {
  private record Key(Shape shape, String about, boolean required, @Nullable JsonNode fallback) {}

  /** Chosen by giving {@code selector}, with the value {@code word} unless that is empty. */
  private record Variant(
      String selector, String word, List<String> required, List<String> optional) {
    boolean has(String key) {
      return selector.equals(key) || required.contains(key) || optional.contains(key);
    }

    String label() {
      return word.isEmpty() ? selector : selector + ": " + word;
    }
  }

  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final List<Variant> variants = new ArrayList<>();

  Section required(String name, Shape shape, String about) {
    return add(name, new Key(shape, about, true, null));
  }

  Section optional(String name, Shape shape, String about) {
    return add(name, new Key(shape, about, false, null));
  }

  /**
   * A key with a default, given as a single value or, when empty, as what the shape makes of a
   * blank.
   */
  Section optional(String name, Shape shape, String fallback, String about) {
    YamlNode.Kind kind = fallback.isEmpty() ? YamlNode.Kind.BLANK : YamlNode.Kind.SCALAR;
    YamlNode typed = new YamlNode(kind, "", fallback, List.of());
    return add(name, new Key(shape, about, false, shape.read(typed)));
  }

  /** {@code choice} is a key or {@code key=word}; the others are keys with spaces between them. */
  Section variant(String choice, String required, String optional) {
    String[] parts = choice.split("=", -1);
    variants.add(
        new Variant(parts[0], parts.length > 1 ? parts[1] : "", names(required), names(optional)));
    return this;
  }

  private Section add(String name, Key key) {
    keys.put(name, key);
    return this;
  }

  private static List<String> names(String spaced) {
    return spaced.isEmpty() ? List.of() : List.of(spaced.split(" "));
  }

  @Override
  public JsonNode read(YamlNode node) {
    return read(node, node.fields(keys.keySet(), StudyFormat::homeOf));
  }

  /** Reads the given fields of the node, passing over any that are not this section's. */
  ObjectNode read(YamlNode node, Map<String, YamlNode> fields) {
    Map<String, YamlNode> given = new LinkedHashMap<>(fields);
    given.entrySet().removeIf(field -> isBlankSection(field.getKey(), field.getValue()));
    Variant variant = variants.isEmpty() ? null : choose(node, given);
    ObjectNode tree = JSON.objectNode();
    given.forEach(
        (name, value) -> {
          if (variant != null && !applies(name, variant)) {
            throw value.error(
                "does not apply with " + variant.label() + "; remove it, or set it to null");
          }
        });
    keys.forEach(
        (name, key) -> {
          YamlNode value = given.get(name);
          if (value != null) {
            tree.set(name, key.shape.read(value));
          } else if (key.required || (variant != null && variant.required.contains(name))) {
            throw node.error("needs the key \"" + name + "\" (" + key.about + ")");
          } else if (key.fallback != null && (variant == null || applies(name, variant))) {
            tree.set(name, key.fallback.deepCopy());
          }
        });
    return tree;
  }

  /** YAML makes a blank the same as null, so an optional section that is blank is left out. */
  private boolean isBlankSection(String name, YamlNode value) {
    Key key = keys.get(name);
    return value.kind() == YamlNode.Kind.BLANK
        && key != null
        && !key.required
        && !key.shape.parts().isEmpty();
  }

  private Variant choose(YamlNode node, Map<String, YamlNode> given) {
    for (Variant variant : variants) {
      YamlNode value = given.get(variant.selector);
      Shape shape = Objects.requireNonNull(keys.get(variant.selector)).shape;
      if (value != null
          && (variant.word.isEmpty() || shape.read(value).asText().equals(variant.word))) {
        return variant;
      }
    }
    List<String> selectors = variants.stream().map(Variant::selector).distinct().toList();
    String words = variants.stream().map(Variant::word).collect(Collectors.joining(", "));
    throw node.error(
        selectors.size() == 1
            ? "needs the key \"" + selectors.get(0) + "\" (" + words + ")"
            : "needs one of the keys " + String.join(", ", selectors));
  }

  @Override
  public List<String> displacedBy(String key, YamlNode value) {
    if (value.kind() == YamlNode.Kind.NULL) {
      return List.of();
    }
    return variants.stream()
        .filter(variant -> variant.selector.equals(key))
        .filter(
            variant ->
                variant.word.isEmpty()
                    || Spelling.match(value.trimmed(), List.of(variant.word)).isPresent())
        .flatMap(variant -> keys.keySet().stream().filter(name -> !applies(name, variant)))
        .toList();
  }

  private boolean applies(String name, Variant variant) {
    return variant.has(name) || variants.stream().noneMatch(other -> other.has(name));
  }

  @Override
  public Map<String, Shape> parts() {
    Map<String, Shape> parts = new LinkedHashMap<>();
    keys.forEach((name, key) -> parts.put(name, key.shape));
    return parts;
  }

  @Override
  public ObjectNode schema() {
    ObjectNode schema = JSON.objectNode().put("type", "object").put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    keys.forEach(
        (name, key) -> {
          ObjectNode property = properties.putObject(name).put("description", key.about);
          if (key.fallback != null && key.fallback.isValueNode()) {
            property.set("default", key.fallback);
          }
          property.setAll(key.required ? key.shape.schema() : orNull(key.shape.schema()));
          if (key.required) {
            schema.withArrayProperty("required").add(name);
          }
        });
    for (Variant variant : variants) {
      ObjectNode option = schema.withArrayProperty("anyOf").addObject();
      if (!variant.word.isEmpty()) {
        option.putObject("properties").putObject(variant.selector).put("const", variant.word);
      }
      List<String> needed = new ArrayList<>(List.of(variant.selector));
      needed.addAll(variant.required);
      needed.forEach(option.putArray("required")::add);
      ObjectNode values = option.putObject("patternProperties");
      values.putObject(anyOf(needed)).putObject("not").put("type", "null");
      List<String> foreign =
          keys.keySet().stream().filter(name -> !applies(name, variant)).toList();
      if (!foreign.isEmpty()) {
        values.putObject(anyOf(foreign)).put("type", "null");
      }
    }
    return schema;
  }

  private static String anyOf(List<String> names) {
    return "^(" + String.join("|", names) + ")$";
  }

  /** A key that is null counts as left out. */
  private static ObjectNode orNull(ObjectNode schema) {
    JsonNode type = schema.path("type");
    if (type.isTextual()) {
      schema.putArray("type").add(type).add("null");
    } else if (type.isArray()) {
      schema.withArrayProperty("type").add("null");
    } else if (schema.has("enum")) {
      schema.withArrayProperty("enum").addNull();
    } else if (schema.has("anyOf")) {
      schema.withArrayProperty("anyOf").addObject().put("type", "null");
    }
    return schema;
  }
}
