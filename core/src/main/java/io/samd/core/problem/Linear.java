package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Vectors;

/**
 * ψ(x) = ⟨slopes, x⟩, less its least value on a bounded domain. Its pull does not fade near the
 * optimum, so it comes closer to the bounds for a bounded domain than any quadratic.
 */
@Internal
public final class Linear extends SeparableProblem {
  private static final long serialVersionUID = 1L;

  private final double[] slopes;
  private final double[] minimizer;

  private Linear(MirrorMap mirror, double[] slopes, double noise) {
    super(mirror, 0, noise);
    this.slopes = slopes;
    double[] downhill = slopes.clone();
    Vectors.scale(downhill, -1);
    this.minimizer = mirror.domain().farthest(downhill);
  }

  public static Linear of(MirrorMap mirror, double[] slopes, double noise) {
    if (slopes.length != mirror.dimension()) {
      throw new InputException(
          "a linear problem in %s dimensions cannot have %s slopes"
              .formatted(mirror.dimension(), slopes.length));
    }
    if (!mirror.domain().bounded()) {
      throw new InputException(
          "a linear problem has no minimum on an unbounded domain; give a domain, such as {ball: 1}");
    }
    Parameters.requireFinite("the slopes", slopes);
    return new Linear(mirror, slopes.clone(), noise);
  }

  @Override
  double slope(int k, double at) {
    return slopes[k];
  }

  @Override
  double rise(int k, double from, double to) {
    return slopes[k] * (to - from);
  }

  @Override
  public double value(double[] x) {
    return rise(minimizer, x);
  }

  @Override
  public double[] minimizer() {
    return minimizer.clone();
  }
}
