package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Problem;
import io.samd.verify.decide.Sides;
import java.util.function.UnaryOperator;

/** What the analysis asks of ψ = f + h. */
@Internal
public final class ObjectiveChecks {
  /** Values and gradients may come from quadrature or from long sums. */
  private static final double ROUNDING = 1e-10;

  private static final int POWER_STEPS = 3;

  private ObjectiveChecks() {}

  public static PointwiseClaim smoothness(
      MirrorMap mirror, UnaryOperator<double[]> gradient, double smoothness) {
    Norm norm = mirror.norm();
    double atStart = norm.dual().of(gradient.apply(mirror.start()));
    return new PointwiseClaim(
        mirror,
        2,
        (at, tolerance) -> {
          double[] first = gradient.apply(at.x);
          double allowance =
              Math.max(ROUNDING, tolerance)
                  * (atStart
                      + norm.dual().of(first)
                      + smoothness * (norm.of(at.x) + norm.of(at.x2)));
          return Sides.exact(
              norm.dual().distance(first, gradient.apply(at.x2)) - allowance,
              smoothness * norm.distance(at.x, at.x2));
        },
        at -> steepest(mirror, gradient, at));
  }

  /**
   * Turns x′ − x toward the largest curvature, which a random direction misses in many dimensions.
   */
  private static Probe steepest(MirrorMap mirror, UnaryOperator<double[]> gradient, Probe at) {
    double[] atX = gradient.apply(at.x);
    double distance = Norm.EUCLIDEAN.distance(at.x, at.x2);
    double[] other = at.x2;
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] change = Vectors.difference(gradient.apply(other), atX);
      double factor = distance / Norm.EUCLIDEAN.of(change);
      if (!Double.isFinite(factor)) {
        break;
      }
      other = at.x.clone();
      Vectors.addScaled(other, factor, change);
      mirror.domain().project(other);
    }
    return new Probe(at.x, other, at.y, at.y2);
  }

  public static PointwiseClaim subgradientBound(Problem problem, double lipschitz) {
    Norm dual = problem.mirror().norm().dual();
    return new PointwiseClaim(
        problem.mirror(),
        1,
        (at, tolerance) -> {
          double[] whole = problem.subgradient(at.x);
          double[] smooth = problem.smoothGradient(at.x);
          return Sides.exact(
              dual.distance(whole, smooth)
                  - Math.max(ROUNDING, tolerance) * (dual.of(whole) + dual.of(smooth)),
              lipschitz);
        });
  }

  /** The ratio is how far ψ falls below its tangent, over the allowance for rounding. */
  public static PointwiseClaim convexity(Problem problem) {
    Norm norm = problem.mirror().norm();
    double atStart = Math.abs(problem.value(problem.mirror().start()));
    return new PointwiseClaim(
        problem.mirror(),
        2,
        (at, tolerance) -> {
          double[] slope = problem.subgradient(at.x);
          double first = problem.value(at.x);
          double second = problem.value(at.x2);
          double size =
              atStart
                  + Math.abs(first)
                  + Math.abs(second)
                  + norm.dual().of(slope) * (norm.of(at.x) + norm.of(at.x2));
          return Sides.exact(
              first + Vectors.dot(slope, Vectors.difference(at.x2, at.x)) - second,
              Math.max(ROUNDING, tolerance) * size);
        });
  }
}
