package io.samd.core.read.data;

import io.samd.core.data.DataSpec;
import io.samd.core.data.SparseRows;
import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.TextFile;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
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

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+((\\[\\s*+)?\\{\\s*+\"|<(\\?xml|!doctype|html))");

  static DataSet read(Source source) {
    DataSpec spec = source.spec();
    String text = TextFile.read(spec.file(), Limits.FILE_BYTES, source.notes());
    if (MARKUP.matcher(text).lookingAt()) {
      throw source.error(" is JSON, XML or HTML; save the data as a table or a LIBSVM file");
    }
    boolean libsvm = LibsvmReader.recognises(text);
    DataSet data =
        libsvm
            ? LibsvmReader.read(text, source)
            : Arff.recognises(text)
                ? Arff.read(text, source)
                : TableReader.read(
                    DelimitedText.parse(text, source.name()),
                    source,
                    spec.header(),
                    spec.categorical());
    SparseRows rows = data.rows;
    if (rows.size() == 0) {
      throw source.error(" has no complete row of data");
    }
    if (rows.stored() == 0 && !spec.intercept()) {
      throw source.error(" has no feature that is not 0; it needs a column beside the label");
    }
    Limits.requireMemory(
        "fitting " + source.name(),
        200.0 * rows.columns() + 100.0 * rows.size() + 30.0 * rows.stored());
    boolean centre = !libsvm || 2L * rows.stored() >= (long) rows.size() * rows.columns();
    if (spec.standardize() && !centre) {
      source.note("the features were scaled but not centred, to keep the rows sparse");
    }
    DataSet scaled = spec.standardize() ? data.standardized(centre) : data;
    return spec.intercept() ? scaled.withIntercept() : scaled;
  }

  /**
   * Variance 1 for each numeric column. A constant one stays as it is, since it may be the
   * intercept.
   */
  private DataSet standardized(boolean centre) {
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
    SparseRows scaled =
        rows.rewritten(
            n,
            (built, row) -> {
              Map<Integer, Double> entries = new TreeMap<>();
              Arrays.stream(shifted).forEach(k -> entries.put(k, 0.0));
              rows.visit(row, entries::put);
              entries.forEach((k, value) -> built.add(k, (value - means[k]) / deviations[k]));
            });
    return new DataSet(scaled, labels, features, numeric);
  }

  private DataSet withIntercept() {
    int n = rows.columns();
    SparseRows wider =
        rows.rewritten(
            n + 1,
            (built, row) -> {
              rows.visit(row, built::add);
              built.add(n, 1);
            });
    return new DataSet(wider, labels, k -> k < n ? features.apply(k) : "the intercept", numeric);
  }
}
