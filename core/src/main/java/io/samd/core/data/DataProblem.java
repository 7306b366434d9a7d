package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Extent;
import io.samd.core.problem.NodeData;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A linear model of a data set. A node draws from its rows at random with replacement, so ψ is the
 * mean over nodes of their mean loss. By default every node has all the rows.
 */
@Internal
public final class DataProblem implements Problem, Serializable {
  private static final long serialVersionUID = 1L;
  private static final double LARGEST_DOMAIN = 1e30;

  private final Objective objective;
  private final List<Objective> parts;
  private final Encoding encoding;
  private final MirrorMap mirror;
  private final DataConstants constants;
  private final double[] minimizer;
  private final double minimum;
  private final double minimumError;
  private final @Nullable SquaresGap squaresGap;
  private final @Nullable HeldOut heldOut;
  private transient double @Nullable [][] denseRows;
  private transient volatile double @Nullable [] squaredLengths;
  private volatile double largestGap = Double.NaN;

  /** Finds the optimum and the constants. */
  public DataProblem(DataSet data, Fit fit, MirrorMap mirror) {
    double diameter = mirror.domain().diameter(Norm.MAX, 2);
    if (mirror.domain().bounded()
        && (diameter > 2 * LARGEST_DOMAIN || diameter < 2 / LARGEST_DOMAIN)) {
      throw new InputException("the size of a data set's domain must be from 1e-30 to 1e30");
    }
    this.mirror = mirror;
    encoding = data.encoding();
    objective = new Objective(data.training(), data.starts(), fit);
    parts = IntStream.range(0, objective.parts()).mapToObj(objective::part).toList();
    Optimum optimum =
        Optimum.of(objective, mirror.domain(), new Gram(objective.rows), encoding::describe);
    minimizer = optimum.point();
    minimum = optimum.value();
    minimumError = optimum.error();
    constants = DataConstants.of(objective, parts, mirror, optimum);
    squaresGap = fit.loss() == Loss.SQUARES ? new SquaresGap(objective, minimizer) : null;
    Examples test = data.test();
    HeldOut.Measure measure =
        encoding.schema().positive() == null ? HeldOut.Measure.RMSE : HeldOut.Measure.ACCURACY;
    heldOut =
        test == null
            ? null
            : new HeldOut(
                test, measure, minimizer, Arrays.stream(objective.labels).average().orElseThrow());
  }

  /** The number of training rows. */
  public int rows() {
    return objective.rows.size();
  }

  /** About how many numbers one exact value or gradient reads. */
  public long entries() {
    return (long) objective.rows.stored() + objective.rows.size() + objective.rows.columns();
  }

  /** Empty unless the study holds rows out. */
  public Optional<HeldOut> heldOut() {
    return Optional.ofNullable(heldOut);
  }

  public LinearModel model(double[] x) {
    return encoding.model(x);
  }

  /** A sentence for the user, where the features' scales are the trouble. */
  public Optional<String> scalingAdvice() {
    return Conditioning.advice(encoding, objective.rows);
  }

  /** What to {@code --set} to follow {@link #scalingAdvice}. */
  public List<String> scalingSettings() {
    return encoding.hasIntercept()
        ? List.of("problem.standardize=true")
        : List.of("problem.standardize=true", "problem.intercept=true");
  }

  /**
   * ‖G − g‖² in the dual norm for each of a node's rows, which are equally likely. Their mean is
   * one sample's exact variance at x.
   */
  public double[] rowDeviations(int node, double[] x) {
    return RowSampler.squaredDeviations(part(node), x, mirror.norm().dual());
  }

  /**
   * By how much a step along one row raises the fourth power of the error in that row's direction,
   * as a share and on average over the rows. Only least squares has slopes that grow with the
   * error.
   */
  public double amplification(double step) {
    if (squaresGap == null) {
      return 0;
    }
    double[] sorted = squaredLengths;
    if (sorted == null) {
      sorted =
          Arrays.stream(objective.rows.lengths(Norm.EUCLIDEAN))
              .map(length -> length * length)
              .sorted()
              .toArray();
      squaredLengths = sorted;
    }
    double sum = 0;
    for (int row = sorted.length - 1; row >= 0 && step * sorted[row] > 2; row--) {
      sum += Math.pow(step * sorted[row] - 1, 4) - 1;
    }
    return sum / sorted.length;
  }

  /** How far the exact mean of a node's samples is from its subgradient, in the dual norm. */
  public double bias(int node, double[] x) {
    return mirror
        .norm()
        .dual()
        .distance(RowSampler.expectation(part(node), x), part(node).subgradient(x));
  }

  /** No gap on the domain is above this, whereas {@link #largestGap} may fall short. */
  public double gapCeiling() {
    return constants.gapCeiling();
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    RowSampler.sampleAnyNode(objective, x, batch, random, into);
  }

  @Override
  public BiConsumer<double[][], double[][]> sampler(int nodes, long batch, RandomGenerator random) {
    return parts.size() == 1 && DenseSampler.suits(objective, batch)
        ? new DenseSampler(objective, denseRows(), (int) batch, random)
        : Problem.super.sampler(nodes, batch, random);
  }

  private synchronized double[][] denseRows() {
    if (denseRows == null) {
      denseRows = DenseSampler.rowsOf(objective);
    }
    return denseRows;
  }

  @Override
  public NodeData nodeData() {
    return parts.size() == 1 ? NodeData.same(this) : new OwnRows();
  }

  private Objective part(int node) {
    return parts.get(parts.size() == 1 ? 0 : node);
  }

  private final class OwnRows implements NodeData {
    @Override
    public Oracle oracle(int node) {
      return (x, batch, random, into) -> RowSampler.sample(part(node), x, batch, random, into);
    }

    @Override
    public BiConsumer<double[][], double[][]> sampler(
        int nodes, long batch, RandomGenerator random) {
      return DenseSampler.suits(objective, batch)
          ? new DenseSampler(objective, denseRows(), (int) batch, random)
          : NodeData.super.sampler(nodes, batch, random);
    }

    @Override
    public double[] subgradient(int node, double[] x) {
      return part(node).subgradient(x);
    }

    @Override
    public double heterogeneity() {
      return constants.heterogeneity();
    }

    @Override
    public boolean identical() {
      return false;
    }
  }

  @Override
  public double value(double[] x) {
    return objective.value(x);
  }

  @Override
  public double gap(double[] x) {
    return Math.max(0, squaresGap == null ? value(x) - minimum : squaresGap.at(x));
  }

  @Override
  public double gapError(double[] x) {
    return minimumError + (squaresGap == null ? 1e-13 * value(x) : squaresGap.roundingAt(x));
  }

  @Override
  public double[] smoothGradient(double[] x) {
    double[] gradient =
        objective.loss == Loss.HINGE ? new double[x.length] : objective.lossGradient(x);
    Vectors.addScaled(gradient, objective.fit.l2(), x);
    return gradient;
  }

  @Override
  public double[] subgradient(double[] x) {
    return objective.subgradient(x);
  }

  @Override
  public MirrorMap mirror() {
    return mirror;
  }

  @Override
  public Constants constants() {
    return constants.constants();
  }

  /** A lower bound that holds for every node, in the Euclidean norm. */
  @Override
  public double strongConvexity() {
    return constants.strongConvexity();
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
    if (Double.isNaN(largestGap)) {
      largestGap = Extent.largestGap(this);
    }
    return largestGap;
  }
}
