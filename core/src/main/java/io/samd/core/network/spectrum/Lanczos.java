package io.samd.core.network.spectrum;

import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;

/**
 * Encloses the extreme eigenvalues of a symmetric operator on the vectors that sum to zero.
 *
 * <p>A Ritz value never passes the eigenvalue, so alone it would understate λ₂. The other side
 * comes from the Lanczos polynomials p_j: an eigenvalue x whose eigenvector has component c in the
 * start vector has c² Σ p_j(x)² ≤ 1, and a random start has |c| ≥ ε/√m except with probability ε.
 * (The idea is that of van Dorsselaer, Hochstenbach and van der Vorst.) It holds at every step,
 * converged or not, and needs three vectors of memory.
 */
final class Lanczos {
  private static final double MISS_PROBABILITY = 1e-8;

  /** An extreme eigenvalue lies between {@code inner} and {@code outer}. */
  record Enclosure(double inner, double outer) {
    double width() {
      return Math.abs(outer - inner);
    }
  }

  private final BiConsumer<double[], double[]> operator;
  private double[] previous;
  private double[] current;
  private double[] next;
  private double[] alpha = new double[64];
  private double[] beta = new double[64];
  private int steps;
  private double scale;
  private boolean exhausted;

  Lanczos(int size, BiConsumer<double[], double[]> operator) {
    this.operator = operator;
    previous = new double[size];
    current = new double[size];
    next = new double[size];
    SplittableRandom random = new SplittableRandom(size);
    for (int i = 0; i < size; i++) {
      current[i] = random.nextGaussian();
    }
    centre(current);
    double norm = Math.sqrt(Vectors.dot(current, current));
    for (int i = 0; i < size; i++) {
      current[i] /= norm;
    }
  }

  int steps() {
    return steps;
  }

  boolean exhausted() {
    return exhausted;
  }

  /** A few more steps: enough that looking at the enclosures after each call costs little. */
  void advance() {
    for (int left = 8 + steps / 16; left > 0 && !exhausted; left--) {
      step();
    }
  }

  private void step() {
    if (steps == alpha.length) {
      alpha = Arrays.copyOf(alpha, 2 * steps);
      beta = Arrays.copyOf(beta, 2 * steps);
    }
    operator.accept(current, next);
    double back = steps == 0 ? 0 : beta[steps - 1];
    double a = 0;
    double sum = 0;
    for (int i = 0; i < next.length; i++) {
      next[i] -= back * previous[i];
      a += next[i] * current[i];
      sum += next[i];
    }
    double mean = sum / next.length;
    double residue = 0;
    double squares = 0;
    for (int i = 0; i < next.length; i++) {
      next[i] -= a * current[i] + mean;
      residue += next[i];
      squares += next[i] * next[i];
    }
    // After cancellation, what rounding left along 1 is no longer small beside the rest.
    if (residue * residue > 1e-24 * squares * next.length) {
      centre(next);
      squares = Vectors.dot(next, next);
    }
    double b = Math.sqrt(squares);
    scale = Math.max(scale, Math.abs(a) + b + back);
    exhausted = b <= 1e-30 * scale;
    alpha[steps] = a;
    beta[steps++] = b;
    double inverse = exhausted ? 0 : 1 / b;
    for (int i = 0; i < next.length; i++) {
      next[i] *= inverse;
    }
    double[] spare = previous;
    previous = current;
    current = next;
    next = spare;
  }

  /** The largest eigenvalue for {@code sign} 1, and the smallest for -1. */
  Enclosure extreme(int sign) {
    double inner = bisect(-2 * scale, 2 * scale, x -> aboveRitzValues(sign, x));
    double far = Math.max(scale, Double.MIN_NORMAL);
    while (!ruledOut(sign, inner + far) && far < Double.MAX_VALUE) {
      far *= 4;
    }
    double outer = bisect(inner, inner + far, x -> ruledOut(sign, x));
    return new Enclosure(sign * inner, sign * outer);
  }

  private double bisect(double from, double to, DoublePredicate holds) {
    double low = from;
    double high = to;
    for (int i = 0; i < 200 && high - low > Math.ulp(scale); i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private boolean aboveRitzValues(int sign, double x) {
    double pivot = 1;
    for (int j = 0; j < steps && pivot > 0; j++) {
      pivot = x - sign * alpha[j] - (j == 0 ? 0 : beta[j - 1] * beta[j - 1] / pivot);
    }
    return pivot > 0;
  }

  private boolean ruledOut(int sign, double x) {
    double enough = current.length / (MISS_PROBABILITY * MISS_PROBABILITY);
    double before = 0;
    double p = 1;
    double sum = 1;
    for (int j = 0; j < steps && sum < enough; j++) {
      double after = ((x - sign * alpha[j]) * p - (j == 0 ? 0 : beta[j - 1] * before)) / beta[j];
      before = p;
      p = after;
      sum += p * p;
    }
    return !(sum < enough);
  }

  /**
   * The Ritz vector of the largest eigenvalue, to a relative {@code error}. It repeats the steps,
   * as their vectors are not kept.
   */
  double[] topVector(double error) {
    double shift = extreme(1).inner() + 1e-13 * scale;
    double[] pivots = new double[steps];
    double[] y = new double[steps];
    y[0] = 1;
    for (int round = 0; round < 3; round++) {
      for (int j = 0; j < steps; j++) {
        double ratio = j == 0 ? 0 : beta[j - 1] / pivots[j - 1];
        pivots[j] = shift - alpha[j] - (j == 0 ? 0 : ratio * beta[j - 1]);
        y[j] += j == 0 ? 0 : ratio * y[j - 1];
      }
      for (int j = steps - 1; j >= 0; j--) {
        y[j] = (y[j] + (j + 1 < steps ? beta[j] * y[j + 1] : 0)) / pivots[j];
      }
    }
    Lanczos again = new Lanczos(current.length, operator);
    double[] vector = new double[current.length];
    int needed = steps;
    double spare = error * error * Vectors.dot(y, y);
    while (needed > 1 && spare > y[needed - 1] * y[needed - 1]) {
      needed--;
      spare -= y[needed] * y[needed];
    }
    for (int j = 0; j < needed; j++) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] += y[j] * again.current[i];
      }
      again.step();
    }
    return vector;
  }

  static void centre(double[] x) {
    double mean = 0;
    for (double value : x) {
      mean += value;
    }
    mean /= x.length;
    for (int i = 0; i < x.length; i++) {
      x[i] -= mean;
    }
  }
}
