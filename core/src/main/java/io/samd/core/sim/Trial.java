package io.samd.core.sim;

import io.samd.core.Internal;
import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Problem;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** One trial in progress, to be stepped through and looked at. */
public final class Trial {
  /** A gap this many times the problem's own scale counts as divergence. */
  private static final double BLOW_UP = 1e9;

  private final Run run;
  private final Problem problem;
  private final Algorithm.State state;
  private long completed;

  Trial(Run run, Problem problem, Algorithm.State state) {
    this.run = run;
    this.problem = problem;
    this.state = state;
  }

  /** The run's trial of this index, before its first round. */
  public static Trial start(Run run, long index) {
    RandomGenerator random = Seeds.trial(run.seed(), index);
    Problem problem = run.problems().draw(random);
    return new Trial(run, problem, run.start(problem, random));
  }

  /** Carries out the next mini-batch round; false if all S are done. */
  public boolean advance() {
    if (completed == run.updates()) {
      return false;
    }
    state.step(++completed);
    return true;
  }

  /** Runs on until this many rounds are done. */
  Trial advanceTo(long rounds) {
    for (long last = Math.min(rounds, run.updates()); completed < last; ) {
      state.step(++completed);
    }
    return this;
  }

  /** Carries out the rounds that are left. */
  public Trial finish() {
    return advanceTo(run.updates());
  }

  /** This trial's problem. */
  public Problem problem() {
    return problem;
  }

  /** The algorithm's points, as they are now. */
  public Algorithm.State state() {
    return state;
  }

  /** Each node's gap at its output; infinite or NaN after an overflow. */
  public double[] gaps() {
    return atOutputs(problem::gap);
  }

  /** The most by which any of {@link #gaps} may be off, through ψ*'s error and through rounding. */
  @Internal
  public double gapError() {
    return Arrays.stream(atOutputs(problem::gapError)).max().orElseThrow();
  }

  /** Each node's squared Euclidean distance from its output to the problem's minimiser. */
  @Internal
  public double[] distancesSquared() {
    double[] minimizer = problem.minimizer();
    return atOutputs(
        output -> {
          double[] miss = Vectors.difference(output, minimizer);
          return Vectors.dot(miss, miss);
        });
  }

  double[] atOutputs(Measure measure) {
    double[][] outputs = state.outputs();
    double[] values = new double[outputs.length];
    for (int i = 0; i < values.length; i++) {
      // After exact averaging all nodes agree, and ψ can cost more than the whole trial.
      values[i] =
          i > 0 && Arrays.equals(outputs[i], outputs[i - 1])
              ? values[i - 1]
              : measure.of(outputs[i]);
    }
    return values;
  }

  /** The paper's a_s: the spread of x^ag in an accelerated scheme, and of x in any other. */
  public double spread() {
    return spread(run.schedule().scheme().definition().sequences().get(0).of(state));
  }

  /** The largest distance between two nodes' points, in the mirror map's norm. */
  public double spread(double[][] points) {
    return Spread.of(points, problem.mirror().norm());
  }

  /**
   * Whether the nodes' mean gap has overflowed or, with no domain to hold it, grown to 10⁹ times
   * what the start and the noise account for.
   */
  public boolean diverged() {
    return diverged(Arrays.stream(gaps()).average().orElseThrow());
  }

  boolean diverged(double gap) {
    if (!Double.isFinite(gap)) {
      return true;
    }
    if (problem.mirror().domain().bounded()) {
      return false;
    }
    double zeta = problem.nodeData().heterogeneity();
    double push =
        problem.constants().noise()
            + problem.constants().lipschitz()
            + (Double.isFinite(zeta) ? zeta : 0);
    double scale =
        problem.gap(problem.mirror().start())
            + Math.max(run.schedule().step(), run.schedule().stepAt(Math.max(1, completed)))
                * push
                * push;
    return scale > 0 && gap > BLOW_UP * scale;
  }
}
