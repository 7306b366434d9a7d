package io.samd.bounds.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Finds how far one quantity can be pushed before a test fails, among numbers of four significant
 * digits.
 */
final class LimitSearch {
  private static final double STRIDE = 4;
  private static final MathContext DIGITS = new MathContext(4);

  private final double easiest;
  private final double hardest;
  private final boolean whole;
  private final DoublePredicate test;
  private final Map<Double, Boolean> known = new HashMap<>();

  LimitSearch(double easiest, double hardest, boolean whole, DoublePredicate test) {
    this.easiest = easiest;
    this.hardest = hardest;
    this.whole = whole;
    this.test = test;
  }

  /**
   * The hardest value that passes, in the passing stretch nearest to the start; empty if none was
   * found.
   */
  OptionalDouble edge(double start) {
    OptionalDouble found = walk(start, easiest, true);
    if (found.isEmpty()) {
      // With a step or a batch fixed, easier is not always better.
      found = walk(start, hardest, true);
    }
    if (found.isEmpty()) {
      return found;
    }
    double good = found.getAsDouble();
    OptionalDouble failing = walk(good, hardest, false);
    if (failing.isEmpty()) {
      return OptionalDouble.of(hardest);
    }
    double bad = failing.getAsDouble();
    while (true) {
      double middle = round(Math.sqrt(good) * Math.sqrt(bad));
      if (!(middle > Math.min(good, bad) && middle < Math.max(good, bad))) {
        return OptionalDouble.of(good);
      }
      if (passes(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
  }

  /** The first value on the way to the end at which the test gives the wanted answer. */
  private OptionalDouble walk(double from, double end, boolean wanted) {
    double at = from;
    while (passes(at) != wanted) {
      if (at == end) {
        return OptionalDouble.empty();
      }
      at = end > at ? Math.min(end, round(at * STRIDE)) : Math.max(end, round(at / STRIDE));
    }
    return OptionalDouble.of(at);
  }

  private boolean passes(double value) {
    return known.computeIfAbsent(value, test::test);
  }

  private double round(double value) {
    double rounded = BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    return whole ? Math.rint(rounded) : rounded;
  }
}
