package io.samd.core.problem;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Roots;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The constrained minimiser of a separable quadratic with an l1 term, from its KKT conditions. */
final class QuadraticMinimizer {
  private QuadraticMinimizer() {}

  static double[] over(Domain domain, double[] curvatures, double[] optimum, double l1) {
    if (domain instanceof Domain.Simplex) {
      return onSimplex(curvatures, optimum);
    }
    DoubleFunction<double[]> penalised =
        multiplier -> penalised(curvatures, optimum, l1, multiplier);
    double multiplier = 0;
    if (domain instanceof Domain.Ball ball) {
      double enough = Norm.MAX.of(curvatures) * Norm.EUCLIDEAN.of(optimum) / ball.radius();
      multiplier =
          Roots.ofIncreasing(
              m -> ball.radius() / Norm.EUCLIDEAN.of(penalised.apply(m)) - 1, 0, enough);
    }
    double[] x = penalised.apply(multiplier);
    domain.project(x);
    return x;
  }

  /** The minimiser over ℝⁿ after adding multiplier·‖x‖²/2. */
  private static double[] penalised(
      double[] curvatures, double[] optimum, double l1, double multiplier) {
    double[] x = new double[optimum.length];
    for (int k = 0; k < x.length; k++) {
      if (curvatures[k] > 0) {
        double shrunk = Math.max(0, Math.abs(optimum[k]) - l1 / curvatures[k]);
        x[k] = Math.signum(optimum[k]) * shrunk * (curvatures[k] / (curvatures[k] + multiplier));
      }
    }
    return x;
  }

  /**
   * x[k] = (optimum[k] − τ/curvatures[k])₊, dropping the coordinates that reach 0 until none does.
   */
  private static double[] onSimplex(double[] curvatures, double[] optimum) {
    int n = optimum.length;
    OptionalInt flat = IntStream.range(0, n).filter(k -> curvatures[k] == 0).findFirst();
    int[] free = IntStream.range(0, n).filter(k -> curvatures[k] > 0).toArray();
    double[] x = new double[n];
    while (free.length > 0) {
      double balance =
          (Arrays.stream(free).mapToDouble(k -> optimum[k]).sum() - 1)
              / Arrays.stream(free).mapToDouble(k -> 1 / curvatures[k]).sum();
      // A flat coordinate takes any share at no cost, so no other is pushed past its optimum.
      double tau = flat.isPresent() ? Math.max(0, balance) : balance;
      Arrays.stream(free).forEach(k -> x[k] = Math.max(0, optimum[k] - tau / curvatures[k]));
      int[] still = Arrays.stream(free).filter(k -> x[k] > 0).toArray();
      if (still.length == free.length) {
        break;
      }
      free = still;
    }
    flat.ifPresent(k -> x[k] = Math.max(0, 1 - Arrays.stream(x).sum()));
    new Domain.Simplex().project(x);
    return x;
  }
}
