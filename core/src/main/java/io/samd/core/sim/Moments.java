package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The count, mean and sum of squared deviations of some observations. They merge without losing
 * digits (Chan, Golub and LeVeque 1979).
 */
@Internal
public record Moments(long count, double mean, double squaredDeviations) implements Serializable {
  public static final Moments NONE = new Moments(0, 0, 0);

  public static Moments of(double value) {
    return new Moments(1, value, 0);
  }

  public Moments merge(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    long total = count + other.count;
    double share = (double) other.count / (double) total;
    double difference = other.mean - mean;
    return new Moments(
        total,
        mean + share * difference,
        squaredDeviations
            + other.squaredDeviations
            + difference * difference * share * (double) count);
  }

  /** Of the mean; 0 below two observations, which give no estimate of it. */
  public double standardError() {
    return count < 2 ? 0 : Math.sqrt(squaredDeviations / (double) (count - 1) / (double) count);
  }

  /** Half the width of Student's 95% interval for the mean. */
  public double halfWidth() {
    return count < 2
        ? 0
        : standardError()
            * new TDistribution((double) (count - 1)).inverseCumulativeProbability(0.975);
  }
}
