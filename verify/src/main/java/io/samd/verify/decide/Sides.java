package io.samd.verify.decide;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import io.samd.core.Numbers;

/**
 * The two sides of observed ≤ bound. What was observed is never negative, and has had its allowance
 * for rounding taken off.
 *
 * @param guess what a search goes by, since the largest of many nodes' means is high by luck
 */
@Internal
public record Sides(double observed, Real bound, double standardError, Guess guess) {
  /** The true left side most likely lies between these. */
  @Internal
  public record Guess(double low, double high) {}

  /** Stands for an overflow, so that arithmetic on it stays finite. */
  static final double OVERFLOW = 1e300;

  /** Stands for NaN, likewise. */
  static final double NOT_A_NUMBER = Math.nextUp(OVERFLOW);

  public Sides(double observed, Real bound, double standardError) {
    this(observed, bound, standardError, new Guess(observed, observed));
  }

  public static Sides exact(double observed, double bound) {
    return new Sides(
        clip(observed), Real.of(Double.isNaN(bound) ? 0 : Math.min(bound, OVERFLOW)), 0);
  }

  public static double clip(double observed) {
    if (Double.isNaN(observed) || observed == NOT_A_NUMBER) {
      return NOT_A_NUMBER;
    }
    return Math.max(0, Math.min(observed, OVERFLOW));
  }

  public double ratio() {
    return ratioOf(observed);
  }

  public double cautiousRatio() {
    return ratioOf(guess.low());
  }

  public double hopefulRatio() {
    return ratioOf(guess.high());
  }

  private double ratioOf(double value) {
    if (bound.signum() <= 0) {
      return value == 0 && bound.isZero() ? 0 : Double.POSITIVE_INFINITY;
    }
    return Real.of(value).over(bound).doubleValue();
  }

  @Override
  public String toString() {
    String beyond = observed == OVERFLOW ? "an overflow" : "NaN";
    return (observed >= OVERFLOW ? beyond : Numbers.brief(observed))
        + (standardError > 0 ? " ± " + Numbers.digits(standardError, 2) : "")
        + " against a bound of "
        + bound.brief();
  }
}
