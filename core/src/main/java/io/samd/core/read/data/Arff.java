package io.samd.core.read.data;

import io.samd.core.read.text.DelimitedText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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

  static DataSet read(String text, Source source) {
    List<String> names = new ArrayList<>();
    List<String> categorical = new ArrayList<>(source.spec().categorical());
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
        throw source.error(":%s: sparse ARFF is not read; save it as LIBSVM or as CSV", number);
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
      throw source.error(" starts as an ARFF file, but has no @attribute lines followed by @data");
    }
    DelimitedText parsed = DelimitedText.parse(table.toString(), source.name());
    if (parsed.width() != names.size()) {
      throw source.error(
          " declares %s attributes, but its rows have %s cells", names.size(), parsed.width());
    }
    return TableReader.read(parsed.headedBy(parsed.allRows().get(0)), source, true, categorical);
  }

  private static String withoutRemark(String line) {
    int mark = line.indexOf(" %", Math.max(line.lastIndexOf('\''), line.lastIndexOf('"')));
    return mark < 0 ? line : line.substring(0, mark);
  }

  private static boolean startsWith(String line, String keyword) {
    return line.regionMatches(true, 0, keyword, 0, keyword.length());
  }
}
