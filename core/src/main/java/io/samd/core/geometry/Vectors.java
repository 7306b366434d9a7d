package io.samd.core.geometry;

import io.samd.core.Internal;

/** Arithmetic on plain arrays. */
@Internal
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  public static double[] difference(double[] x, double[] y) {
    double[] difference = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      difference[k] = x[k] - y[k];
    }
    return difference;
  }

  public static void scale(double[] x, double factor) {
    for (int k = 0; k < x.length; k++) {
      x[k] *= factor;
    }
  }

  /** into ← into + factor · x. */
  public static void addScaled(double[] into, double factor, double[] x) {
    for (int k = 0; k < into.length; k++) {
      into[k] += factor * x[k];
    }
  }

  /** into ← weight · x + (1 − weight) · y, where into may be y. */
  public static void blend(double[] into, double weight, double[] x, double[] y) {
    double rest = 1 - weight;
    for (int k = 0; k < into.length; k++) {
      into[k] = weight * x[k] + rest * y[k];
    }
  }
}
