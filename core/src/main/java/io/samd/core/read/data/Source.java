package io.samd.core.read.data;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import io.samd.core.read.text.TextFile;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A file being read: what the study says of it, and the messages that name it. */
@SuppressWarnings("AnnotateFormatMethod")
record Source(Path file, DataSpec spec, Consumer<String> notes) {
  /** Fourth powers of the values have to fit in a double. */
  private static final double LARGEST_VALUE = 1e50;

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+((\\[\\s*+)?\\{\\s*+\"|<(\\?xml|!doctype|html))");

  String text() {
    String text = TextFile.read(file, Limits.FILE_BYTES, notes);
    if (MARKUP.matcher(text).lookingAt()) {
      throw error(" is JSON, XML or HTML; save the data as a table or a LIBSVM file");
    }
    return text;
  }

  String name() {
    return file.toString();
  }

  void note(String format, Object... values) {
    notes.accept(name() + ": " + format.formatted(values));
  }

  void noteDropped(int dropped, int kept, int firstLine, String detail) {
    note(
        "dropped %s of %s rows for missing values, the first at line %s%s",
        Numbers.count(dropped), Numbers.count((long) dropped + kept), firstLine, detail);
  }

  /** The message follows the file's name directly. */
  InputException error(String format, Object... values) {
    return new InputException(name() + format.formatted(values));
  }

  InputException error(Row row, String cause) {
    return error(":%s: %s", row.line(), cause);
  }

  /** Whether a cell has one of the usual marks for a missing value, or one of the study's. */
  boolean marksMissing(String cell) {
    return DelimitedText.isMissing(cell) || hasOwnMark(cell);
  }

  /** A mark such as -999 also matches -999.0. */
  boolean hasOwnMark(String cell) {
    for (String mark : spec.missing()) {
      if (mark.equalsIgnoreCase(cell) || LibsvmReader.number(mark) == LibsvmReader.number(cell)) {
        return true;
      }
    }
    return false;
  }

  double inRange(double value, int line) {
    if (Math.abs(value) > LARGEST_VALUE) {
      throw error(
          ":%s: %s is past the limit of 1e50 on a value's size", line, Numbers.brief(value));
    }
    return value;
  }
}
