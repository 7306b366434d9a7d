package io.samd.core.problem;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Seeds;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The paper's logistic regression (its section V): two equally likely classes, with features y ~
 * N(mean, variance·I). The last coordinate of x is the intercept.
 *
 * <p>A margin is Gaussian, so ψ is a one-dimensional integral and is exact.
 */
public final class GaussianLogistic implements Problem, Serializable {
  private static final long serialVersionUID = 1L;

  // Between these, the square of the optimum, mean²/variance, fits a double.
  private static final double NARROWEST = 1e-40;
  private static final double WIDEST = 1e40;

  private final MirrorMap mirror;
  private final double[] mean0;
  private final double[] mean1;
  private final double variance;
  private final int features;
  private final double[] minimizer;
  private final double minimum;
  private final double minimumError;
  private final Constants constants;

  private GaussianLogistic(MirrorMap mirror, double[] mean0, double[] mean1, double variance) {
    this.mirror = mirror;
    this.mean0 = mean0;
    this.mean1 = mean1;
    this.variance = variance;
    this.features = mean0.length;
    double smoothness = largestSecondMoment(mean0, mean1, variance) / 4;
    CompositeSolver.Solution solution = solve(smoothness);
    this.minimizer = solution.point();
    this.minimumError = solution.error();
    this.minimum = value(minimizer);
    // A residual is at most 1, so σ² ≤ E‖(y, 1)‖².
    double noise =
        Math.sqrt(
            (Vectors.dot(mean0, mean0) + Vectors.dot(mean1, mean1)) / 2 + features * variance + 1);
    this.constants = Extent.constants(mirror, minimizer, smoothness, 0, noise);
  }

  /**
   * The problem with the given class means.
   *
   * @param mirror has one dimension more than the means, for the intercept
   * @param mean0 the mean features of class 0
   * @param mean1 the mean features of class 1
   * @param variance each feature's variance within a class, from 1e-40 to 1e40
   * @return the problem, with its optimum and constants
   * @throws InputException if a mean has the wrong length, or a value is out of range
   */
  public static GaussianLogistic of(
      MirrorMap mirror, double[] mean0, double[] mean1, double variance) {
    int features = mirror.dimension() - 1;
    if (features < 1 || mean0.length != features || mean1.length != features) {
      throw new InputException(
          "each class mean needs one value for each of the "
              + features
              + " features, but they have "
              + mean0.length
              + " and "
              + mean1.length);
    }
    if (!(variance >= NARROWEST && variance <= WIDEST)) {
      throw new InputException(
          "the variance must be a positive number from 1e-40 to 1e40, not " + variance);
    }
    if (!DoubleStream.concat(Arrays.stream(mean0), Arrays.stream(mean1))
        .allMatch(value -> Math.abs(value) <= WIDEST)) {
      throw new InputException("the class means must be finite, and at most 1e40 in size");
    }
    return new GaussianLogistic(mirror, mean0.clone(), mean1.clone(), variance);
  }

  /**
   * Problems whose class means are standard normal.
   *
   * @param mirror has one dimension more than there are features, for the intercept
   * @param variance each feature's variance within a class, from 1e-40 to 1e40
   * @param seed fixes the means of the representative problem
   * @param redraw whether each trial draws means of its own
   * @return the source of each trial's problem
   */
  public static ProblemSource drawn(MirrorMap mirror, double variance, long seed, boolean redraw) {
    Problem first = draw(mirror, variance, Seeds.setUp(seed));
    return redraw ? new Redrawn(first, variance) : ProblemSource.fixed(first);
  }

  private static Problem draw(MirrorMap mirror, double variance, RandomGenerator random) {
    Supplier<double[]> mean =
        () -> DoubleStream.generate(random::nextGaussian).limit(mirror.dimension() - 1L).toArray();
    return of(mirror, mean.get(), mean.get(), variance);
  }

  private record Redrawn(Problem representative, double variance)
      implements ProblemSource, Serializable {
    @Override
    public Problem draw(RandomGenerator random) {
      return GaussianLogistic.draw(representative.mirror(), variance, random);
    }

    @Override
    public boolean redrawn() {
      return true;
    }
  }

  /** λ_max of E[(y, 1)(y, 1)ᵀ], which lies in the span of the two means and the intercept. */
  private static double largestSecondMoment(double[] mean0, double[] mean1, double variance) {
    double a = Math.sqrt(Vectors.dot(mean0, mean0));
    double b = a > 0 ? Vectors.dot(mean0, mean1) / a : 0;
    double c = Math.sqrt(Math.max(0, Vectors.dot(mean1, mean1) - b * b));
    double[][] moments = {
      {(a * a + b * b) / 2 + variance, b * c / 2, (a + b) / 2},
      {b * c / 2, c * c / 2 + variance, c / 2},
      {(a + b) / 2, c / 2, 1}
    };
    return Norm.MAX.of(
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(moments)).getEigenvalues());
  }

  /** The Bayes classifier where the domain holds it, and otherwise a certified descent. */
  private CompositeSolver.Solution solve(double smoothness) {
    double[] bayes = Arrays.copyOf(Vectors.difference(mean1, mean0), features + 1);
    bayes[features] = (Vectors.dot(mean0, mean0) - Vectors.dot(mean1, mean1)) / 2;
    Vectors.scale(bayes, 1 / variance);
    double[] nearest = bayes.clone();
    mirror.domain().project(nearest);
    return Arrays.equals(bayes, nearest)
        ? new CompositeSolver.Solution(bayes, 0)
        : CompositeSolver.minimize(
            this::smoothGradient, smoothness, 0, mirror.domain(), nearest, 1e-12, 100_000);
  }

  @Override
  public double value(double[] x) {
    double deviation = Math.sqrt(variance) * weightLength(x);
    return (LogisticIntegrals.meanSoftplus(margin(x, mean0), deviation)
            + LogisticIntegrals.meanSoftplus(-margin(x, mean1), deviation))
        / 2;
  }

  @Override
  public double[] smoothGradient(double[] x) {
    double deviation = Math.sqrt(variance) * weightLength(x);
    double residual0 = LogisticIntegrals.meanSigmoid(margin(x, mean0), deviation);
    double residual1 = -LogisticIntegrals.meanSigmoid(-margin(x, mean1), deviation);
    // Stein's lemma gives the noise's share, which lies along the weights.
    double slope =
        LogisticIntegrals.meanSlope(margin(x, mean0), deviation)
            + LogisticIntegrals.meanSlope(margin(x, mean1), deviation);
    double[] gradient = new double[features + 1];
    for (int k = 0; k < features; k++) {
      gradient[k] = (residual0 * mean0[k] + residual1 * mean1[k] + variance * slope * x[k]) / 2;
    }
    gradient[features] = (residual0 + residual1) / 2;
    return gradient;
  }

  @Override
  public double[] subgradient(double[] x) {
    return smoothGradient(x);
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    sampler(1, batch, random).accept(new double[][] {x}, new double[][] {into});
  }

  @Internal
  @Override
  public BiConsumer<double[][], double[][]> sampler(int nodes, long batch, RandomGenerator random) {
    return new LogisticSampler(mean0, mean1, variance, nodes, batch, random);
  }

  private double margin(double[] x, double[] mean) {
    return Vectors.dot(mean, x) + x[features];
  }

  private double weightLength(double[] x) {
    double sum = 0;
    for (int k = 0; k < features; k++) {
      sum += x[k] * x[k];
    }
    return Math.sqrt(sum);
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
  public double[] minimizer() {
    return minimizer.clone();
  }

  @Override
  public double minimum() {
    return minimum;
  }

  @Override
  public double minimumError() {
    return minimumError;
  }

  @Override
  public double largestGap() {
    return Extent.largestGap(this);
  }
}
