package io.samd.reports;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.io.Json;
import io.samd.core.read.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Results that version 0.1.0 wrote in format 1. They are frozen: every later samd must read them.
 */
final class Saved {
  private Saved() {}

  static String text(String name) {
    return TextFile.read(Path.of("src/test/resources/format-1", name + ".json"));
  }

  static Report report(String name) {
    return Report.parse(text(name), name);
  }

  /** With some values replaced, given as a JSON pointer and then JSON. */
  static Report edited(String name, String... edits) {
    try {
      JsonNode root = Json.MAPPER.readTree(text(name));
      for (int i = 0; i < edits.length; i += 2) {
        JsonPointer at = JsonPointer.compile(edits[i]);
        ((ObjectNode) root.at(at.head()))
            .set(at.last().getMatchingProperty(), Json.MAPPER.readTree(edits[i + 1]));
      }
      return Report.parse(root.toString(), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
