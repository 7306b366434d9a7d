package io.samd.core.geometry;

import io.samd.core.InputException;
import java.io.Serializable;

/** The ℓp norm, for p from 1 to infinity. */
public record Norm(double p) implements Serializable {
  /** The sum of magnitudes. */
  public static final Norm ONE = new Norm(1);

  /** The usual length. */
  public static final Norm EUCLIDEAN = new Norm(2);

  /** The largest magnitude. */
  public static final Norm MAX = new Norm(Double.POSITIVE_INFINITY);

  /** Refuses a p below 1. */
  public Norm {
    if (!(p >= 1)) {
      throw new InputException("a p-norm needs p of at least 1, not " + p);
    }
  }

  /** ‖x‖, without overflow on the way. */
  public double of(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    if (largest == 0 || Double.isInfinite(p) || !Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double value : x) {
      sum += Math.pow(Math.abs(value) / largest, p);
    }
    return largest * Math.pow(sum, 1 / p);
  }

  /** ‖x − y‖. */
  public double distance(double[] x, double[] y) {
    return of(Vectors.difference(x, y));
  }

  /** The ℓq norm, with 1/p + 1/q = 1. */
  public Norm dual() {
    return Double.isInfinite(p) ? ONE : new Norm(p / (p - 1));
  }

  /** Lemma 1's C in n dimensions, from the equivalence of the dual norm with the Euclidean one. */
  public double averagingConstant(int dimension) {
    return Math.pow(dimension, Math.abs(2 / p - 1));
  }
}
