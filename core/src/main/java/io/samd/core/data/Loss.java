package io.samd.core.data;

import io.samd.core.Internal;
import java.util.Locale;

/** The cost of predicting t = a·x for a row whose label is y. Classes are y = ±1. */
@Internal
public enum Loss {
  /** ln(1 + exp(−yt)). */
  LOGISTIC,
  /** ½(t − y)². */
  SQUARES,
  /** max(0, 1 − yt). */
  HINGE;

  /** The name in a study. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  double value(double t, double y) {
    return sum(new double[] {t}, new double[] {y}, 0, 1);
  }

  /** The losses of a range of rows, added up. */
  double sum(double[] predictions, double[] labels, int from, int to) {
    double sum = 0;
    // The logistic terms ln(1 + e) share one logarithm, of their product, which is kept less 1 for
    // its digits.
    double excess = 0;
    for (int row = from; row < to; row++) {
      double t = predictions[row];
      double y = labels[row];
      sum +=
          switch (this) {
            case LOGISTIC -> Math.max(0, -y * t);
            case SQUARES -> (t - y) * (t - y) / 2;
            case HINGE -> Math.max(0, 1 - y * t);
          };
      if (this == LOGISTIC) {
        excess += (1 + excess) * Math.exp(-Math.abs(t));
        if (excess > 1e100) {
          sum += Math.log1p(excess);
          excess = 0;
        }
      }
    }
    return sum + Math.log1p(excess);
  }

  /** The derivative in t; 0 at the hinge's kink. */
  double slope(double t, double y) {
    return switch (this) {
      case LOGISTIC -> -y / (1 + Math.exp(y * t));
      case SQUARES -> t - y;
      case HINGE -> y * t < 1 ? -y : 0;
    };
  }

  /** The second derivative in t, away from the hinge's kink. */
  double curvature(double t) {
    return switch (this) {
      case LOGISTIC -> 1 / (2 + 2 * Math.cosh(t));
      case SQUARES -> 1;
      case HINGE -> 0;
    };
  }

  /** The nearest slope that the loss has at some t. */
  double attainable(double slope, double y) {
    return this == SQUARES ? slope : -y * Math.max(0, Math.min(1, -y * slope));
  }

  /** The value at t = 0 of the tangent with an attainable slope: minus the convex conjugate. */
  double tangentAtZero(double slope, double y) {
    double p = -y * slope;
    return switch (this) {
      case LOGISTIC -> p <= 0 || p >= 1 ? 0 : -p * Math.log(p) - (1 - p) * Math.log1p(-p);
      case SQUARES -> p - slope * slope / 2;
      case HINGE -> p;
    };
  }
}
