package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.io.Serializable;

/** What is minimised: the mean loss, plus l1 · ‖x‖₁, plus l2/2 · ‖x‖₂². */
@Internal
public record Fit(Loss loss, double l1, double l2) implements Serializable {
  private static final double LARGEST_WEIGHT = 1e30;

  public Fit {
    if (l1 > LARGEST_WEIGHT || l2 > LARGEST_WEIGHT) {
      throw new InputException((l1 > l2 ? "l1" : "l2") + " is past the limit of 1e30");
    }
  }

  boolean penalized() {
    return l1 > 0 || l2 > 0;
  }

  double penalty(double[] x) {
    return (l1 == 0 ? 0 : l1 * Norm.ONE.of(x)) + (l2 == 0 ? 0 : l2 / 2 * Vectors.dot(x, x));
  }

  void addPenaltySubgradient(double[] x, double[] into) {
    addPenaltySubgradient(x, into, 0, x.length);
  }

  /** The same for a range of coordinates. */
  void addPenaltySubgradient(double[] x, double[] into, int from, int to) {
    if (l1 > 0) {
      for (int k = from; k < to; k++) {
        into[k] += l1 * Math.signum(x[k]);
      }
    }
    if (l2 > 0) {
      for (int k = from; k < to; k++) {
        into[k] += l2 * x[k];
      }
    }
  }
}
