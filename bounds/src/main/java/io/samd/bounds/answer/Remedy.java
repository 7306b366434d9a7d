package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the least change to each thing that a user can change that would meet a failed condition.
 */
final class Remedy {
  private Remedy() {}

  /** As in "raise ρ to 0.31, or T to 260,000". */
  static String of(Requirement requirement, RunFacts c) {
    DataStream stream = c.facts().stream();
    List<AdjustableQuantity> levers =
        List.of(
            AdjustableQuantity.ROUNDS,
            new AdjustableQuantity(Symbol.BATCH, (double) stream.samples()),
            new AdjustableQuantity(Symbol.BATCH, (double) stream.leastBatch(1)),
            AdjustableQuantity.LIPSCHITZ,
            AdjustableQuantity.RATIO,
            AdjustableQuantity.SAMPLES,
            new AdjustableQuantity(Symbol.LAMBDA2, 0));
    if (requirement.quantity().equals(Expr.of(Symbol.STEP))) {
      return "lower γ to "
          + Numbers.brief(BestStep.rounded(requirement.limit(c.values()).doubleValue()));
    }
    List<String> ways = new ArrayList<>();
    if (requirement.limit().symbols().contains(Symbol.INITIAL_GAP)) {
      ways.add("set averaging: post-step");
    }
    String lastVerb = "";
    for (AdjustableQuantity lever : levers) {
      // Fewer rounds would fit in a smaller batch or on slower links, but that is no remedy.
      if (requirement.quantity().equals(Expr.of(Symbol.ROUNDS))
          && (lever.symbol() == Symbol.BATCH || lever.symbol() == Symbol.RATIO)) {
        continue;
      }
      double start = c.values().get(lever.symbol());
      OptionalDouble found =
          lever.nearest(start, x -> requirement.holds(c.values().with(lever.symbol(), x)));
      if (found.isPresent()) {
        double value = found.getAsDouble();
        String verb = value > start ? "raise " : "lower ";
        ways.add(
            (verb.equals(lastVerb) ? "" : verb)
                + lever.to(value)
                + proviso(lever.symbol(), value, c));
        lastVerb = verb;
      }
    }
    if (!ways.isEmpty()) {
      return String.join(", or ", ways);
    }
    return c.constants().noise() == 0
        ? "nothing can: the conditions compare with the noise term, and σ = 0"
        : "no one change to b, r, ρ, T, M or λ₂ is enough";
  }

  /** What else must move for r ≤ bρ to stay true. */
  private static String proviso(Symbol symbol, double value, RunFacts c) {
    DataStream stream = c.facts().stream();
    if (symbol == Symbol.ROUNDS && stream.leastBatch((long) value) > c.schedule().batch()) {
      long batch = stream.leastBatch((long) value);
      if (batch <= stream.samples()) {
        return " (and b to " + Numbers.count(batch) + ")";
      }
      return AdjustableQuantity.RATIO
          .nearest(
              stream.ratio(),
              ratio ->
                  (double) DataStream.of(stream.samples(), ratio).mostRounds(c.schedule().batch())
                      >= value)
          .stream()
          .mapToObj(ratio -> " (and " + AdjustableQuantity.RATIO.to(ratio) + ")")
          .findAny()
          .orElse(" (with faster links and more data)");
    }
    if (symbol == Symbol.BATCH && stream.mostRounds((long) value) < c.schedule().rounds()) {
      return " (and r to " + Numbers.count(stream.mostRounds((long) value)) + ")";
    }
    return "";
  }
}
