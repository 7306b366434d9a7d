package io.samd.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale and every output. */
@Internal
public final class Numbers {
  private Numbers() {}

  /** Four significant digits: 0.01996, 1.571, 260,000 or 2.2e-7. */
  public static String brief(double value) {
    return digits(value, 4);
  }

  public static String digits(double value, int significant) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "infinite" : "-infinite";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(significant)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -4 || exponent >= 9) {
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return exponent >= 4 && rounded.scale() <= 0
        ? count(Math.round(value))
        : rounded.toPlainString();
  }

  /** A whole number, with its thousands grouped from 10,000 on. */
  public static String count(long value) {
    return value > -10_000 && value < 10_000
        ? Long.toString(value)
        : String.format(Locale.ROOT, "%,d", value);
  }
}
