package io.samd.core.data;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lower bounds on ψ*, by Fenchel duality. Each row's loss lies above its tangent, so any attainable
 * slopes give a linear model below ψ, whose minimum over the domain is known. A bound is true
 * however the slopes were found.
 */
final class DualBound {
  /** A gradient this small beside its terms is zero for data that differ only by rounding. */
  private static final double ROUNDING = 1e-13;

  private static final int MOST_CORRECTIONS = 5;

  private final Objective objective;
  private final Domain domain;
  private final Gram gram;
  private final boolean fromOrigin;

  /** With {@code fromOrigin}, for least squares alone, the bounds are on ψ* − ψ(0). */
  DualBound(Objective objective, Domain domain, Gram gram, boolean fromOrigin) {
    this.fromOrigin = fromOrigin;
    this.objective = objective;
    this.domain = domain;
    this.gram = gram;
  }

  /** The bound from a slope for each row. {@code near} is a point near the optimum. */
  double from(double[] guess, double[] near) {
    double[] slopes = attainable(guess);
    double[] gradient = objective.meanOfRows(slopes);
    double l1 = objective.fit.l1();
    if (objective.fit.l2() > 0) {
      return intercept(slopes) + leastWithL2(gradient);
    }
    if (domain instanceof Domain.Simplex) {
      return intercept(slopes) + Arrays.stream(gradient).min().orElseThrow() + l1;
    }
    if (domain.bounded()) {
      double[] excess = Arrays.stream(gradient).map(g -> Math.max(0, Math.abs(g) - l1)).toArray();
      double onDomain = intercept(slopes) - Vectors.dot(excess, domain.farthest(excess));
      return l1 == 0 ? onDomain : Math.max(onDomain, withinL1(slopes, gradient));
    }
    return l1 > 0 ? withinL1(slopes, gradient) : level(slopes, near);
  }

  /** The least of g·x plus both penalties on the domain. */
  private double leastWithL2(double[] gradient) {
    double l1 = objective.fit.l1();
    double l2 = objective.fit.l2();
    if (domain instanceof Domain.Simplex) {
      // Any multiplier of Σx = 1 gives a true bound, and the one at the minimiser gives the best.
      double least = Arrays.stream(gradient).min().orElseThrow();
      double[] x = Arrays.stream(gradient).map(g -> (least - g) / l2).toArray();
      domain.project(x);
      double rise = l2 * Norm.MAX.of(x);
      return l1
          + least
          + rise
          - Arrays.stream(gradient).map(g -> Math.pow(Math.max(0, rise - (g - least)), 2)).sum()
              / (2 * l2);
    }
    double[] excess = Arrays.stream(gradient).map(g -> Math.max(0, Math.abs(g) - l1)).toArray();
    double[] x = Arrays.stream(excess).map(pull -> pull / l2).toArray();
    domain.project(x);
    return l2 / 2 * Vectors.dot(x, x) - Vectors.dot(excess, x);
  }

  /** Shrinks the slopes until the l1 term outweighs them, which puts the model's minimum at 0. */
  private double withinL1(double[] slopes, double[] gradient) {
    Vectors.scale(slopes, Math.min(1, objective.fit.l1() / Norm.MAX.of(gradient)));
    return intercept(slopes);
  }

  /** With no constraint only a level model has a minimum, so move the slopes until it is level. */
  private double level(double[] start, double[] near) {
    SparseRows rows = objective.rows;
    double[] columnSquares = gram.diagonal(rows.ones());
    double[] slopes = start;
    for (int correction = 0; correction <= MOST_CORRECTIONS; correction++) {
      double[] gradient = objective.meanOfRows(slopes);
      double meanSquare = Vectors.dot(slopes, slopes) / slopes.length;
      if (IntStream.range(0, near.length)
          .allMatch(
              k ->
                  Math.abs(gradient[k])
                      <= ROUNDING * Math.sqrt(columnSquares[k]) * Math.sqrt(meanSquare))) {
        return intercept(slopes)
            - IntStream.range(0, near.length)
                .mapToDouble(k -> Math.abs(gradient[k] * near[k]))
                .sum();
      }
      double[] room =
          Arrays.stream(slopes)
              .map(Math::abs)
              .map(p -> objective.loss == Loss.SQUARES ? 1 : p * (1 - p))
              .toArray();
      double[] change =
          rows.times(
              gram.solver(objective.weighted(room), new double[near.length]).apply(gradient));
      for (int row = 0; row < change.length; row++) {
        slopes[row] -= room[row] * change[row];
      }
      slopes = attainable(slopes);
    }
    return Double.NEGATIVE_INFINITY;
  }

  private double[] attainable(double[] slopes) {
    return IntStream.range(0, slopes.length)
        .mapToDouble(row -> objective.loss.attainable(slopes[row], objective.labels[row]))
        .toArray();
  }

  private double intercept(double[] slopes) {
    double[] labels = objective.labels;
    return objective.mean(
        row ->
            fromOrigin
                ? -Math.pow(slopes[row] + labels[row], 2) / 2
                : objective.loss.tangentAtZero(slopes[row], labels[row]));
  }
}
