package io.samd.core.read.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** A tree as YAML that {@link YamlNode} reads back as the same tree. */
@Internal
public final class YamlWriter {
  private YamlWriter() {}

  public static String write(JsonNode tree) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.AUTO);
    return new Yaml(options).dump(plain(tree));
  }

  private static Object plain(JsonNode node) {
    if (node.isObject()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      node.properties().forEach(field -> fields.put(field.getKey(), plain(field.getValue())));
      return fields;
    }
    if (node.isArray()) {
      return node.valueStream()
          .map(YamlWriter::plain)
          .collect(Collectors.toCollection(ArrayList::new));
    }
    if (node.isNumber()) {
      double value = node.doubleValue();
      return value == Math.rint(value) && Math.abs(value) < 1e15
          ? Long.valueOf((long) value)
          : node.numberValue();
    }
    return node.isBoolean() ? node.booleanValue() : node.asText();
  }
}
