package io.samd.core.geometry;

import io.samd.core.InputException;
import java.io.Serializable;
import java.util.Arrays;

/** The closed convex set X, in any dimension. Balls and boxes are centred on the origin. */
public sealed interface Domain extends Serializable {
  /** Replaces x by the nearest point of the domain in the Euclidean norm. */
  void project(double[] x);

  /** A point of the domain that is farthest along {@code direction}. The domain must be bounded. */
  double[] farthest(double[] direction);

  /** The largest distance between two points of the domain. */
  double diameter(Norm norm, int dimension);

  /** Whether the diameter is finite. */
  default boolean bounded() {
    return !(this instanceof Unbounded);
  }

  /** All of ℝⁿ. */
  record Unbounded() implements Domain {
    @Override
    public void project(double[] x) {}

    @Override
    public double[] farthest(double[] direction) {
      throw new IllegalStateException("an unbounded domain has no farthest point");
    }

    @Override
    public double diameter(Norm norm, int dimension) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** ‖x‖₂ ≤ radius. */
  record Ball(double radius) implements Domain {
    /** The radius must be positive and finite. */
    public Ball {
      requirePositive("ball", radius);
    }

    @Override
    public void project(double[] x) {
      double squared = Vectors.dot(x, x);
      if (squared > radius * radius) {
        Vectors.scale(
            x, radius / (Double.isFinite(squared) ? Math.sqrt(squared) : Norm.EUCLIDEAN.of(x)));
      }
    }

    @Override
    public double[] farthest(double[] direction) {
      double length = Norm.EUCLIDEAN.of(direction);
      double[] point = new double[direction.length];
      Arrays.setAll(point, k -> length > 0 ? radius * (direction[k] / length) : 0);
      return point;
    }

    @Override
    public double diameter(Norm norm, int dimension) {
      return 2 * radius * Math.pow(dimension, Math.max(0, 1 / norm.p() - 0.5));
    }
  }

  /** |x[k]| ≤ halfWidth for every k. */
  record Box(double halfWidth) implements Domain {
    /** The half-width must be positive and finite. */
    public Box {
      requirePositive("box", halfWidth);
    }

    @Override
    public void project(double[] x) {
      for (int k = 0; k < x.length; k++) {
        x[k] = Math.max(-halfWidth, Math.min(halfWidth, x[k]));
      }
    }

    @Override
    public double[] farthest(double[] direction) {
      return Arrays.stream(direction).map(value -> Math.copySign(halfWidth, value)).toArray();
    }

    @Override
    public double diameter(Norm norm, int dimension) {
      return 2 * halfWidth * Math.pow(dimension, 1 / norm.p());
    }
  }

  /** x ≥ 0 and Σ x[k] = 1. */
  record Simplex() implements Domain {
    /** Michelot's method, which unlike sorting needs no scratch space. */
    @Override
    public void project(double[] x) {
      double largest = Double.NEGATIVE_INFINITY;
      for (double value : x) {
        largest = Math.max(largest, value);
      }
      for (int k = 0; k < x.length; k++) {
        x[k] -= largest;
      }
      double threshold = -1;
      for (int previous = x.length + 1; ; ) {
        double sum = 0;
        int kept = 0;
        for (double value : x) {
          if (value > threshold) {
            sum += value;
            kept++;
          }
        }
        if (kept >= previous) {
          break;
        }
        previous = kept;
        threshold = (sum - 1) / kept;
      }
      for (int k = 0; k < x.length; k++) {
        x[k] = Math.max(0, x[k] - threshold);
      }
    }

    @Override
    public double[] farthest(double[] direction) {
      int best = 0;
      for (int k = 1; k < direction.length; k++) {
        best = direction[k] > direction[best] ? k : best;
      }
      double[] vertex = new double[direction.length];
      vertex[best] = 1;
      return vertex;
    }

    @Override
    public double diameter(Norm norm, int dimension) {
      return dimension == 1 ? 0 : Math.pow(2, 1 / norm.p());
    }
  }

  private static void requirePositive(String shape, double size) {
    if (!(size > 0 && Double.isFinite(size))) {
      throw new InputException(
          "the size of a " + shape + " must be a positive number, not " + size);
    }
  }
}
