package io.samd.core.problem;

import io.samd.core.Internal;

/**
 * 1/(1 + e⁻ᵗ) over an array, to within 10⁻¹³. The JIT vectorises these short loops of plain
 * arithmetic, and never a call to {@code Math.exp}.
 */
@Internal
public final class Sigmoid {
  /** Past this the sigmoid is within 10⁻¹⁷ of 0 or 1. */
  private static final double REACH = 40;

  private Sigmoid() {}

  /**
   * Replaces the first {@code count} values, taking e⁻ᵗ as a series in −t/2¹⁰, squared ten times.
   */
  public static void apply(double[] values, int count) {
    for (int k = 0; k < count; k++) {
      values[k] = Math.max(-REACH, Math.min(REACH, values[k])) * -0x1p-10;
    }
    for (int k = 0; k < count; k++) {
      double r = values[k];
      double rest = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040)));
      values[k] = 1 + r * (1 + r * (1.0 / 2 + r * (1.0 / 6 + r * rest)));
    }
    for (int k = 0; k < count; k++) {
      values[k] = 1 / (1 + squaredFiveTimes(squaredFiveTimes(values[k])));
    }
  }

  private static double squaredFiveTimes(double x) {
    double x2 = x * x, x4 = x2 * x2, x8 = x4 * x4, x16 = x8 * x8;
    return x16 * x16;
  }
}
