package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * ψ(x) = Σ curvatures[k] (x[k] − optimum[k])² / 2 + l1·‖x‖₁, seen through Gaussian noise of total
 * variance noise². A batch mean is one draw.
 */
public final class Quadratic implements Problem, Serializable {
  private static final long serialVersionUID = 1L;

  private final MirrorMap mirror;
  private final double[] curvatures;
  private final double[] optimum;
  private final double noise;
  private final double l1;

  private final double[][] shifts;

  /** What differing optima and an l2 term add to ψ at every point. */
  private final double offset;

  private final double[] minimizer;
  private final Constants constants;

  private Quadratic(
      MirrorMap mirror,
      double[] curvatures,
      double[] optimum,
      double noise,
      double l1,
      double[][] shifts,
      double offset) {
    this.shifts = shifts;
    this.offset = offset;
    this.mirror = mirror;
    this.curvatures = curvatures;
    this.optimum = optimum;
    this.noise = noise;
    this.l1 = l1;
    this.minimizer = QuadraticMinimizer.over(mirror.domain(), curvatures, optimum, l1);
    // For p ≤ 2 the dual norm is at most the Euclidean one, so the Euclidean L and σ carry over.
    this.constants =
        Extent.constants(
            mirror, minimizer, Norm.MAX.of(curvatures), Extent.l1Lipschitz(mirror, l1), noise);
  }

  /** Copies the arrays, each of which has one entry a coordinate. */
  public static Quadratic of(
      MirrorMap mirror, double[] curvatures, double[] optimum, double noise, double l1) {
    return ofNodes(mirror, curvatures, new double[][] {optimum}, noise, l1, 0);
  }

  /**
   * The mean of one quadratic a node, each about its own optimum, plus l2·‖x‖²/2. That is again a
   * quadratic, and {@link #curvatures} and {@link #optimum} are its own. One optimum serves any
   * number of nodes.
   */
  @Internal
  public static Quadratic ofNodes(
      MirrorMap mirror,
      double[] curvatures,
      double[][] optima,
      double noise,
      double l1,
      double l2) {
    for (double[] optimum : optima) {
      Parameters.requireBowl("a quadratic", mirror, curvatures, optimum);
    }
    Parameters.requireNonNegative("the noise", noise);
    Parameters.requireNonNegative("l1", l1);
    Parameters.requireNonNegative("l2", l2);
    int n = curvatures.length;
    double[] total = new double[n];
    double[] centre = optima[0].clone();
    double[][] shifts = new double[optima.length][n];
    double offset = 0;
    boolean differ = false;
    for (int k = 0; k < n; k++) {
      // Measured from the first node, so that equal optima are exactly their own mean.
      for (double[] optimum : optima) {
        centre[k] += (optimum[k] - optima[0][k]) / optima.length;
      }
      for (int i = 0; i < optima.length; i++) {
        shifts[i][k] = curvatures[k] * (centre[k] - optima[i][k]);
        offset += shifts[i][k] * (centre[k] - optima[i][k]) / 2 / optima.length;
        differ |= shifts[i][k] != 0;
      }
      total[k] = curvatures[k] + l2;
      if (l2 > 0) {
        double kept = curvatures[k] / total[k];
        offset += l2 * kept * centre[k] * centre[k] / 2;
        centre[k] *= kept;
      }
    }
    if (!Double.isFinite(offset)) {
      throw new InputException("the optima are too large to compute with; rescale the problem");
    }
    return new Quadratic(
        mirror, total, centre, noise, l1, differ ? shifts : new double[0][], offset);
  }

  /** The second derivative along each coordinate. */
  public double[] curvatures() {
    return curvatures.clone();
  }

  /** The minimiser of the smooth part over all of ℝⁿ. */
  public double[] optimum() {
    return optimum.clone();
  }

  /** σ. */
  public double noise() {
    return noise;
  }

  /** The weight of ‖x‖₁. */
  public double l1() {
    return l1;
  }

  @Override
  public MirrorMap mirror() {
    return mirror;
  }

  @Override
  public Constants constants() {
    return constants;
  }

  @Override
  public double value(double[] x) {
    double sum = offset;
    for (int k = 0; k < x.length; k++) {
      sum += curvatures[k] * (x[k] - optimum[k]) * (x[k] - optimum[k]) / 2 + l1 * Math.abs(x[k]);
    }
    return sum;
  }

  /** Factored, so that a small gap keeps its digits beside a large ψ*. */
  @Override
  public double gap(double[] x) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum +=
          curvatures[k]
                  * (x[k] - minimizer[k])
                  * ((x[k] - optimum[k]) + (minimizer[k] - optimum[k]))
                  / 2
              + l1 * (Math.abs(x[k]) - Math.abs(minimizer[k]));
    }
    return Math.max(0, sum);
  }

  /** x* is right to a few digits in the last place, which costs the slope there times as much. */
  @Internal
  @Override
  public double gapError(double[] x) {
    double size = 0;
    for (int k = 0; k < x.length; k++) {
      double atMinimizer = curvatures[k] * Math.abs(minimizer[k] - optimum[k]) + l1;
      double here = curvatures[k] * Math.abs(x[k] - optimum[k]);
      size +=
          atMinimizer * Math.abs(minimizer[k])
              + (atMinimizer + here) * Math.abs(x[k] - minimizer[k]);
    }
    return (16 + x.length) * Math.ulp(1.0) * size;
  }

  @Internal
  @Override
  public double strongConvexity() {
    return Arrays.stream(curvatures).min().orElseThrow();
  }

  @Internal
  @Override
  public NodeData nodeData() {
    return shifts.length == 0 ? NodeData.same(this) : new ShiftedNodes(this, shifts);
  }

  /** Each node's gradient less the mean one; no rows where all nodes have the same. Not a copy. */
  @Internal
  public double[][] shifts() {
    return shifts;
  }

  /** The same ψ at every node. */
  @Internal
  public Quadratic withoutShifts() {
    return new Quadratic(mirror, curvatures, optimum, noise, l1, new double[0][], offset);
  }

  @Override
  public double[] smoothGradient(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(k -> curvatures[k] * (x[k] - optimum[k]))
        .toArray();
  }

  @Override
  public double[] subgradient(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(k -> slope(x, k)).toArray();
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    double deviation = noise / Math.sqrt((double) batch * x.length);
    for (int k = 0; k < x.length; k++) {
      into[k] = slope(x, k) + deviation * random.nextGaussian();
    }
  }

  private double slope(double[] x, int k) {
    return curvatures[k] * (x[k] - optimum[k]) + l1 * Math.signum(x[k]);
  }

  @Override
  public double[] minimizer() {
    return minimizer.clone();
  }

  @Override
  public double minimum() {
    return value(minimizer);
  }

  @Override
  public double largestGap() {
    return Extent.largestGap(this);
  }
}
