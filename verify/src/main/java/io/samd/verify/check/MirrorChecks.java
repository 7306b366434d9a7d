package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.search.Genes;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** What the analysis asks of a mirror map. */
@Internal
public final class MirrorChecks {
  /**
   * A prox mapping may be the result of a root search, so it gets more room than plain arithmetic
   * needs.
   */
  private static final double PROX_ROUNDING = 1e-9;

  private static final double ROUNDING = 1e-13;

  private static final double STEP_DECADES = 6;

  private MirrorChecks() {}

  /** With the dual norm on y − y′, as the proofs use it. */
  public static PointwiseClaim proxLipschitz(MirrorMap mirror) {
    Norm norm = mirror.norm();
    return new PointwiseClaim(
        mirror,
        4,
        (at, tolerance) ->
            Sides.exact(
                norm.distance(prox(mirror, at.x, at.y), prox(mirror, at.x2, at.y2))
                    - Math.max(PROX_ROUNDING, tolerance)
                        * (norm.of(at.x)
                            + norm.of(at.x2)
                            + norm.dual().of(at.y)
                            + norm.dual().of(at.y2)),
                norm.distance(at.x, at.x2) + norm.dual().distance(at.y, at.y2)));
  }

  public static PointwiseClaim strongConvexity(MirrorMap mirror, double modulus) {
    Norm norm = mirror.norm();
    return new PointwiseClaim(
        mirror,
        2,
        (at, tolerance) -> {
          double[] first = mirror.gradient(at.x);
          double[] second = mirror.gradient(at.x2);
          double distance = norm.distance(at.x, at.x2);
          double allowance =
              Math.max(ROUNDING, tolerance)
                  * (norm.dual().of(first) + norm.dual().of(second))
                  * distance;
          return Sides.exact(
              modulus * distance * distance - allowance,
              Vectors.dot(Vectors.difference(first, second), Vectors.difference(at.x, at.x2)));
        });
  }

  /** ω is convex, so it is largest at an extreme point. */
  public static PointwiseClaim radius(MirrorMap mirror, double radius) {
    double least = mirror.value(mirror.start());
    return new PointwiseClaim(
        mirror,
        1,
        (at, tolerance) ->
            Sides.exact(
                mirror.value(at.x)
                    - least
                    - Math.max(ROUNDING, tolerance) * (Math.abs(least) + radius * radius),
                radius * radius),
        at -> new Probe(mirror.domain().farthest(at.y), at.x2, at.y, at.y2));
  }

  /** On an unbounded domain D² stands for the prox function from x(1) to x*. */
  public static Outcome distanceToOptimum(MirrorMap mirror, double[] minimizer, double radius) {
    double[] start = mirror.start();
    double divergence =
        mirror.value(minimizer)
            - mirror.value(start)
            - Vectors.dot(mirror.gradient(start), Vectors.difference(minimizer, start));
    return Outcome.exact(
        Sides.exact(divergence * (1 - ROUNDING), radius * radius),
        "X is unbounded, and from x(1) to x* the prox function is");
  }

  /**
   * The prox mapping lands in X, and no point on the way to another does better on its objective.
   * The start is the same for ω alone. The ratio is the shortfall over its allowance for rounding.
   */
  public static PointwiseClaim proxMapping(MirrorMap mirror) {
    double[] start = mirror.start();
    double[] level = new double[start.length];
    return new PointwiseClaim(
        mirror,
        3,
        (at, tolerance) -> {
          double[] tilt = Vectors.difference(at.y, mirror.gradient(at.x));
          Sides ofProx = shortfall(mirror, tilt, prox(mirror, at.x, at.y), at.x2, tolerance);
          Sides ofStart = shortfall(mirror, level, start, at.x2, tolerance);
          return ofProx.ratio() >= ofStart.ratio() ? ofProx : ofStart;
        });
  }

  /**
   * How far {@code claimed} is from minimising ⟨tilt, z⟩ + ω(z) over X, judged on the way to {@code
   * other}.
   */
  private static Sides shortfall(
      MirrorMap mirror, double[] tilt, double[] claimed, double[] other, double tolerance) {
    double size = mirror.norm().of(claimed) + mirror.norm().of(other);
    double[] projected = claimed.clone();
    mirror.domain().project(projected);
    Sides outside =
        Sides.exact(
            mirror.norm().distance(projected, claimed), Math.max(PROX_ROUNDING, tolerance) * size);
    if (outside.ratio() > 1) {
      return outside;
    }
    double omega = mirror.value(claimed);
    double gain = 0;
    for (double share = 1; share > 1e-4; share /= 4) {
      double[] between = claimed.clone();
      Vectors.blend(between, share, other, between);
      gain =
          Math.max(
              gain,
              omega
                  - mirror.value(between)
                  + Vectors.dot(tilt, Vectors.difference(claimed, between)));
    }
    return Sides.exact(
        gain,
        Math.max(PROX_ROUNDING, tolerance)
            * (Math.abs(omega)
                + Math.abs(mirror.value(other))
                + mirror.norm().dual().of(tilt) * size));
  }

  /** The other checks give the prox mapping a step of 1. This one gives it steps of every size. */
  public static Outcome step(
      MirrorMap mirror, double tolerance, int probes, RandomGenerator random) {
    Sides worst = Sides.exact(0, 0);
    for (int tried = 0; tried < probes; tried++) {
      Probe at = Probe.of(mirror, Genes.random(Probe.genes(mirror), random));
      double step =
          Math.pow(10, STEP_DECADES * (double) tried / probes * random.nextDouble(-1, 1)) / 2;
      double[] direction = Arrays.stream(at.y).map(value -> value / step).toArray();
      double[] expected = prox(mirror, at.x, at.y);
      double[] actual = at.x.clone();
      mirror.prox(actual, step, direction.clone());
      double size = Norm.MAX.of(at.x) + Norm.MAX.of(at.y) + Norm.MAX.of(expected);
      Sides sides =
          Sides.exact(
              Norm.MAX.distance(expected, actual), Math.max(100 * PROX_ROUNDING, tolerance) * size);
      if (sides.ratio() > 1) {
        return Outcome.exact(
            sides,
            "At x = %s, γ = %s and y = %s, it should be %s but is %s. The distance is"
                .formatted(
                    Probe.show(at.x),
                    Numbers.digits(step, 9),
                    Probe.show(direction),
                    Probe.show(expected),
                    Probe.show(actual)));
      }
      worst = sides.ratio() >= worst.ratio() ? sides : worst;
    }
    return Outcome.exact(
        worst,
        "It held at all "
            + probes
            + " probes, with steps from about 1e-6 to 1e6. The tightest gave");
  }

  private static double[] prox(MirrorMap mirror, double[] x, double[] y) {
    double[] z = x.clone();
    mirror.prox(z, 1, y.clone());
    return z;
  }
}
