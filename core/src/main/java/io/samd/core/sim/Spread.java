package io.samd.core.sim;

import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;

/**
 * The diameter of a set of points, exactly, skipping the pairs that the triangle inequality rules
 * out.
 */
final class Spread {
  private Spread() {}

  static double of(double[][] points, Norm norm) {
    double[] centre = new double[points[0].length];
    double[] first = points[0];
    // Measured from the first point, so that equal points are at exactly 0 from their centre.
    for (double[] point : points) {
      for (int k = 0; k < centre.length; k++) {
        centre[k] += (point[k] - first[k]) / points.length;
      }
    }
    Vectors.addScaled(centre, 1, first);
    double[] reach = new double[points.length];
    Arrays.setAll(reach, i -> distance(points[i], centre, norm));
    int outermost = 0;
    for (int i = 0; i < reach.length; i++) {
      if (!Double.isFinite(reach[i])) {
        return Double.POSITIVE_INFINITY;
      }
      outermost = reach[i] > reach[outermost] ? i : outermost;
    }
    double largest = 0;
    for (double[] point : points) {
      largest = Math.max(largest, distance(point, points[outermost], norm));
    }
    int[] rim = new int[points.length];
    int size = 0;
    for (int i = 0; i < points.length; i++) {
      if (reach[i] + reach[outermost] > largest) {
        for (int j = 0; j < size; j++) {
          if (reach[i] + reach[rim[j]] > largest) {
            largest = Math.max(largest, distance(points[i], points[rim[j]], norm));
          }
        }
        rim[size++] = i;
      }
    }
    return largest;
  }

  private static double distance(double[] x, double[] y, Norm norm) {
    if (norm.p() != 2) {
      return norm.distance(x, y);
    }
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += (x[k] - y[k]) * (x[k] - y[k]);
    }
    return Math.sqrt(sum);
  }
}
