package io.samd.verify.kit;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import java.util.random.RandomGenerator;

/** Right parts with one thing changed. */
final class Altered {
  private Altered() {}

  /** A problem that states other constants, or has another oracle. */
  record OfProblem(Problem right, Constants constants, Oracle oracle) implements Problem {
    @Override
    public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
      oracle.sample(x, batch, random, into);
    }

    @Override
    public MirrorMap mirror() {
      return right.mirror();
    }

    @Override
    public double value(double[] x) {
      return right.value(x);
    }

    @Override
    public double[] smoothGradient(double[] x) {
      return right.smoothGradient(x);
    }

    @Override
    public double[] subgradient(double[] x) {
      return right.subgradient(x);
    }

    @Override
    public double[] minimizer() {
      return right.minimizer();
    }

    @Override
    public double minimum() {
      return right.minimum();
    }

    @Override
    public double largestGap() {
      return right.largestGap();
    }
  }

  interface Prox {
    void prox(double[] x, double step, double[] direction);
  }

  /** A mirror map that states another modulus, or has another prox mapping. */
  record OfMirror(MirrorMap right, double modulus, Prox stepper) implements MirrorMap {
    @Override
    public int dimension() {
      return right.dimension();
    }

    @Override
    public Domain domain() {
      return right.domain();
    }

    @Override
    public Norm norm() {
      return right.norm();
    }

    @Override
    public double value(double[] x) {
      return right.value(x);
    }

    @Override
    public double[] gradient(double[] x) {
      return right.gradient(x);
    }

    @Override
    public double[] start() {
      return right.start();
    }

    @Override
    public double radius() {
      return right.radius();
    }

    @Override
    public void prox(double[] x, double step, double[] direction) {
      stepper.prox(x, step, direction);
    }
  }
}
