package io.samd.verify.advice;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.Locale;

/** Times, sizes and scores as people say them. */
@Internal
public final class Units {
  private static final String[] TIMES = {"ms", "seconds", "minutes", "hours", "days", "years"};
  private static final double[] SECONDS = {1e-3, 1, 60, 3600, 86_400, 31_557_600};
  private static final String[] SIZES = {"bytes", "kB", "MB", "GB", "TB"};

  private Units() {}

  /** In the largest unit of which there are at least two. */
  public static String duration(double seconds) {
    int unit = 0;
    while (unit + 1 < TIMES.length && seconds >= 2 * SECONDS[unit + 1]) {
      unit++;
    }
    return Numbers.digits(seconds / SECONDS[unit], 3) + " " + TIMES[unit];
  }

  public static String bytes(double bytes) {
    int unit = 0;
    double size = bytes;
    for (; unit + 1 < SIZES.length && size >= 999.5; unit++) {
      size /= 1000;
    }
    return Numbers.digits(size, 3) + " " + SIZES[unit];
  }

  /**
   * As in "an accuracy of 91.2%", for the measures {@code accuracy}, {@code rmse} and {@code gap}.
   */
  public static String score(String measure, double value) {
    return (measure.equals("gap") ? "a " : "an ") + name(measure) + " of " + value(measure, value);
  }

  public static String name(String measure) {
    return measure.equals("rmse") ? "RMSE" : measure;
  }

  public static String value(String measure, double value) {
    return measure.equals("accuracy")
        ? String.format(Locale.ROOT, "%.1f%%", 100 * value)
        : Numbers.digits(value, measure.equals("gap") ? 3 : 4);
  }
}
