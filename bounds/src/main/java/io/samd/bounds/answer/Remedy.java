package io.samd.bounds.answer;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Requirement;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Finds the least change to each thing that a user can change that would meet a failed condition.
 */
final class Remedy {
  private static final double STRIDE = 1.5;
  private static final int DIGITS = 3;
  private static final double MOST = 1e18;

  /** A symbol, and the furthest that it can be moved. */
  private record Lever(Symbol symbol, double furthest) {}

  private Remedy() {}

  /** As in "raise ρ to 0.31, or T to 260,000". */
  static String of(Requirement requirement, Configuration c) {
    DataStream stream = c.setup().stream();
    List<Lever> levers =
        List.of(
            new Lever(Symbol.ROUNDS, MOST),
            new Lever(Symbol.BATCH, (double) stream.samples()),
            new Lever(Symbol.BATCH, (double) stream.leastBatch(1)),
            new Lever(Symbol.LIPSCHITZ, 0),
            new Lever(Symbol.RATIO, MOST),
            new Lever(Symbol.SAMPLES, MOST),
            new Lever(Symbol.LAMBDA2, 0));
    List<String> ways = new ArrayList<>();
    String lastVerb = "";
    for (Lever lever : levers) {
      OptionalDouble found = nearest(requirement, c.values(), lever);
      if (found.isPresent()) {
        String verb = found.getAsDouble() > c.values().get(lever.symbol) ? "raise " : "lower ";
        ways.add(
            (verb.equals(lastVerb) ? "" : verb)
                + lever.symbol.greek()
                + " to "
                + text(lever.symbol, found.getAsDouble())
                + proviso(lever.symbol, found.getAsDouble(), c));
        lastVerb = verb;
      }
    }
    if (!ways.isEmpty()) {
      return String.join(", or ", ways);
    }
    return c.constants().noise() == 0
        ? "nothing can: with σ = 0 there is no noise term for the others to hide behind"
        : "no one change to b, r, ρ, T, M or λ₂ is enough";
  }

  private static OptionalDouble nearest(Requirement requirement, Values values, Lever lever) {
    DoublePredicate holds = x -> requirement.holds(values.with(lever.symbol, x));
    double bad = values.get(lever.symbol);
    if (!holds.test(lever.furthest)) {
      return OptionalDouble.empty();
    }
    boolean up = lever.furthest > bad;
    double good = bad;
    while (!holds.test(good)) {
      bad = good;
      good =
          up
              ? Math.min(lever.furthest, good * STRIDE)
              : good < 1e-300 ? lever.furthest : Math.max(lever.furthest, good / STRIDE);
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
    double tight = round(lever.symbol, bad, up);
    return OptionalDouble.of(holds.test(tight) ? tight : round(lever.symbol, good, up));
  }

  private static double round(Symbol symbol, double value, boolean up) {
    if (symbol == Symbol.LAMBDA2 && value > 0.9) {
      return BigDecimal.ONE
          .subtract(BigDecimal.valueOf(1 - value).round(new MathContext(DIGITS, RoundingMode.UP)))
          .doubleValue();
    }
    boolean count = symbol == Symbol.BATCH || symbol == Symbol.ROUNDS;
    double rounded =
        count
            ? value
            : BigDecimal.valueOf(value)
                .round(new MathContext(DIGITS, up ? RoundingMode.UP : RoundingMode.DOWN))
                .doubleValue();
    return count || symbol == Symbol.SAMPLES
        ? (up ? Math.ceil(rounded) : Math.floor(rounded))
        : rounded;
  }

  private static String text(Symbol symbol, double value) {
    return symbol == Symbol.BATCH || symbol == Symbol.ROUNDS
        ? Numbers.count((long) value)
        : Numbers.digits(value, 12);
  }

  /** What else must move for r ≤ bρ to stay true. */
  private static String proviso(Symbol symbol, double value, Configuration c) {
    DataStream stream = c.setup().stream();
    if (symbol == Symbol.ROUNDS && stream.leastBatch((long) value) > c.schedule().batch()) {
      long batch = stream.leastBatch((long) value);
      return batch > stream.samples()
          ? " (with faster links)"
          : " (and b to " + Numbers.count(batch) + ")";
    }
    if (symbol == Symbol.BATCH && stream.mostRounds((long) value) < c.schedule().rounds()) {
      return " (and r to " + Numbers.count(stream.mostRounds((long) value)) + ")";
    }
    return "";
  }
}
