package io.samd.verify.decide;

import java.util.Arrays;

/**
 * The betting test of E[X] ≤ B for X ≥ 0. Wealth is K = Π (1 + λ (X/B − 1)), and by Ville's
 * inequality a true claim ever reaches K ≥ 1/δ with probability at most δ, whatever the
 * distribution and whenever the test stops.
 *
 * <p>The stake is split over fixed values of λ. That equals one bet whose λ is their mean weighted
 * by wealth so far, so it is chosen before each X is seen, and it grows nearly as fast as the best
 * of them.
 */
final class Bet {
  private static final double[] FRACTIONS = {
    0.95, 0.5, 0.25, 0.125, 0.0625, 0.03, 0.015, 0.005, 0.001
  };

  private final double[] wealth = new double[FRACTIONS.length];
  private final double bound;
  private final double target;
  private boolean won;

  Bet(double bound, double falseAlarm) {
    this.bound = bound;
    this.target = 1 / falseAlarm;
    Arrays.fill(wealth, 1.0 / FRACTIONS.length);
  }

  void observe(double value) {
    double excess = (value == 0 ? 0 : value / bound) - 1;
    double total = 0;
    for (int k = 0; k < wealth.length; k++) {
      wealth[k] *= 1 + FRACTIONS[k] * excess;
      total += wealth[k];
    }
    won |= total >= target || excess == Double.POSITIVE_INFINITY;
  }

  /**
   * About how many values with this mean it takes to win; infinite if it is not above the bound.
   */
  double trialsToWin(double mean) {
    double excess = mean / bound - 1;
    return excess > 0
        ? Math.log(target * FRACTIONS.length) / Math.log1p(FRACTIONS[0] * excess)
        : Double.POSITIVE_INFINITY;
  }

  boolean rejects() {
    return won;
  }
}
