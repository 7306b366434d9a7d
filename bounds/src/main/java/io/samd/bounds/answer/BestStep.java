package io.samd.bounds.answer;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Variant;
import io.samd.core.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * samd's other conditions balance a bound at its best step. This one asks that the run's own step
 * is nearly as good.
 */
final class BestStep {
  static final String ID = "step";

  private static final double MOST_LOSS = 4;
  private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.DOWN);

  private BestStep() {}

  /** For a run whose constant step may be too long for the theorem, which otherwise covers it. */
  static Condition condition(Theorem theorem, RunFacts c) {
    RunFacts run = c.withKnownAverage();
    double best = of(theorem, run);
    double loss = Double.POSITIVE_INFINITY;
    if (theorem.at(run).applies()) {
      Real own = theorem.at(run).value();
      loss = own.isZero() ? 1 : own.over(theorem.regardless(run.withStep(best))).doubleValue();
    }
    boolean met = loss <= MOST_LOSS;
    return new Condition(
        ID,
        Edition.SHARP,
        "a good step",
        "bound ÷ best",
        loss,
        "≤",
        MOST_LOSS,
        met,
        MOST_LOSS / loss,
        "bound(gamma)/bound(best gamma) <= 4",
        "\\mathrm{bound}(\\gamma) \\le 4 \\min_{\\gamma'} \\mathrm{bound}(\\gamma')",
        met
            ? null
            : (best > c.schedule().step() ? "raise" : "lower")
                + " γ to "
                + Numbers.brief(rounded(best)),
        List.of());
  }

  /** The step that {@code auto} would take at this batch and these rounds. */
  static double of(Theorem theorem, RunFacts c) {
    double limit =
        Math.min(c.facts().largestStep(), Stability.longestStep(c.facts(), c.schedule()));
    return theorem
        .stepSearch(Variant.of(c.withKnownAverage()))
        .minimize(c.values(), limit, 1e-7)
        .step();
  }

  /** Rounded down, so that it stays within its limit. */
  static double rounded(double step) {
    return BigDecimal.valueOf(step).round(THREE_DIGITS).doubleValue();
  }
}
