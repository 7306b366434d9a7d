package io.samd.core.problem;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Minimises f + l1·‖x‖₁ for a smooth convex f, by accelerated proximal gradient descent with
 * restarts (Beck and Teboulle 2009; O'Donoghue and Candès 2015).
 *
 * <p>On a bounded domain the answer is certified by the Frank–Wolfe gap, which bounds ψ(x) − ψ*
 * whether or not the descent has converged.
 */
final class CompositeSolver {
  private CompositeSolver() {}

  /**
   * A point of the domain, and a bound on how far ψ there lies above ψ*; infinite if there is none.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] point, double error) {}

  /** Stops at an error of {@code tolerance}, or after {@code iterations}. */
  static Solution minimize(
      UnaryOperator<double[]> gradient,
      double smoothness,
      double l1,
      Domain domain,
      double[] start,
      double tolerance,
      int iterations) {
    double step = 1 / Math.max(smoothness, 1e-100);
    double[] x = start.clone();
    domain.project(x);
    double[] ahead = x.clone();
    int sinceRestart = 0;
    for (int iteration = 0; iteration < iterations; iteration++) {
      if (iteration % 10 == 0 && certificate(gradient.apply(x), l1, domain, x) <= tolerance) {
        break;
      }
      double[] next = ahead.clone();
      Vectors.addScaled(next, -step, gradient.apply(ahead));
      if (!(domain instanceof Domain.Simplex)) {
        next = shrink(next, step * l1);
      }
      domain.project(next);
      double[] move = Vectors.difference(next, x);
      sinceRestart = Vectors.dot(Vectors.difference(ahead, next), move) > 0 ? 0 : sinceRestart + 1;
      x = next;
      ahead = next.clone();
      Vectors.addScaled(ahead, sinceRestart / (sinceRestart + 3.0), move);
    }
    return new Solution(x, certificate(gradient.apply(x), l1, domain, x));
  }

  /** ψ(x) less the minimum over the domain of f's tangent at x plus the l1 term. */
  private static double certificate(double[] gradient, double l1, Domain domain, double[] x) {
    if (!domain.bounded()) {
      return Double.POSITIVE_INFINITY;
    }
    // On the simplex ‖x‖₁ is constant.
    double weight = domain instanceof Domain.Simplex ? 0 : l1;
    double[] downhill = shrink(gradient, weight);
    Vectors.scale(downhill, -1);
    return Math.max(
        0,
        Vectors.dot(gradient, x)
            + weight * Norm.ONE.of(x)
            + Vectors.dot(downhill, domain.farthest(downhill)));
  }

  /** Moves each coordinate toward 0 by {@code amount}, stopping there. */
  static double[] shrink(double[] x, double amount) {
    double[] shrunk = new double[x.length];
    Arrays.setAll(shrunk, k -> Math.signum(x[k]) * Math.max(0, Math.abs(x[k]) - amount));
    return shrunk;
  }
}
