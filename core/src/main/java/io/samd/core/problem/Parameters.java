package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.geometry.MirrorMap;
import java.util.Arrays;

/** Checks on the numbers that define a problem. */
final class Parameters {
  private Parameters() {}

  static void requireNonNegative(String what, double... values) {
    for (double value : values) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new InputException(what + " must be finite and 0 or more, not " + value);
      }
    }
  }

  static void requireFinite(String what, double[] values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(what + " must be finite, not " + Arrays.toString(values));
    }
  }

  /** One curvature and one coordinate of the optimum for each dimension. */
  static void requireBowl(String kind, MirrorMap mirror, double[] curvatures, double[] optimum) {
    if (curvatures.length != mirror.dimension() || optimum.length != mirror.dimension()) {
      throw new InputException(
          "%s in %s dimensions cannot have %s curvatures and an optimum of %s coordinates"
              .formatted(kind, mirror.dimension(), curvatures.length, optimum.length));
    }
    requireNonNegative("a curvature", curvatures);
    requireFinite("the optimum", optimum);
  }
}
