package io.samd.verify.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The values that a symbol may take, ends included. */
record Range(double low, double high) {
  /** A range from 0 is searched at 0, and over this many decades below its top. */
  private static final double DECADES_FROM_ZERO = 6;

  /** Evenly on a logarithmic scale. The dial's 0 gives 0, 1 or the end nearest to 1. */
  double at(double dial) {
    if (low == high || (low == 0 && dial <= 0 && dial > -0.2)) {
      return low;
    }
    double simplest = clamp(1);
    double value;
    if (low == 0) {
      value = high * Math.pow(10, -DECADES_FROM_ZERO * Math.pow(1 - Math.abs(dial), 2));
    } else {
      double end = simplest == low || (simplest < high && dial > 0) ? high : low;
      value = simplest * Math.pow(end / simplest, Math.abs(dial));
    }
    return clamp(tidy(value));
  }

  /** Evenly from the lowest value, at 0, to the highest, at 1. */
  double evenlyAt(double share) {
    return clamp(tidy(low + (high - low) * share));
  }

  long wholeAt(double dial) {
    return low == high
        ? Math.round(low)
        : Math.round(clamp(low * Math.pow((high + 0.49) / low, Math.abs(dial))));
  }

  /** With room for the rounding of a value that was derived from the one chosen. */
  boolean contains(double value, double share) {
    return value >= low * (1 - share) && value <= high * (1 + share);
  }

  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** Three digits, so that a witness is easy to read. */
  static double tidy(double value) {
    return round(value, 3, RoundingMode.HALF_EVEN);
  }

  static double round(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
  }
}
