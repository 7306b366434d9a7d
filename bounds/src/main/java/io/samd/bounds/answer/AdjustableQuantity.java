package io.samd.bounds.answer;

import io.samd.bounds.formula.Symbol;
import io.samd.core.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** A quantity that a user can change, and the furthest that it can be moved. */
record AdjustableQuantity(Symbol symbol, double furthest) {
  static final AdjustableQuantity ROUNDS = new AdjustableQuantity(Symbol.ROUNDS, 1e18);
  static final AdjustableQuantity RATIO = new AdjustableQuantity(Symbol.RATIO, 1e9);
  static final AdjustableQuantity SAMPLES = new AdjustableQuantity(Symbol.SAMPLES, 1e15);
  static final AdjustableQuantity LIPSCHITZ = new AdjustableQuantity(Symbol.LIPSCHITZ, 0);

  private static final double STRIDE = 1.5;
  private static final int DIGITS = 3;

  /** The start if the test holds there, and otherwise the nearest round number at which it does. */
  OptionalDouble nearest(double start, DoublePredicate holds) {
    if (!holds.test(furthest)) {
      return OptionalDouble.empty();
    }
    if (holds.test(start)) {
      return OptionalDouble.of(start);
    }
    boolean up = furthest > start;
    double bad = start;
    double good = start;
    while (!holds.test(good)) {
      bad = good;
      good = onwards(good, STRIDE, up);
    }
    for (int halving = 0; halving < 50; halving++) {
      double middle = (good + bad) / 2;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    // The edge may itself be a round number, which rounding from the good side would step past.
    double found = round(bad, up);
    if (!holds.test(found)) {
      found = round(good, up);
    }
    while (!holds.test(found)) {
      found = round(onwards(found, 1.001, up), up);
    }
    return OptionalDouble.of(found);
  }

  private double onwards(double value, double factor, boolean up) {
    return up
        ? Math.min(furthest, value * factor)
        : value < 1e-300 ? furthest : Math.max(furthest, value / factor);
  }

  private boolean counts() {
    return symbol == Symbol.BATCH || symbol == Symbol.ROUNDS;
  }

  private double round(double value, boolean up) {
    if (symbol == Symbol.LAMBDA2 && value > 0.9) {
      return BigDecimal.ONE
          .subtract(BigDecimal.valueOf(1 - value).round(new MathContext(DIGITS, RoundingMode.UP)))
          .doubleValue();
    }
    double rounded =
        counts()
            ? value
            : BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS, up ? RoundingMode.UP : RoundingMode.DOWN))
                .doubleValue();
    return counts() || symbol == Symbol.SAMPLES
        ? (up ? Math.ceil(rounded) : Math.floor(rounded))
        : rounded;
  }

  /** As in "ρ to 0.31". */
  String to(double value) {
    return symbol.greek()
        + " to "
        + (counts() ? Numbers.count((long) value) : Numbers.digits(value, 17));
  }
}
