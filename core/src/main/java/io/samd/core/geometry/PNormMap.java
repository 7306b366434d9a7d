package io.samd.core.geometry;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * ω = ½‖x‖ₚ² for 1 &lt; p &lt; 2, which is (p − 1)-strongly convex in ℓp.
 *
 * <p>The prox mapping minimises ω(z) − ⟨θ, z⟩ with θ = ∇ω(x) − y. That has a closed form until a
 * constraint is active, and then takes a search in one or two multipliers.
 */
record PNormMap(Domain domain, int dimension, Norm norm) implements MirrorMap, Serializable {
  @Override
  public double modulus() {
    return norm.p() - 1;
  }

  @Override
  public double value(double[] x) {
    return Math.pow(norm.of(x), 2) / 2;
  }

  @Override
  public double[] gradient(double[] x) {
    return link(norm, x);
  }

  @Override
  public double[] start() {
    return MirrorMaps.nearestToOrigin(this);
  }

  @Override
  public double radius() {
    return MirrorMaps.normRadius(this);
  }

  @Override
  public void prox(double[] x, double step, double[] direction) {
    double[] theta = gradient(x);
    Vectors.addScaled(theta, -step, direction);
    double[] z = domain instanceof Domain.Simplex ? onSimplex(theta) : inSymmetricDomain(theta);
    System.arraycopy(z, 0, x, 0, dimension);
    domain.project(x);
  }

  /** The gradient of half the squared norm. Those of dual norms are inverse to each other. */
  private static double[] link(Norm norm, double[] x) {
    double length = norm.of(x);
    double[] image = new double[x.length];
    for (int k = 0; k < x.length && length != 0; k++) {
      image[k] = Math.copySign(length * Math.pow(Math.abs(x[k]) / length, norm.p() - 1), x[k]);
    }
    return image;
  }

  private double[] onSimplex(double[] theta) {
    double largest = Arrays.stream(theta).max().orElseThrow();
    DoubleFunction<double[]> at =
        level ->
            link(
                norm.dual(),
                Arrays.stream(theta).map(t -> Math.max(0, t - largest + level)).toArray());
    return at.apply(Roots.ofIncreasing(level -> Arrays.stream(at.apply(level)).sum() - 1, 0, 1));
  }

  /**
   * With c = ‖z‖ₚ^(2−p) held fixed the problem separates, so search for the c that reproduces
   * itself.
   */
  private double[] inSymmetricDomain(double[] theta) {
    double[] free = link(norm.dual(), theta);
    double[] projected = free.clone();
    domain.project(projected);
    if (Arrays.equals(free, projected)) {
      return free;
    }
    DoubleUnaryOperator implied = c -> Math.pow(norm.of(separated(theta, c)), 2 - norm.p());
    double low = implied.applyAsDouble(Math.pow(norm.of(free), 2 - norm.p()));
    return separated(
        theta,
        Roots.ofIncreasing(c -> c - implied.applyAsDouble(c), low, implied.applyAsDouble(low)));
  }

  /** The minimiser of (c/p) Σ |z[k]|^p − ⟨θ, z⟩ over a box or a ball. */
  private double[] separated(double[] theta, double c) {
    if (domain instanceof Domain.Ball ball) {
      // Up to a multiplier of ‖θ‖/R; 1/‖z‖ is close to linear in it, which speeds the search.
      double multiplier =
          Roots.ofIncreasing(
              m ->
                  ball.radius()
                          / Math.min(Double.MAX_VALUE, Norm.EUCLIDEAN.of(stationary(theta, c, m)))
                      - 1,
              0,
              Norm.EUCLIDEAN.of(theta) / ball.radius());
      return stationary(theta, c, multiplier);
    }
    double[] z = stationary(theta, c, 0);
    domain.project(z);
    return z;
  }

  /**
   * Solves c|z|^(p−1) + multiplier·|z| = |θ| by Newton's method in u = |z|^(p−1), where it is
   * convex.
   */
  private double[] stationary(double[] theta, double c, double multiplier) {
    double power = 1 / (norm.p() - 1);
    double[] z = new double[dimension];
    for (int k = 0; k < dimension; k++) {
      double target = Math.abs(theta[k]);
      double u = target / c;
      if (multiplier > 0) {
        double next = Math.min(u, Math.pow(target / multiplier, norm.p() - 1));
        do {
          u = next;
          double slope = multiplier * Math.pow(u, power - 1);
          next = u - ((c + slope) * u - target) / (c + power * slope);
        } while (next < u);
      }
      z[k] = Math.copySign(Math.pow(u, power), theta[k]);
    }
    return z;
  }
}
