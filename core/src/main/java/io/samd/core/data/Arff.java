package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Weka's format as a table whose header is made from the {@code @attribute} lines. */
final class Arff {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)@attribute\\s+('[^']*'|\"[^\"]*\"|[^\\s{]+)\\s*(.*)");
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("(?<=^|[,\\s])'([^'\"]*+)'(?=\\s*+(,|$))");

  private Arff() {}

  static boolean recognises(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .limit(1)
        .anyMatch(line -> startsWith(line, "@relation"));
  }

  static DataSet read(String text, DataSpec spec, Consumer<String> notes) {
    String name = spec.file().toString();
    List<String> names = new ArrayList<>();
    List<String> categorical = new ArrayList<>(spec.categorical());
    // Every line keeps its place, so that messages name the file's own lines.
    StringBuilder table = new StringBuilder();
    boolean data = false;
    int number = 0;
    for (Iterator<String> lines = text.lines().map(String::strip).iterator();
        lines.hasNext();
        table.append('\n')) {
      String line = lines.next();
      number++;
      Matcher attribute = ATTRIBUTE.matcher(line);
      if (data && line.startsWith("{")) {
        throw new InputException(
            name + ":" + number + ": sparse ARFF is not read; save it as LIBSVM or as CSV");
      } else if (data) {
        table.append(
            line.startsWith("%")
                ? ""
                : SINGLE_QUOTED.matcher(withoutRemark(line)).replaceAll("\"$1\""));
      } else if (attribute.matches()) {
        names.add(attribute.group(1).replaceAll("['\"]", ""));
        if (attribute.group(2).startsWith("{")) {
          categorical.add(names.get(names.size() - 1));
        }
      } else if (startsWith(line, "@data") && !names.isEmpty()) {
        table.append('"').append(String.join("\",\"", names)).append('"');
        data = true;
      }
    }
    if (!data) {
      throw new InputException(
          name + " starts as an ARFF file, but has no @attribute lines followed by @data");
    }
    DelimitedText parsed = DelimitedText.parse(table.toString(), name);
    if (parsed.width() != names.size()) {
      throw new InputException(
          name
              + " declares "
              + names.size()
              + " attributes, but its rows have "
              + parsed.width()
              + " cells");
    }
    return TableReader.read(
        parsed.headedBy(parsed.allRows().get(0)),
        new DataSpec(
            spec.file(),
            spec.loss(),
            spec.l1(),
            spec.label(),
            spec.positive(),
            spec.ignore(),
            categorical,
            spec.missing(),
            true,
            spec.standardize(),
            spec.intercept()),
        notes);
  }

  private static String withoutRemark(String line) {
    int mark = line.indexOf(" %", Math.max(line.lastIndexOf('\''), line.lastIndexOf('"')));
    return mark < 0 ? line : line.substring(0, mark);
  }

  private static boolean startsWith(String line, String keyword) {
    return line.regionMatches(true, 0, keyword, 0, keyword.length());
  }
}
