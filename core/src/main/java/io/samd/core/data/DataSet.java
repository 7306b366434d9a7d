package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.TextFile;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The complete rows of a file, as numbers.
 *
 * @param features each column's name in messages
 * @param numeric whether a column holds measurements, as against the 0 or 1 of a category
 */
record DataSet(SparseRows rows, Labels labels, IntFunction<String> features, IntPredicate numeric) {
  static final int MOST_FEATURES = 10_000_000;

  /** Fourth powers of the values have to fit in a double. */
  private static final double LARGEST_VALUE = 1e50;

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+((\\[\\s*+)?\\{\\s*+\"|<(\\?xml|!doctype|html))");

  static DataSet read(DataSpec spec, Consumer<String> notes) {
    String name = spec.file().toString();
    String text = TextFile.read(spec.file(), Limits.FILE_BYTES, notes);
    if (MARKUP.matcher(text).lookingAt()) {
      throw new InputException(
          name + " is JSON, XML or HTML; save the data as a table or a LIBSVM file");
    }
    boolean libsvm = LibsvmReader.recognises(text);
    DataSet data =
        libsvm
            ? LibsvmReader.read(text, spec, notes)
            : Arff.recognises(text)
                ? Arff.read(text, spec, notes)
                : TableReader.read(DelimitedText.parse(text, name), spec, notes);
    SparseRows rows = data.rows;
    if (rows.size() == 0) {
      throw new InputException(name + " has no complete row of data");
    }
    if (rows.stored() == 0 && !spec.intercept()) {
      throw new InputException(
          name + " has no feature that is not 0; it needs a column beside the label");
    }
    Limits.requireMemory(
        "fitting " + name, 200.0 * rows.columns() + 100.0 * rows.size() + 30.0 * rows.stored());
    boolean centre = !libsvm || 2L * rows.stored() >= (long) rows.size() * rows.columns();
    if (spec.standardize() && !centre) {
      notes.accept(name + ": the features were scaled but not centred, to keep the rows sparse");
    }
    DataSet scaled = spec.standardize() ? data.standardized(centre, name) : data;
    return spec.intercept() ? scaled.withIntercept(name) : scaled;
  }

  static double inRange(double value, String name, int line) {
    if (Math.abs(value) > LARGEST_VALUE) {
      throw new InputException(
          name
              + ":"
              + line
              + ": "
              + Numbers.brief(value)
              + " is past the limit of 1e50 on a value's size");
    }
    return value;
  }

  static String droppedNote(String name, int dropped, int kept, int firstLine) {
    return name
        + ": dropped "
        + Numbers.count(dropped)
        + " of "
        + Numbers.count((long) dropped + kept)
        + " rows for missing values, the first at line "
        + firstLine;
  }

  /**
   * Variance 1 for each numeric column. A constant one stays as it is, since it may be the
   * intercept.
   */
  private DataSet standardized(boolean centre, String name) {
    int n = rows.columns();
    double[] means = rows.mean(rows.ones());
    double[] deviations = new double[n];
    int[] stored = new int[n];
    double[] last = new double[n];
    boolean[] varies = new boolean[n];
    for (int row = 0; row < rows.size(); row++) {
      rows.visit(
          row,
          (k, value) -> {
            deviations[k] += (value - means[k]) * (value - means[k]);
            varies[k] |= stored[k]++ > 0 && value != last[k];
            last[k] = value;
          });
    }
    for (int k = 0; k < n; k++) {
      double deviation =
          Math.sqrt(
              (deviations[k] + (rows.size() - stored[k]) * means[k] * means[k]) / rows.size());
      boolean scaled = numeric.test(k) && deviation > 0 && (varies[k] || stored[k] < rows.size());
      deviations[k] = scaled ? deviation : 1;
      means[k] = scaled && centre ? means[k] : 0;
    }
    int[] shifted = IntStream.range(0, n).filter(k -> means[k] != 0).toArray();
    SparseRows.Builder built = new SparseRows.Builder(name);
    for (int row = 0; row < rows.size(); row++) {
      Map<Integer, Double> entries = new TreeMap<>();
      for (int k : shifted) {
        entries.put(k, 0.0);
      }
      rows.visit(row, entries::put);
      entries.forEach((k, value) -> built.add(k, (value - means[k]) / deviations[k]));
      built.endRow();
    }
    return new DataSet(built.build(n), labels, features, numeric);
  }

  private DataSet withIntercept(String name) {
    int n = rows.columns();
    SparseRows.Builder built = new SparseRows.Builder(name);
    for (int row = 0; row < rows.size(); row++) {
      rows.visit(row, built::add);
      built.add(n, 1);
      built.endRow();
    }
    return new DataSet(
        built.build(n + 1), labels, k -> k < n ? features.apply(k) : "the intercept", numeric);
  }
}
