package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.YamlNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes that are built from words or from other shapes. */
final class Shapes {
  private Shapes() {}

  record Word(List<String> words) implements Shape {
    Word(String... words) {
      this(List.of(words));
    }

    @Override
    public JsonNode read(YamlNode node) {
      return JSON.textNode(node.word(words));
    }

    @Override
    public ObjectNode schema() {
      ObjectNode schema = JSON.objectNode();
      words.forEach(schema.putArray("enum")::add);
      return schema;
    }
  }

  record ListOf(Shape item, int least, int most) implements Shape {
    ListOf(Shape item, int least) {
      this(item, least, Integer.MAX_VALUE);
    }

    @Override
    public JsonNode read(YamlNode node) {
      List<YamlNode> items = node.items();
      if (items.size() < least || items.size() > most) {
        String bound = least == most ? "" : items.size() < least ? "at least " : "at most ";
        int count = items.size() < least ? least : most;
        throw node.error("has " + items.size() + " items, and must have " + bound + count);
      }
      ArrayNode list = JSON.arrayNode();
      items.forEach(each -> list.add(item.read(each)));
      return list;
    }

    @Override
    public ObjectNode schema() {
      ObjectNode schema = JSON.objectNode().put("type", "array");
      if (least > 0) {
        schema.put("minItems", least);
      }
      if (most < Integer.MAX_VALUE) {
        schema.put("maxItems", most);
      }
      return schema.set("items", item.schema());
    }

    @Override
    public Map<String, Shape> parts() {
      return Map.of("0", item);
    }
  }

  /** A single value in one shape, or a list or a mapping in another. */
  record Either(Shape single, Shape compound) implements Shape {
    @Override
    public JsonNode read(YamlNode node) {
      boolean namesAPart =
          node.kind() == YamlNode.Kind.SCALAR
              && compound instanceof Section
              && compound.parts().containsKey(node.trimmed());
      if (namesAPart) {
        throw node.error("needs a number, as in {" + node.trimmed() + ": 2}");
      }
      return (node.isList() || node.isMap() ? compound : single).read(node);
    }

    @Override
    public ObjectNode schema() {
      ObjectNode schema = JSON.objectNode();
      schema.putArray("anyOf").add(single.schema()).add(compound.schema());
      return schema;
    }

    @Override
    public Map<String, Shape> parts() {
      return compound.parts();
    }

    @Override
    public List<String> displacedBy(String key, YamlNode value) {
      return compound.displacedBy(key, value);
    }
  }

  /** A number, one of a few words, or a formula, which is kept as text. */
  record Choice(Scalar number, List<String> words) implements Shape {
    @Override
    public JsonNode read(YamlNode node) {
      if (node.kind() != YamlNode.Kind.SCALAR) {
        throw node.expected("a number, " + String.join(", ", words) + " or a formula");
      }
      if (node.looksNumeric()) {
        return number.read(node);
      }
      if (Spelling.match(node.trimmed(), List.of("auto", "paper", "tuned")).isPresent()) {
        return new Word(words).read(node);
      }
      return Scalar.TEXT.read(node);
    }

    @Override
    public ObjectNode schema() {
      ObjectNode schema = number.schema();
      schema.remove("pattern");
      words.forEach(schema.putArray("examples")::add);
      return schema;
    }
  }

  /** Any value, kept as text, for a later step that knows its shape. */
  record Deferred(@Nullable String type) implements Shape {
    @Override
    public JsonNode read(YamlNode node) {
      return JSON.nullNode();
    }

    @Override
    public ObjectNode schema() {
      return type == null ? JSON.objectNode() : JSON.objectNode().put("type", type);
    }
  }
}
