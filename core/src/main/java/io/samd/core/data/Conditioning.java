package io.samd.core.data;

import io.samd.core.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether the features' scales are what makes a problem slow to learn. */
final class Conditioning {
  private static final double WORTH_SAYING = 10;
  private static final int MOST_COLUMNS = 200;

  private Conditioning() {}

  /** A sentence, if standardising cuts the condition number of the features at least tenfold. */
  static Optional<String> advice(Encoding encoding, SparseRows rows) {
    double[] sizes = typicalSizes(rows);
    List<Integer> bySize =
        IntStream.range(0, sizes.length)
            .filter(k -> encoding.numeric(k) && sizes[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> sizes[k]))
            .toList();
    if (encoding.standardizes() || bySize.isEmpty()) {
      return Optional.empty();
    }
    int smallest = bySize.get(0);
    int largest = bySize.get(bySize.size() - 1);
    // Without a spectrum only a plain case counts: sizes that differ a hundredfold.
    double gain =
        rows.columns() > MOST_COLUMNS
            ? sizes[largest] / sizes[smallest] / 10
            : conditionNumber(rows) / conditionNumber(standardized(encoding, rows));
    if (!(gain >= WORTH_SAYING)) {
      return Optional.empty();
    }
    String cause =
        sizes[largest] >= 3 * sizes[smallest]
            ? "%s has values near %s and %s near %s"
                .formatted(
                    encoding.describe(largest),
                    Numbers.digits(sizes[largest], 2),
                    encoding.describe(smallest),
                    Numbers.digits(sizes[smallest], 2))
            : "they are far from mean 0 and variance 1";
    return Optional.of(
        "The features are badly scaled, which slows every scheme: %s. Set standardize: true%s."
            .formatted(cause, encoding.hasIntercept() ? "" : " and intercept: true"));
  }

  private static SparseRows standardized(Encoding encoding, SparseRows rows) {
    SparseRows scaled =
        Standardization.of(rows, encoding::numeric, !encoding.schema().sparse()).apply(rows);
    return encoding.hasIntercept() ? scaled : scaled.withOnes();
  }

  /** The root mean square of each column's values that are not 0. */
  private static double[] typicalSizes(SparseRows rows) {
    double[] squares = rows.map(value -> value * value).mean(rows.ones());
    double[] shares = rows.map(value -> 1).mean(rows.ones());
    Arrays.setAll(squares, k -> shares[k] > 0 ? Math.sqrt(squares[k] / shares[k]) : 0);
    return squares;
  }

  /** Leaves out directions that change no prediction, as when a column's categories sum to 1. */
  private static double conditionNumber(SparseRows rows) {
    double[][] gram = rows.gram(rows.ones());
    double[][] cosines = new double[gram.length][gram.length];
    for (int j = 0; j < gram.length; j++) {
      for (int k = 0; k < gram.length; k++) {
        cosines[j][k] =
            gram[j][k] == 0 ? 0 : gram[j][k] / (Math.sqrt(gram[j][j]) * Math.sqrt(gram[k][k]));
      }
    }
    int rank =
        (int) Arrays.stream(Gram.eigenvalues(cosines)).filter(value -> value > 1e-13).count();
    double[] spectrum = Gram.eigenvalues(gram);
    double top = spectrum[spectrum.length - 1];
    return top / Math.max(spectrum[spectrum.length - Math.max(1, rank)], 1e-16 * top);
  }
}
