package io.samd.core.geometry;

import io.samd.core.Internal;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Roots of monotone functions, to the last digits of a double. */
@Internal
public final class Roots {
  private Roots() {}

  /** The root in [low, high], or the nearer end where the function keeps one sign. */
  public static double ofIncreasing(DoubleUnaryOperator function, double low, double high) {
    // Between neighbouring doubles there is no middle for the solver to start from.
    double middle = low + (high - low) / 2;
    if (!(low < middle && middle < high && function.applyAsDouble(low) < 0)) {
      return low;
    }
    if (!(function.applyAsDouble(high) > 0)) {
      return high;
    }
    return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
        .solve(10_000, function::applyAsDouble, low, high);
  }
}
