package io.samd.verify.experiment;

import io.samd.core.Internal;
import io.samd.core.sim.Moments;

/** A mean over trials, with its standard error and Student's 95% interval. */
public record Estimate(double mean, double standardError, double low, double high) {
  @Internal
  public Estimate {}

  @Internal
  public static Estimate of(Moments moments) {
    double halfWidth = moments.halfWidth();
    return new Estimate(
        moments.mean(),
        moments.standardError(),
        Math.max(0, moments.mean() - halfWidth),
        moments.mean() + halfWidth);
  }
}
