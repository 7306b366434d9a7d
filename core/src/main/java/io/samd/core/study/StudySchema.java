package io.samd.core.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.Internal;
import io.samd.core.Release;
import java.util.List;

/** The JSON Schema of a study, for editors. The reader is the more lenient about spelling. */
@Internal
public final class StudySchema {
  private StudySchema() {}

  public static String json() {
    ObjectNode schema =
        Shape.JSON
            .objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "A samd study");
    schema.setAll(StudyFormat.STUDY.schema());
    for (String source : List.of("problem", "constants")) {
      ObjectNode option = schema.withArrayProperty("anyOf").addObject();
      option.putArray("required").add(source);
      option.withObject("/properties/" + source).put("type", "object");
    }
    schema
        .withObject("/properties/formatVersion")
        .put("maximum", Release.FORMAT_VERSION)
        .put("pattern", "^[1-" + Release.FORMAT_VERSION + "]$");
    return schema.toPrettyString().replace("\r\n", "\n") + "\n";
  }
}
