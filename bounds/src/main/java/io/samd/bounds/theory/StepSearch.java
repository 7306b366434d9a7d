package io.samd.bounds.theory;

import io.samd.bounds.formula.CompiledFormula;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Finds the step at which a gap bound is least. Where the bound has a min(cap, drift), it is convex
 * in ln γ with either in its place, so a golden-section search of each finds the minimum.
 */
@Internal
public final class StepSearch {
  /** A step and its bound, which is infinite where it overflows a double. */
  @Internal
  public record Best(double step, double gap) {}

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Expr falling;
  private final CompiledFormula drifting;
  private final CompiledFormula capped;
  private final CompiledFormula leastCapped;
  private final boolean hasCap;

  StepSearch(Expr gap) {
    Expr atCap = choosing(gap, Expr.Operation::first);
    falling = gap.terms().get(0);
    hasCap = !atCap.equals(gap);
    drifting = new CompiledFormula(choosing(gap, Expr.Operation::last), Symbol.STEP);
    capped = new CompiledFormula(atCap, Symbol.STEP);
    leastCapped =
        new CompiledFormula(
            atCap.terms().stream().skip(1).reduce(Expr.ZERO, Expr::plus), Symbol.STEP);
  }

  private static Expr choosing(Expr gap, Function<Expr.Operation, Expr> side) {
    return gap.rewrite(
        node ->
            node instanceof Expr.Operation min && min.operator() == Operator.MIN
                ? side.apply(min)
                : node);
  }

  /** The term that falls as the step grows. No step up to this one has a smaller bound. */
  public double floor(Values values, double step) {
    return values.with(Symbol.STEP, step).evaluate(falling).doubleValue();
  }

  /** The bound at one step, which must be below α/L. */
  public Best at(Values values, double step) {
    double gap = finiteOrInfinite(drifting.at(values).applyAsDouble(step));
    return new Best(
        step,
        hasCap ? Math.min(gap, finiteOrInfinite(capped.at(values).applyAsDouble(step))) : gap);
  }

  /** The best step in (0, limit], with ln γ found to within the tolerance. */
  public Best minimize(Values values, double limit, double tolerance) {
    // The best step is within e^-80 to e^30 of this scale, for any m and T that a study may have.
    double radius = values.get(Symbol.RADIUS);
    double scale =
        (radius == 0 ? 1 : radius) / (values.get(Symbol.NOISE) + values.get(Symbol.LIPSCHITZ));
    if (!(scale > 0 && Double.isFinite(scale))) {
      // With σ = M = 0 the bound only falls as the step grows.
      return at(values, Double.isFinite(limit) ? limit : 1);
    }
    double highest = Math.min(limit, Math.min(Double.MAX_VALUE, scale * Math.exp(30)));
    double lowest =
        Math.min(highest, Math.max(Double.MIN_NORMAL, Math.min(highest, scale) * Math.exp(-80)));
    Best best = search(drifting.at(values), lowest, highest, tolerance);
    if (hasCap && best.gap > leastCapped.at(values).applyAsDouble(0)) {
      Best other = search(capped.at(values), lowest, highest, tolerance);
      return other.gap < best.gap ? other : best;
    }
    return best;
  }

  private static Best search(
      DoubleUnaryOperator bound, double lowest, double highest, double tolerance) {
    double atLimit = finiteOrInfinite(bound.applyAsDouble(highest));
    if (bound.applyAsDouble(highest * (1 - Math.max(tolerance, 1e-6))) > atLimit) {
      return new Best(highest, atLimit);
    }
    double low = Math.log(lowest);
    double high = Math.log(highest);
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    double atLeft = bound.applyAsDouble(Math.exp(left));
    double atRight = bound.applyAsDouble(Math.exp(right));
    while (high - low > tolerance) {
      // An overflow lies to the right of the minimum, so a tie goes left.
      if (atRight < atLeft) {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + GOLDEN * (high - low);
        atRight = bound.applyAsDouble(Math.exp(right));
      } else {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - GOLDEN * (high - low);
        atLeft = bound.applyAsDouble(Math.exp(left));
      }
    }
    return atLimit < atLeft
        ? new Best(highest, atLimit)
        : new Best(Math.min(highest, Math.exp(left)), finiteOrInfinite(atLeft));
  }

  private static double finiteOrInfinite(double gap) {
    return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
  }
}
