package io.samd.verify.decide;

import io.samd.core.sim.Moments;

/**
 * A confidence limit on a mean that may be looked at after every trial: Robbins' normal-mixture
 * boundary, which holds at all sample sizes at once for normal values, and approximately for
 * others.
 */
final class UpperLimit {
  /** Makes the limit tightest at a few hundred trials. */
  private static final double TUNING = 0.1;

  private UpperLimit() {}

  /**
   * The variance counts one made-up value at the bound, so that a few equal values are not taken
   * for certainty. It is also scaled up to a mean at the bound, since a skewed sample whose mean is
   * too low has too low a variance as well.
   */
  static double of(Moments sample, double bound, double falseAlarm) {
    double n = (double) sample.count();
    double mixture = n * TUNING + 1;
    double width = Math.sqrt(2 * mixture / TUNING * Math.log(Math.sqrt(mixture) / falseAlarm)) / n;
    double seen = Math.sqrt(sample.squaredDeviations());
    double scaled =
        seen > 0 && sample.mean() < bound
            ? seen / Math.sqrt(sample.mean()) * Math.sqrt(bound)
            : seen;
    double deviation = Math.hypot(scaled, bound - sample.mean()) / Math.sqrt(n);
    return sample.mean() + width * deviation;
  }
}
