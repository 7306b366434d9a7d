package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Oracle;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * An oracle's noise at a few fixed points of its domain. Claims about it hold at every point, so
 * each point is a component.
 */
@Internal
public final class OracleNoise {
  public static final int POINTS = 6;
  private static final double ROUNDING = 1e-12;

  final MirrorMap mirror;
  public final Norm dual;
  final Oracle oracle;
  final double tolerance;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> means;
  private final double[] allowances;

  /** {@code mean} is g, what the oracle's samples should average to. */
  public OracleNoise(
      MirrorMap mirror, Oracle oracle, UnaryOperator<double[]> mean, RandomGenerator random) {
    this(mirror, oracle, mean, random, POINTS, 0);
  }

  /** {@code tolerance} is 0 for double precision. */
  public OracleNoise(
      MirrorMap mirror,
      Oracle oracle,
      UnaryOperator<double[]> mean,
      RandomGenerator random,
      int count,
      double tolerance) {
    this.tolerance = tolerance;
    this.mirror = mirror;
    this.oracle = oracle;
    dual = mirror.norm().dual();
    points.add(mirror.start());
    while (points.size() < count) {
      points.add(Probe.point(mirror, Genes.random(Probe.genes(mirror), random)));
    }
    means = points.stream().map(double[]::clone).map(mean).map(double[]::clone).toList();
    // Near the optimum a gradient is the small difference of terms about as large as the first.
    double atStart = dual.of(means.get(0));
    allowances =
        means.stream()
            .mapToDouble(dual::of)
            .map(size -> ROUNDING * size + tolerance * (size + atStart))
            .toArray();
  }

  public int points() {
    return points.size();
  }

  double[] point(int point) {
    return points.get(point).clone();
  }

  double allowance(int point) {
    return allowances[point];
  }

  String place(int point) {
    return " at x = " + Probe.show(points.get(point));
  }

  public double[] mean(int point) {
    return means.get(point).clone();
  }

  /** What rounding may leave in a noise vector at any of the points. */
  public double allowance() {
    return Arrays.stream(allowances).max().orElseThrow();
  }

  /** θ, the oracle's mean of a batch. */
  double[] sample(int point, long batch, RandomGenerator random) {
    double[] theta = new double[mirror.dimension()];
    oracle.sample(point(point), batch, random, theta);
    return theta;
  }

  /** z = θ − g. */
  public double[] draw(int point, long batch, RandomGenerator random) {
    return Vectors.difference(sample(point, batch, random), means.get(point));
  }

  /** The mean of ‖z‖²_* over some draws, at each point. */
  double[] meanSquares(long batch, int draws, RandomGenerator random) {
    double[] squares = new double[points()];
    for (int point = 0; point < points(); point++) {
      for (int draw = 0; draw < draws; draw++) {
        squares[point] += square(draw(point, batch, random), allowances[point]) / draws;
      }
    }
    return squares;
  }

  public double square(double[] vector, double allowance) {
    double length = Math.max(0, dual.of(vector) - allowance);
    return length * length;
  }
}
