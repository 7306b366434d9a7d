package io.samd.core.read.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.NonPrintableStyle;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** A tree as YAML that {@link YamlNode} reads back as the same tree. */
@Internal
public final class YamlWriter {
  private YamlWriter() {}

  public static String write(JsonNode tree) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new CoreSchema())
            .setSplitLines(false)
            .setNonPrintableStyle(NonPrintableStyle.ESCAPE)
            .setDefaultFlowStyle(FlowStyle.AUTO)
            .build();
    return new Dump(settings).dumpToString(plain(tree));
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
