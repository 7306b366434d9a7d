package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.read.yaml.YamlNode;

/** A number strictly between 0 and 1, or else a path. */
record ShareOrFile() implements Shape {
  @Override
  public JsonNode read(YamlNode node) {
    boolean single = node.kind() == YamlNode.Kind.SCALAR;
    if (single && !node.looksNumeric() && !node.trimmed().endsWith("%")) {
      return Scalar.TEXT.read(node);
    }
    if (!(single && node.looksNumeric() && node.number() > 0 && node.number() < 1)) {
      throw node.expected("a share above 0 and below 1, such as 0.2, or a file");
    }
    return Scalar.NUMBER.read(node);
  }

  @Override
  public ObjectNode schema() {
    ObjectNode schema = Scalar.POSITIVE.schema().put("exclusiveMaximum", 1);
    schema.remove("pattern");
    return schema;
  }
}
