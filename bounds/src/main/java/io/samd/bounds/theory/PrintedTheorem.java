package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/**
 * What Theorems 1 and 2 share: a statement that holds at a step γ*, and the proof's bound at any
 * other.
 */
@Internal
public final class PrintedTheorem {
  /** How close to γ* a step must be to count as γ*. */
  private static final double SAME_STEP = 1e-9;

  final Expr.Named xi;
  final Expr.Named delta2;
  final Expr.Named gap;
  final Expr.Named gapAtAnyStep;
  final Expr.Named step;
  private final List<Hypothesis> hypotheses;

  PrintedTheorem(
      Expr.Named xi,
      Expr.Named delta2,
      Expr.Named gap,
      Expr.Named gapAtAnyStep,
      Expr.Named step,
      List<Hypothesis> hypotheses) {
    this.xi = xi;
    this.delta2 = delta2;
    this.gap = gap;
    this.gapAtAnyStep = gapAtAnyStep;
    this.step = step;
    this.hypotheses = hypotheses;
  }

  /** Theorem 1 for D-SAMD, and Theorem 2 for AD-SAMD. */
  public static PrintedTheorem of(Scheme scheme) {
    return scheme.accelerated() ? Theorem2.THEOREM : Theorem1.THEOREM;
  }

  /** The formula of {@link #atAnyStep}. */
  public Expr proofFormula() {
    return gapAtAnyStep;
  }

  /** The statement's right-hand side, which is claimed only {@link #atBestStep}. */
  public Bound statement(RunFacts c) {
    return Hypothesis.under(hypotheses, c, gap, c.values());
  }

  /** The proof's bound just before it is minimised over γ. */
  public Bound atAnyStep(RunFacts c) {
    return Hypothesis.under(hypotheses, c, gapAtAnyStep, c.values());
  }

  /**
   * What the paper claims of this very run: the statement at γ*, and the proof's bound at any other
   * step.
   */
  public Bound claimed(RunFacts c) {
    return atBestStep(c) ? statement(c) : atAnyStep(c);
  }

  public boolean atBestStep(RunFacts c) {
    // At the root, the formula returns the step it was given. Only a near miss needs the search.
    double given = Math.log(c.schedule().step());
    if (Math.abs(c.values().evaluate(step).log() - given) <= SAME_STEP) {
      return true;
    }
    double above = c.values().with(Symbol.STEP, Math.exp(given + SAME_STEP)).evaluate(step).log();
    double below = c.values().with(Symbol.STEP, Math.exp(given - SAME_STEP)).evaluate(step).log();
    return above <= given + SAME_STEP && below >= given - SAME_STEP;
  }

  /** γ*, which does not depend on the configuration's own step. */
  public Bound bestStep(RunFacts c) {
    return bestStep(c.values());
  }

  /** γ*, from every symbol but γ. For AD-SAMD it is the one root of γ = γ*(Δ²(γ)). */
  public Bound bestStep(Values values) {
    if (values.get(Symbol.RADIUS) == 0) {
      return Bound.notApplicable("D = 0, so the proof's best step is 0");
    }
    Real highest = values.with(Symbol.STEP, 0).evaluate(step);
    if (!highest.isFinite()) {
      return Bound.notApplicable("L = M = σ = 0, so the proof's best step is infinite");
    }
    double high = highest.log();
    if (Math.abs(values.with(Symbol.STEP, highest.doubleValue()).evaluate(step).log() - high)
        < 1e-15) {
      return Bound.of(highest);
    }
    double low = Math.log(Double.MIN_NORMAL);
    while (high - low > 1e-14 * Math.max(1, Math.abs(high))) {
      double middle = (low + high) / 2;
      if (values.with(Symbol.STEP, Math.exp(middle)).evaluate(step).log() > middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Bound.of(Real.of(low).exp());
  }
}
