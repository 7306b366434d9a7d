package io.samd.reports.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Release;
import io.samd.core.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as JSON, and back. */
@Internal
public final class ResultsFile {
  public static final String NAME = "results.json";

  private ResultsFile() {}

  public static String text(Results results) {
    return Json.versioned(results) + "\n";
  }

  /** Whether the file is saved results rather than a study, whatever it has been renamed to. */
  public static boolean holdsResults(Path file) {

    try (InputStream in = Files.newInputStream(file)) {
      return file.endsWith(NAME) || holdsResults(in);
    } catch (IOException unreadable) {
      // The reader of studies says why.
      return false;
    }
  }

  public static boolean holdsResults(InputStream json) {
    try (JsonParser parser = Json.MAPPER.createParser(json)) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          if (key.equals("provenance")) {
            return true;
          }
          parser.nextToken();
          parser.skipChildren();
        }
      }
      return false;
    } catch (IOException notJson) {
      return false;
    }
  }

  /** {@code file} names the text in messages. */
  public static Results parse(String json, String file) {
    try {
      JsonNode root = Json.MAPPER.readTree(json);
      JsonNode version = root.path("formatVersion");
      if (!version.isInt() || version.intValue() < 1) {
        throw damaged(file, "it has no formatVersion");
      }
      if (version.intValue() > Release.FORMAT_VERSION) {
        throw new InputException(
            file
                + " has format version "
                + version
                + ", and this samd reads up to "
                + Release.FORMAT_VERSION
                + ": use a newer samd");
      }
      Results results =
          Json.MAPPER
              .reader()
              .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
              .treeToValue(root, Results.class);
      requireComplete(file, "", results);
      return results;
    } catch (JsonMappingException e) {
      String where =
          e.getPath().stream()
              .map(
                  step ->
                      step.getFieldName() == null
                          ? "[" + step.getIndex() + "]"
                          : "." + step.getFieldName())
              .collect(Collectors.joining());
      throw damaged(
          file,
          where.isEmpty()
              ? "it holds no study, sweep or audit"
              : where + " is missing or has a wrong value");
    } catch (JsonProcessingException e) {
      throw damaged(
          file,
          "it is not JSON"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    }
  }

  /** Jackson leaves a missing field null, which only a field marked nullable may be. */
  private static void requireComplete(String file, String where, @Nullable Object value) {
    if (value == null) {
      throw damaged(file, where + " is missing");
    }
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        requireComplete(file, where + "[" + i + "]", list.get(i));
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object field;
        try {
          field = component.getAccessor().invoke(value);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("results are public records", e);
        }
        if (field != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          requireComplete(file, where + "." + component.getName(), field);
        }
      }
    }
  }

  private static InputException damaged(String file, String fault) {
    return new InputException(
        file + " is not a results file that samd report wrote: " + fault.replaceFirst("^\\.", ""));
  }
}
