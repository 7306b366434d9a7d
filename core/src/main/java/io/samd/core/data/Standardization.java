package io.samd.core.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What standardising takes off each column, and what it then divides by. */
@SuppressWarnings("ArrayRecordComponent")
record Standardization(double[] means, double[] deviations) implements Serializable {
  /** Variance 1 for each numeric column. A constant one stays, since it may be the intercept. */
  static Standardization of(SparseRows rows, IntPredicate numeric, boolean centre) {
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
    return new Standardization(means, deviations);
  }

  SparseRows apply(SparseRows rows) {
    int[] shifted = IntStream.range(0, means.length).filter(k -> means[k] != 0).toArray();
    return rows.rewritten(
        means.length,
        (built, row) -> {
          Map<Integer, Double> entries = new TreeMap<>();
          Arrays.stream(shifted).forEach(k -> entries.put(k, 0.0));
          rows.visit(row, entries::put);
          entries.forEach((k, value) -> built.add(k, (value - means[k]) / deviations[k]));
        });
  }
}
