package io.samd.verify.conform;

import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which columns of a trace hold coordinates. A real log also has times, hosts and row numbers. */
final class CoordinateColumns {
  /** As in x0, x_1, w[2] or 3. */
  private static final Pattern NUMBERED = Pattern.compile("([\\p{L}_ .\\[(]*)(\\d{1,9})[])]?");

  private static final Pattern ASIDE =
      Pattern.compile(
          "(wall[-_ ]?|elapsed[-_ ]?)?time.*|ts|date|elapsed|seconds|loss|gap|index|rank|host|unnamed: \\d+");

  private CoordinateColumns() {}

  /**
   * Those after the key columns, and numbered ones anywhere. If all are numbered alike they go in
   * the order of their numbers, since a tool that sorts columns puts x10 before x2.
   *
   * @param names in lower case, one for each column, and empty where the header gives none
   */
  static int[] of(List<String> names, int lastKey, Row first) {
    List<Integer> numeric =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    !Trace.KEY_COLUMNS.contains(names.get(column))
                        && mayBeOne(names.get(column), first.cell(column)))
            .boxed()
            .toList();
    List<Integer> after = numeric.stream().filter(column -> column > lastKey).toList();
    List<Integer> chosen =
        numeric.stream()
            .filter(
                column ->
                    column > lastKey
                        || numbered(names.get(column)).matches()
                        || (after.isEmpty() && !names.get(column).isEmpty()))
            .toList();
    boolean alike =
        chosen.stream().allMatch(column -> numbered(names.get(column)).matches())
            && chosen.stream().map(column -> part(names.get(column), 1)).distinct().count() == 1;
    return chosen.stream()
        .sorted(
            Comparator.comparingInt(
                column -> alike ? Integer.parseInt(part(names.get(column), 2)) : column))
        .mapToInt(column -> column)
        .toArray();
  }

  private static boolean mayBeOne(String name, String cell) {
    if (ASIDE.matcher(name).matches()) {
      return false;
    }
    return numbered(name).matches()
        || DelimitedText.isNumber(cell)
        || TraceTable.notFinite(cell).isPresent()
        || (!cell.isEmpty() && (name.isEmpty() || DelimitedText.isMissing(cell)));
  }

  private static Matcher numbered(String name) {
    return NUMBERED.matcher(name);
  }

  private static String part(String name, int group) {
    return numbered(name).replaceFirst("$" + group);
  }
}
