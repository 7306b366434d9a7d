package io.samd.core.data;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Upper bounds, over the whole domain, for the loss of one node's rows. */
final class RowConstants {
  final Objective objective;
  private final MirrorMap mirror;
  private final Gram gram;
  private final double[] minimizer;
  private final double[] lengths;
  private final double[] dualLengths;
  private double largestEigenvalue = Double.NaN;

  /** The mirror map's norm must be ℓp with p ≤ 2, whose dual is at most the Euclidean norm. */
  RowConstants(Objective objective, MirrorMap mirror, double[] minimizer) {
    this.objective = objective;
    this.mirror = mirror;
    this.minimizer = minimizer;
    gram = new Gram(objective.rows);
    lengths = objective.rows.lengths(Norm.EUCLIDEAN);
    dualLengths = mirror.norm().p() == 2 ? lengths : objective.rows.lengths(mirror.norm().dual());
  }

  double smoothness() {
    return objective.loss == Loss.HINGE ? 0 : objective.loss.curvature(0) * largestMeanSquare();
  }

  /** A mean of rows with slopes up to 1 is no longer than their mean length, nor than this root. */
  double longestClassifierGradient() {
    return Math.min(
        Math.sqrt(largestMeanSquare()), Arrays.stream(dualLengths).average().orElseThrow());
  }

  /** The same in the Euclidean norm. */
  double longestEuclideanGradient() {
    return Math.min(Math.sqrt(largestEigenvalue()), Arrays.stream(lengths).average().orElseThrow());
  }

  /** The root of the second moment of a sample's gradient, which bounds its Euclidean variance. */
  double euclideanNoise() {
    double noise = rootMeanSquare(steepestSlopes(), lengths);
    if (objective.loss != Loss.SQUARES || !mirror.domain().bounded()) {
      return noise;
    }
    // The rows cannot all have their worst x at once: split a·x − y by Minkowski's inequality.
    double[] squared = Arrays.stream(lengths).map(length -> length * length).toArray();
    return Math.min(
        noise,
        radius(mirror) * Math.sqrt(gram.largestEigenvalue(squared))
            + rootMeanSquare(objective.labels, lengths));
  }

  /** In any norm a variance is at most four times the second moment. */
  double dualNoise() {
    return 2 * rootMeanSquare(steepestSlopes(), dualLengths);
  }

  /** A lower bound on the loss's Euclidean curvature, from each row's flattest point. */
  double leastCurvature() {
    if (objective.loss != Loss.SQUARES && !mirror.domain().bounded()) {
      return 0;
    }
    return gram.smallestEigenvalue(Arrays.stream(reach()).map(objective.loss::curvature).toArray());
  }

  /** The mean of each row's largest loss on a bounded domain. */
  double largestLoss() {
    double[] reach = reach();
    double[] labels = objective.labels;
    return objective.mean(
        row ->
            Math.max(
                objective.loss.value(reach[row], labels[row]),
                objective.loss.value(-reach[row], labels[row])));
  }

  /** The largest Euclidean length of a point of the domain. */
  static double radius(MirrorMap mirror) {
    return mirror.domain() instanceof Domain.Simplex
        ? 1
        : mirror.domain().diameter(Norm.EUCLIDEAN, mirror.dimension()) / 2;
  }

  /** λ, that of the mean of aaᵀ. */
  double largestEigenvalue() {
    if (Double.isNaN(largestEigenvalue)) {
      largestEigenvalue = gram.largestEigenvalue(objective.rows.ones());
    }
    return largestEigenvalue;
  }

  /**
   * The most that the mean of (a·v)² can be for ‖v‖ ≤ 1: exact for p = 1 and 2, and by Riesz–Thorin
   * between.
   */
  private double largestMeanSquare() {
    double towardOne = 2 / mirror.norm().p() - 1;
    double atTwo = towardOne == 1 ? 1 : largestEigenvalue();
    return Math.pow(Norm.MAX.of(gram.diagonal(objective.rows.ones())), towardOne)
        * Math.pow(atTwo, 1 - towardOne);
  }

  /**
   * Each row's steepest slope on the domain. Least squares on all of ℝⁿ has none, and gets the one
   * within ‖x*‖₂ of x*.
   */
  private double[] steepestSlopes() {
    SparseRows rows = objective.rows;
    boolean bounded = mirror.domain().bounded();
    if (!bounded && objective.loss != Loss.SQUARES) {
      return rows.ones();
    }
    double[] centres = bounded ? new double[rows.size()] : rows.times(minimizer);
    double[] reach = reach();
    return IntStream.range(0, reach.length)
        .mapToDouble(
            row ->
                Math.max(
                    Math.abs(
                        objective.loss.slope(centres[row] - reach[row], objective.labels[row])),
                    Math.abs(
                        objective.loss.slope(centres[row] + reach[row], objective.labels[row]))))
        .toArray();
  }

  /** Each row's largest |a·x| on the domain, or for ‖x‖₂ ≤ ‖x*‖₂ where there is none. */
  private double[] reach() {
    Domain domain = mirror.domain();
    if (domain instanceof Domain.Simplex) {
      return objective.rows.lengths(Norm.MAX);
    }
    double[] reach =
        domain instanceof Domain.Box ? objective.rows.lengths(Norm.ONE) : lengths.clone();
    Vectors.scale(
        reach,
        domain instanceof Domain.Box box
            ? box.halfWidth()
            : domain instanceof Domain.Ball ball ? ball.radius() : Norm.EUCLIDEAN.of(minimizer));
    return reach;
  }

  private static double rootMeanSquare(double[] factors, double[] lengths) {
    return Math.sqrt(
        IntStream.range(0, lengths.length)
            .mapToDouble(row -> Math.pow(factors[row] * lengths[row], 2))
            .average()
            .orElseThrow());
  }
}
