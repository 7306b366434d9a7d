package io.samd.core.geometry;

import io.samd.core.InputException;
import java.util.Arrays;

/** The built-in mirror maps. */
public final class MirrorMaps {
  private MirrorMaps() {}

  /** ω = ½‖x‖², whose prox mapping is a projected gradient step. */
  public static MirrorMap euclidean(Domain domain, int dimension) {
    return new EuclideanMap(domain, positive(dimension));
  }

  /** ω = Σ x[k] ln x[k] on the simplex. Its prox mapping is not 1-Lipschitz. */
  public static MirrorMap entropy(int dimension) {
    return new EntropyMap(positive(dimension));
  }

  /** ω = ½‖x‖ₚ² for 1 &lt; p ≤ 2. Below p = 2 its prox mapping is not 1-Lipschitz. */
  public static MirrorMap pNorm(Domain domain, int dimension, double p) {
    if (!(p > 1 && p <= 2)) {
      throw new InputException(
          "the p-norm mirror map needs 1 < p ≤ 2, where it is strongly convex, not p = " + p);
    }
    return p == 2
        ? euclidean(domain, dimension)
        : new PNormMap(domain, positive(dimension), new Norm(p));
  }

  /** Whether this is the built-in ω = ½‖x‖². */
  public static boolean isEuclidean(MirrorMap mirror) {
    return mirror instanceof EuclideanMap;
  }

  /** x(1) for any ω that is a function of a symmetric norm. */
  static double[] nearestToOrigin(MirrorMap mirror) {
    double[] x = new double[mirror.dimension()];
    mirror.domain().project(x);
    return x;
  }

  /** D for ω = ½‖x‖ₚ² with p ≤ 2, which peaks along the diagonal or at a vertex of the simplex. */
  static double normRadius(MirrorMap mirror) {
    if (!mirror.domain().bounded()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] diagonal = new double[mirror.dimension()];
    Arrays.fill(diagonal, 1);
    return Math.sqrt(
        mirror.value(mirror.domain().farthest(diagonal)) - mirror.value(mirror.start()));
  }

  private static int positive(int dimension) {
    if (dimension < 1) {
      throw new InputException("a problem needs at least one coordinate");
    }
    return dimension;
  }
}
