package io.samd.core.io;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.Internal;
import io.samd.core.Release;
import java.io.UncheckedIOException;

/** The one JSON dialect that samd writes: absent values are left out. */
@Internal
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .build();

  private Json() {}

  /** The value's fields after a {@code formatVersion}. */
  public static String versioned(Object value) {
    ObjectNode root = MAPPER.createObjectNode().put("formatVersion", Release.FORMAT_VERSION);
    ObjectNode fields = MAPPER.valueToTree(value);
    root.setAll(fields);
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
