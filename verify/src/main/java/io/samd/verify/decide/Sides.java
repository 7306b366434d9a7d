package io.samd.verify.decide;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import io.samd.core.Numbers;

/**
 * The two sides of observed ≤ bound. What was observed is never negative, and has had its allowance
 * for rounding taken off.
 */
@Internal
public record Sides(double observed, Real bound, double standardError) {
  /** Stands for an overflow or a NaN, so that arithmetic on it stays finite. */
  static final double OVERFLOW = 1e300;

  public static Sides exact(double observed, double bound) {
    return new Sides(
        clip(observed), Real.of(Double.isNaN(bound) ? 0 : Math.min(bound, OVERFLOW)), 0);
  }

  public static double clip(double observed) {
    return observed < OVERFLOW ? Math.max(0, observed) : OVERFLOW;
  }

  public double ratio() {
    return ratioOf(observed);
  }

  /** The ratio less one standard error, which a search cannot raise by luck as easily. */
  public double cautiousRatio() {
    return ratioOf(Math.max(observed / 2, observed - standardError));
  }

  private double ratioOf(double value) {
    if (bound.signum() <= 0) {
      return value == 0 && bound.isZero() ? 0 : Double.POSITIVE_INFINITY;
    }
    return Real.of(value).over(bound).doubleValue();
  }

  @Override
  public String toString() {
    return (observed == OVERFLOW ? "an overflow" : Numbers.brief(observed))
        + (standardError > 0 ? " ± " + Numbers.digits(standardError, 2) : "")
        + " against a bound of "
        + bound.brief();
  }
}
