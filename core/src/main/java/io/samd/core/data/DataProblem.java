package io.samd.core.data;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Extent;
import io.samd.core.problem.Problem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * A linear model of a data set. Nodes draw rows at random with replacement, so ψ is the mean loss
 * over the file.
 */
@Internal
public final class DataProblem implements Problem, Serializable {
  private static final long serialVersionUID = 1L;
  private static final double LARGEST_DOMAIN = 1e30;

  private final Objective objective;
  private final MirrorMap mirror;
  private final Constants constants;
  private final double[] minimizer;
  private final double minimum;
  private final double minimumError;
  private volatile double largestGap = Double.NaN;

  /** Finds the optimum. {@code features} names the columns in messages. */
  public DataProblem(
      SparseRows rows,
      double[] labels,
      DataSpec spec,
      MirrorMap mirror,
      IntFunction<String> features) {
    objective = new Objective(rows, labels, spec.loss(), spec.l1());
    double diameter = mirror.domain().diameter(Norm.MAX, 2);
    if (mirror.domain().bounded()
        && (diameter > 2 * LARGEST_DOMAIN || diameter < 2 / LARGEST_DOMAIN)) {
      throw new InputException("the size of a data set's domain must be from 1e-30 to 1e30");
    }
    if (objective.l1 > LARGEST_DOMAIN) {
      throw new InputException("l1 is past the limit of 1e30");
    }
    this.mirror = mirror;
    Gram gram = new Gram(objective.rows);
    Optimum optimum = Optimum.of(objective, mirror.domain(), gram, features);
    minimizer = optimum.point();
    minimum = optimum.value();
    minimumError = optimum.error();
    constants = DataConstants.of(objective, mirror, gram, minimizer);
  }

  /** About how many numbers one exact value or gradient reads. */
  public long entries() {
    return (long) objective.rows.stored() + objective.rows.size() + objective.rows.columns();
  }

  @Override
  public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
    Arrays.fill(into, 0);
    RowSampler.addGradients(objective, x, batch, random, into);
    Vectors.scale(into, 1.0 / batch);
    objective.addL1Subgradient(x, into);
  }

  @Override
  public double value(double[] x) {
    return objective.value(x);
  }

  @Override
  public double[] smoothGradient(double[] x) {
    return objective.loss == Loss.HINGE ? new double[x.length] : objective.lossGradient(x);
  }

  @Override
  public double[] subgradient(double[] x) {
    double[] subgradient = objective.lossGradient(x);
    objective.addL1Subgradient(x, subgradient);
    return subgradient;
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
    if (Double.isNaN(largestGap)) {
      largestGap = Extent.largestGap(this);
    }
    return largestGap;
  }
}
