package io.samd.core.data;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Extent;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Upper bounds on L, M and σ over the whole domain, in the mirror map's norm. */
final class DataConstants {
  private final Objective objective;
  private final MirrorMap mirror;
  private final Gram gram;
  private final double[] minimizer;
  private final double[] lengths;
  private final double[] dualLengths;

  private DataConstants(Objective objective, MirrorMap mirror, Gram gram, double[] minimizer) {
    this.objective = objective;
    this.mirror = mirror;
    this.gram = gram;
    this.minimizer = minimizer;
    lengths = objective.rows.lengths(Norm.EUCLIDEAN);
    dualLengths = mirror.norm().p() == 2 ? lengths : objective.rows.lengths(mirror.norm().dual());
  }

  /** The mirror map's norm must be ℓp with p ≤ 2, whose dual is at most the Euclidean norm. */
  static Constants of(Objective objective, MirrorMap mirror, Gram gram, double[] minimizer) {
    DataConstants data = new DataConstants(objective, mirror, gram, minimizer);
    double stretch = data.largestMeanSquare();
    double smoothness =
        switch (objective.loss) {
          case LOGISTIC -> stretch / 4;
          case SQUARES -> stretch;
          case HINGE -> 0;
        };
    // A mean of rows with slopes up to 1 is no longer than their mean length, nor than √stretch.
    double hinge =
        objective.loss == Loss.HINGE
            ? Math.min(Math.sqrt(stretch), Arrays.stream(data.dualLengths).average().orElseThrow())
            : 0;
    return Extent.constants(
        mirror,
        minimizer,
        smoothness,
        hinge + Extent.l1Lipschitz(mirror, objective.l1),
        data.noise());
  }

  /**
   * The most that the mean of (a·v)² can be for ‖v‖ ≤ 1: exact for p = 1 and 2, and by Riesz–Thorin
   * between.
   */
  private double largestMeanSquare() {
    double[] ones = objective.rows.ones();
    double towardOne = 2 / mirror.norm().p() - 1;
    double atTwo = towardOne == 1 ? 1 : gram.largestEigenvalue(ones);
    return Math.pow(Norm.MAX.of(gram.diagonal(ones)), towardOne) * Math.pow(atTwo, 1 - towardOne);
  }

  /**
   * A Euclidean variance is at most the second moment; in another norm it is at most four times it.
   */
  private double noise() {
    double[] slopes = steepestSlopes();
    double euclidean = rootMeanSquare(slopes, lengths);
    if (objective.loss == Loss.SQUARES && mirror.domain().bounded()) {
      // The rows cannot all have their worst x at once: split a·x − y by Minkowski's inequality.
      double radius =
          mirror.domain() instanceof Domain.Simplex
              ? 1
              : mirror.domain().diameter(Norm.EUCLIDEAN, minimizer.length) / 2;
      double[] squared = Arrays.stream(lengths).map(length -> length * length).toArray();
      euclidean =
          Math.min(
              euclidean,
              radius * Math.sqrt(gram.largestEigenvalue(squared))
                  + rootMeanSquare(objective.labels, lengths));
    }
    return Math.min(euclidean, 2 * rootMeanSquare(slopes, dualLengths));
  }

  /**
   * Each row's steepest slope on the domain. Least squares on all of ℝⁿ has none, and gets the one
   * within ‖x*‖₂ of x*.
   */
  private double[] steepestSlopes() {
    SparseRows rows = objective.rows;
    Domain domain = mirror.domain();
    if (!domain.bounded() && objective.loss != Loss.SQUARES) {
      return rows.ones();
    }
    double[] centres = domain.bounded() ? new double[rows.size()] : rows.times(minimizer);
    double[] reach =
        domain instanceof Domain.Box
            ? rows.lengths(Norm.ONE)
            : domain instanceof Domain.Simplex ? rows.lengths(Norm.MAX) : lengths.clone();
    Vectors.scale(
        reach,
        domain instanceof Domain.Box box
            ? box.halfWidth()
            : domain instanceof Domain.Ball ball
                ? ball.radius()
                : domain.bounded() ? 1 : Norm.EUCLIDEAN.of(minimizer));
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

  private static double rootMeanSquare(double[] factors, double[] lengths) {
    return Math.sqrt(
        IntStream.range(0, lengths.length)
            .mapToDouble(row -> Math.pow(factors[row] * lengths[row], 2))
            .average()
            .orElseThrow());
  }
}
