package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.read.yaml.YamlNode;
import java.util.List;
import java.util.Map;

/** What may stand under a key. One description serves both the reader and the JSON Schema. */
interface Shape {
  JsonNodeFactory JSON = JsonNodeFactory.instance;

  /** Checks the value, and gives it in its one canonical form. */
  JsonNode read(YamlNode node);

  ObjectNode schema();

  /** The shapes of the keys within this one; a list has the one key {@code 0}. */
  default Map<String, Shape> parts() {
    return Map.of();
  }

  /**
   * The keys within this shape that lose their meaning once {@code key} is set to {@code value}.
   */
  default List<String> displacedBy(String key, YamlNode value) {
    return List.of();
  }
}
