package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.verify.search.Genes;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Two points x and x′ of a domain, and two dual vectors y and y′: what a claim about all points is
 * tried on.
 */
@Internal
public final class Probe {
  private static final int SCALES = 6;
  private static final int MOST_SHOWN = 6;

  final double[] x;
  final double[] x2;
  final double[] y;
  final double[] y2;

  Probe(double[] x, double[] x2, double[] y, double[] y2) {
    this.x = x;
    this.x2 = x2;
    this.y = y;
    this.y2 = y2;
  }

  public static int genes(MirrorMap mirror) {
    return SCALES + 4 * mirror.dimension();
  }

  /**
   * Reaches pairs that are very close, and points very near the boundary, but not on it, where ∇ω
   * may not exist.
   */
  static Probe of(MirrorMap mirror, Genes genes) {
    double[] x = inside(mirror, genes, 0);
    double[] x2 = inside(mirror, genes, 1);
    Vectors.blend(x2, 1 - genes.fraction(2, 5), x, x2);
    double length = reach(mirror) * genes.scale(3, 2);
    double[] y = vector(mirror, genes, 2, length);
    double[] y2 = vector(mirror, genes, 3, length * genes.fraction(4, 6));
    Vectors.addScaled(y2, 1, y);
    return new Probe(x, x2, y, y2);
  }

  public static double[] point(MirrorMap mirror, Genes genes) {
    return inside(mirror, genes, 0);
  }

  private static double[] inside(MirrorMap mirror, Genes genes, int which) {
    double[] start = mirror.start();
    double[] point =
        vector(
            mirror,
            genes,
            which,
            reach(mirror) * genes.scale(which, mirror.domain().bounded() ? 1.5 : 3));
    Vectors.addScaled(point, 1, start);
    mirror.domain().project(point);
    Vectors.blend(point, genes.fraction(5, 8) / 2, start, point);
    return point;
  }

  private static double[] vector(MirrorMap mirror, Genes genes, int which, double length) {
    double[] vector = new double[mirror.dimension()];
    Arrays.setAll(vector, k -> length * genes.signed(SCALES + which * vector.length + k));
    return vector;
  }

  private static double reach(MirrorMap mirror) {
    return mirror.domain().bounded() ? mirror.domain().diameter(Norm.MAX, mirror.dimension()) : 1;
  }

  static String show(double[] point) {
    return Arrays.stream(point)
        .limit(MOST_SHOWN)
        .mapToObj(
            value ->
                Double.isFinite(value)
                    ? Numbers.digits(value, 9).replace(",", "")
                    : Double.toString(value))
        .collect(Collectors.joining(", ", "(", point.length > MOST_SHOWN ? ", …)" : ")"));
  }
}
