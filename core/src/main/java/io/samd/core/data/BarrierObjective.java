package io.samd.core.data;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * ψ with its kinks and its constraints replaced by logarithmic barriers of total weight about μ,
 * and Newton's method on it (Boyd and Vandenberghe, Convex Optimization, chapter 11).
 */
final class BarrierObjective {
  private final Objective objective;
  private final Domain domain;
  private final Gram gram;
  private final double mu;
  private final double share;
  private final double leak;

  BarrierObjective(Objective objective, Domain domain, Gram gram, double mu) {
    this.objective = objective;
    this.domain = domain;
    this.gram = gram;
    this.mu = mu;
    share = mu / objective.rows.columns();
    // Where the hinge is flat for ever, its barrier would push x to infinity without a slight rise.
    leak = domain.bounded() || objective.fit.penalized() ? 0 : mu;
  }

  /**
   * @param change what the full step adds to each row's prediction
   * @param slopes each row's slope after the full step, to first order: nearly the best for a
   *     {@link DualBound}
   * @param decrement twice the decrease that the full step predicts
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Step(double[] point, double[] change, double[] slopes, double decrement) {}

  Step step(double[] x) {
    double[] predictions = objective.rows.times(x);
    double[] slopes = new double[predictions.length];
    double[] weights = new double[predictions.length];
    Arrays.setAll(slopes, row -> slope(predictions[row], objective.labels[row]));
    Arrays.setAll(weights, row -> curvature(predictions[row], objective.labels[row]));
    double[] gradient = objective.meanOfRows(slopes);
    Vectors.addScaled(gradient, 1, penaltyGradient(x));
    double[] direction =
        direction(x, gradient, gram.solver(objective.weighted(weights), penaltyCurvature(x)));
    double[] change = objective.rows.times(direction);
    Arrays.setAll(slopes, row -> slopes[row] + weights[row] * change[row]);
    return new Step(
        moved(x, length(x, direction, predictions, change), direction),
        change,
        slopes,
        -Vectors.dot(gradient, direction));
  }

  /**
   * The ball adds a term of rank one to the Hessian, and the simplex's equation is that term's
   * limit.
   */
  private double[] direction(double[] x, double[] gradient, UnaryOperator<double[]> solver) {
    double[] normal = x.clone();
    double give = 0;
    if (domain instanceof Domain.Simplex) {
      // Only differences of the gradient matter here, and they are small beside its mean.
      double mean = Vectors.dot(x, gradient);
      Arrays.fill(normal, 1);
      Vectors.addScaled(gradient, -mean, normal);
    } else if (domain instanceof Domain.Ball ball) {
      give = Math.pow(slack(ball, x), 2) / (4 * mu);
    }
    double[] direction = solver.apply(gradient);
    if (domain instanceof Domain.Simplex || domain instanceof Domain.Ball) {
      double[] across = solver.apply(normal);
      Vectors.addScaled(
          direction,
          -Vectors.dot(normal, direction) / (give + Vectors.dot(normal, across)),
          across);
    }
    Vectors.scale(direction, -1);
    return direction;
  }

  /** Goes by the derivative, which keeps its digits where differences of values have none. */
  private double length(double[] x, double[] direction, double[] predictions, double[] change) {
    double low = 0;
    double high = 1;
    double length = 1;
    for (int trial = 0; trial < 60 && high - low > 0.02 * high; trial++) {
      double[] point = moved(x, length, direction);
      double derivative = Double.POSITIVE_INFINITY;
      if (inside(point)) {
        derivative = Vectors.dot(penaltyGradient(point), direction);
        for (int row = 0; row < change.length; row++) {
          derivative +=
              slope(predictions[row] + length * change[row], objective.labels[row])
                  * change[row]
                  * objective.weights[row]
                  / change.length;
        }
      }
      if (derivative <= 0) {
        low = length;
      } else {
        high = length;
      }
      length = (low + high) / 2;
    }
    return low;
  }

  private static double[] moved(double[] x, double length, double[] direction) {
    double[] point = x.clone();
    if (length > 0) {
      Vectors.addScaled(point, length, direction);
    }
    return point;
  }

  private double slope(double t, double y) {
    return objective.loss == Loss.HINGE
        ? -y * ((1 + leak) * (1 + softSign(1 - y * t, mu)) / 2 - leak)
        : objective.loss.slope(t, y);
  }

  private double curvature(double t, double y) {
    return objective.loss == Loss.HINGE
        ? (1 + leak) * softSignSlope(1 - y * t, mu) / 2
        : objective.loss.curvature(t);
  }

  private boolean inside(double[] x) {
    if (domain instanceof Domain.Ball ball) {
      return slack(ball, x) > 0;
    }
    if (domain instanceof Domain.Box box) {
      return Norm.MAX.of(x) < box.halfWidth();
    }
    return !domain.bounded() || Arrays.stream(x).allMatch(value -> value > 0);
  }

  private double[] penaltyGradient(double[] x) {
    double l1 = objective.fit.l1();
    double pull = domain instanceof Domain.Ball ball ? 2 * mu / slack(ball, x) : 0;
    double[] gradient = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      gradient[k] = pull * x[k] + (l1 > 0 ? l1 * softSign(l1 * x[k], share) : 0);
      if (domain instanceof Domain.Box box) {
        gradient[k] += share / (box.halfWidth() - x[k]) - share / (box.halfWidth() + x[k]);
      } else if (domain instanceof Domain.Simplex) {
        gradient[k] = -share / x[k];
      }
      gradient[k] += objective.fit.l2() * x[k];
    }
    return gradient;
  }

  /** The diagonal part of the Hessian. On the simplex the l1 term is constant. */
  private double[] penaltyCurvature(double[] x) {
    double l1 = objective.fit.l1();
    double pull = domain instanceof Domain.Ball ball ? 2 * mu / slack(ball, x) : 0;
    double[] curvature = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      curvature[k] = pull + (l1 > 0 ? l1 * l1 * softSignSlope(l1 * x[k], share) : 0);
      if (domain instanceof Domain.Box box) {
        curvature[k] +=
            share / Math.pow(box.halfWidth() - x[k], 2)
                + share / Math.pow(box.halfWidth() + x[k], 2);
      } else if (domain instanceof Domain.Simplex) {
        curvature[k] = share / (x[k] * x[k]);
      }
      curvature[k] += objective.fit.l2();
    }
    return curvature;
  }

  private static double slack(Domain.Ball ball, double[] x) {
    return ball.radius() * ball.radius() - Vectors.dot(x, x);
  }

  /** The derivative of |u| once its epigraph's barrier is minimised out. */
  private static double softSign(double u, double weight) {
    return u / (2 * weight + Math.sqrt(4 * weight * weight + u * u));
  }

  private static double softSignSlope(double u, double weight) {
    double root = Math.sqrt(4 * weight * weight + u * u);
    return 2 * weight / root / (2 * weight + root);
  }
}
