package io.samd.core.read.data;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.data.DataSpec;
import io.samd.core.read.text.DelimitedText;
import java.util.function.Consumer;

/** A file being read: what the study says of it, and the messages that name it. */
@SuppressWarnings("AnnotateFormatMethod")
record Source(DataSpec spec, Consumer<String> notes) {
  /** Fourth powers of the values have to fit in a double. */
  private static final double LARGEST_VALUE = 1e50;

  String name() {
    return spec.file().toString();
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

  /** Whether a cell marks a missing value. A mark such as -999 also matches -999.0. */
  boolean marksMissing(String cell) {
    for (String mark : spec.missing()) {
      if (mark.equalsIgnoreCase(cell) || LibsvmReader.number(mark) == LibsvmReader.number(cell)) {
        return true;
      }
    }
    return DelimitedText.isMissing(cell) || cell.equals("'?'");
  }

  double inRange(double value, int line) {
    if (Math.abs(value) > LARGEST_VALUE) {
      throw error(
          ":%s: %s is past the limit of 1e50 on a value's size", line, Numbers.brief(value));
    }
    return value;
  }
}
