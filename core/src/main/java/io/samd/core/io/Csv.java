package io.samd.core.io;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Comma-separated text that a spreadsheet opens without running any of it. */
@Internal
public final class Csv {
  private final StringBuilder text = new StringBuilder();

  /** Numbers are written in full and nulls as empty cells; all else is text. */
  public Csv row(@Nullable Object... cells) {
    text.append(Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(","))).append('\n');
    return this;
  }

  private static String cell(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return Objects.toString(value, "");
    }
    String plain = value.toString().replaceAll("\\p{Cc}", " ");
    // A spreadsheet takes these for the start of a formula, quoted or not.
    String inert = plain.matches("(?s)\\s*[=+\\-@].*") ? "'" + plain : plain;
    return inert.matches("[^\",;]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
