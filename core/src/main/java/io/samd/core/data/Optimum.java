package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.Norm;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The minimiser of a data set's ψ, with a duality gap as the certificate. Newton's method, unlike a
 * first-order method, takes the hinge and is not slowed by columns of very different sizes.
 */
final class Optimum {
  private static final double TOLERANCE = 1e-10;

  private static final double ROUNDING = 1e-13;

  private static final double LEAST_BARRIER = 1e-16;
  private static final int STEPS_A_STAGE = 40;
  private static final int STEPS_TO_SETTLE = 100;
  private static final String WAYS_OUT =
      "; give a domain such as {ball: 10}, or an l1 or l2 weight";

  private final Objective objective;
  private final Domain domain;
  private final Gram gram;
  private double scale;
  private double[] x;
  private double[] best;
  private double upper;
  private double lower;
  private double mu;

  /** Whether values are counted from ψ(0), and not from 0. */
  private boolean fromOrigin;

  /** The rounding in the two sums that make the duality gap. */
  private double rounding;

  private Optimum(Objective objective, Domain domain, Gram gram) {
    this.objective = objective;
    this.domain = domain;
    this.gram = gram;
    x = new double[objective.rows.columns()];
    domain.project(x);
    best = x;
    upper = objective.value(x);
    // The centre of the simplex can be far worse than the origin, which shows the labels' own size.
    double atOrigin = objective.value(new double[x.length]);
    scale = atOrigin > 0 ? Math.min(upper, atOrigin) : upper;
    mu = upper / 10;
    rounding = rounding(x);
  }

  /** {@code features} names the columns, for the message that refuses separable data. */
  static Optimum of(Objective objective, Domain domain, Gram gram, IntFunction<String> features) {
    Optimum optimum = new Optimum(objective, domain, gram);
    if (objective.loss == Loss.LOGISTIC && !domain.bounded() && !objective.fit.penalized()) {
      optimum.refuseOneSidedColumns(features);
      optimum.settleOrRefuse();
    }
    optimum.followBarriers();
    if (objective.loss == Loss.SQUARES) {
      optimum.refineFromOrigin();
    }
    return optimum;
  }

  double[] point() {
    return best.clone();
  }

  /** ψ at the point. */
  double value() {
    return objective.value(best);
  }

  /** How far the exact ψ at the point may lie above ψ*. */
  double error() {
    return Math.max(0, upper - lower) + rounding;
  }

  /**
   * Where the model explains little of large labels, ψ* dwarfs every gap and takes their digits.
   * Counting from ψ(0) leaves the labels' squares out of both sums.
   */
  private void refineFromOrigin() {
    double size = sizeFromOrigin(best);
    if (100 * size < upper) {
      fromOrigin = true;
      lower = -objective.value(new double[x.length]) * (1 + ROUNDING);
      upper = valueAt(best);
      rounding = rounding(best);
      scale = size;
      mu *= 10;
      followBarriers();
    }
  }

  private double valueAt(double[] point) {
    if (!fromOrigin) {
      return objective.value(point);
    }
    double[] t = objective.rows.times(point);
    return objective.mean(row -> t[row] * (t[row] / 2 - objective.labels[row]))
        + objective.fit.penalty(point);
  }

  /** The size of the terms of ψ − ψ(0), with room for the dual's rounding across the domain. */
  private double sizeFromOrigin(double[] point) {
    double[] reach =
        objective
            .rows
            .map(Math::abs)
            .times(
                Arrays.stream(point)
                    .map(
                        value ->
                            Math.abs(value)
                                + (domain.bounded() ? 1e-2 * domain.diameter(Norm.MAX, 2) : 0))
                    .toArray());
    return objective.mean(row -> reach[row] * (reach[row] / 2 + Math.abs(objective.labels[row])))
        + objective.fit.penalty(point);
  }

  private double rounding(double[] point) {
    if (fromOrigin) {
      return ROUNDING / 10 * sizeFromOrigin(point);
    }
    if (objective.loss != Loss.SQUARES) {
      return ROUNDING * upper;
    }
    // A residual that is small beside its label has lost digits.
    double[] residuals = objective.slopes(point);
    return Math.max(
        ROUNDING * upper,
        ROUNDING / 100 * objective.mean(row -> Math.abs(residuals[row] * objective.labels[row])));
  }

  private boolean certified() {
    double aim = TOLERANCE * (fromOrigin ? Math.abs(upper) : Math.max(upper, 1e-4 * scale));
    return error() <= Math.max(aim, 2 * rounding);
  }

  private void followBarriers() {
    DualBound dual = new DualBound(objective, domain, gram, fromOrigin);
    int terms = Math.max(objective.loss == Loss.HINGE ? objective.labels.length : 1, x.length);
    for (;
        mu > Math.max(LEAST_BARRIER * scale, 1e-100) && !certified() && withinEffort();
        mu /= 10) {
      BarrierObjective barrier = new BarrierObjective(objective, domain, gram, mu);
      BarrierObjective.Step step;
      int steps = 0;
      boolean moved;
      do {
        step = barrier.step(x);
        moved = !Arrays.equals(x, step.point());
        x = step.point();
      } while (moved
          && step.decrement() > 0.1 * mu / terms
          && ++steps < STEPS_A_STAGE
          && withinEffort());
      double[] feasible = x.clone();
      domain.project(feasible);
      double value = valueAt(feasible);
      if (value < upper) {
        upper = value;
        best = feasible;
        rounding = rounding(best);
      }
      double bound = dual.from(step.slopes(), x);
      lower = bound > lower ? bound : lower;
    }
  }

  /** Wide data is solved by iteration; when the effort is spent, the error reached is reported. */
  private boolean withinEffort() {
    return gram.products() < 3000 + 2e9 / (objective.rows.stored() + 4.0 * x.length);
  }

  private void refuseOneSidedColumns(IntFunction<String> features) {
    int[] sides = new int[x.length];
    for (int row = 0; row < objective.labels.length; row++) {
      double y = objective.labels[row];
      objective.rows.visit(row, (column, value) -> sides[column] |= y * value > 0 ? 1 : 2);
    }
    for (int column = 0; column < sides.length; column++) {
      if (sides[column] == 1 || sides[column] == 2) {
        throw separable(" (" + features.apply(column) + " alone tells the class of some rows)");
      }
    }
  }

  /**
   * Newton's steps either shrink to nothing at an optimum, or line up with a direction that harms
   * no row.
   */
  private void settleOrRefuse() {
    BarrierObjective plain = new BarrierObjective(objective, domain, gram, 1);
    for (int steps = 0; steps < STEPS_TO_SETTLE && withinEffort(); steps++) {
      BarrierObjective.Step step = plain.step(x);
      x = step.point();
      if (Norm.MAX.of(step.change()) < 1e-5) {
        return;
      }
      if (separates(step.change()) || separates(objective.rows.times(x))) {
        throw separable("");
      }
    }
    throw new InputException(
        "no optimum was found on an unbounded domain: the classes are separable or nearly so, or columns nearly repeat each other"
            + WAYS_OUT);
  }

  private boolean separates(double[] predictions) {
    DoubleSummaryStatistics margins =
        IntStream.range(0, predictions.length)
            .mapToDouble(row -> objective.labels[row] * predictions[row])
            .summaryStatistics();
    return margins.getMax() > 0.1 && margins.getMin() >= -1e-10;
  }

  private static InputException separable(String evidence) {
    return new InputException(
        "the data is separable"
            + evidence
            + ", so on an unbounded domain the logistic loss falls for ever and has no optimum"
            + WAYS_OUT);
  }
}
