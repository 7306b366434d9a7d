package io.samd.verify.tuning;

import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import io.samd.core.data.DataProblem;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.GaussianLogistic;
import io.samd.core.problem.Problem;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;

/**
 * About how many nanoseconds a trial takes on one core. Budgets are kept in this estimate and not
 * by the clock, so that a search ends on the same settings on every machine.
 */
@Internal
public final class TrialCost {
  private static final double MULTIPLY_ADD = 0.7;
  private static final double DENSE_MULTIPLY_ADD = 0.25;
  private static final double RANDOM_NUMBER = 5;
  private static final double EXPONENTIAL = 25;
  private static final double INTEGRAL = 20_000;
  private static final double START = 20_000;

  /** The simulator prepares a dense matrix for a run if that pays within about so many trials. */
  private static final double TRIALS_A_MATRIX = 50;

  /** Past this, W's eigenvectors cost more than exact moments save. */
  private static final int MOST_EXACT_NODES = 600;

  private TrialCost() {}

  public static double of(Run run) {
    Problem problem = run.problems().representative();
    Schedule schedule = run.schedule();
    double samples = (double) schedule.scheme().definition().samplesUsed(schedule.batch());
    double nodes = run.mixing().size();
    double learners = learners(run);
    double update =
        learners * (gradient(problem, samples * nodes / learners) + 20 + 5.0 * problem.dimension())
            + (dense(run) ? denseMixing(run) : sparseMixing(run));
    return START + (double) run.updates() * update + look(run);
  }

  /** Of the exact expected gap; infinite where there is none, or none in good time. */
  public static double exact(Run run) {
    boolean needsEigenvectors = run.schedule().scheme().networked() && !run.mixing().isUniform();
    return needsEigenvectors && run.mixing().size() > MOST_EXACT_NODES
        ? Double.POSITIVE_INFINITY
        : START + ExactMoments.work(run);
  }

  /** Of finding every node's gap once. */
  public static double look(Run run) {
    Problem problem = run.problems().representative();
    double each = problem instanceof GaussianLogistic ? INTEGRAL : 5.0 * problem.dimension();
    if (problem instanceof DataProblem data) {
      each = MULTIPLY_ADD * (double) data.entries() + EXPONENTIAL * data.rows();
    }
    return learners(run) * each;
  }

  /** What a run costs before its first trial. */
  static double setUp(Run run) {
    return dense(run) ? matrix(run) : 0;
  }

  private static double learners(Run run) {
    return run.schedule().scheme().centralized() ? 1 : run.mixing().size();
  }

  private static double gradient(Problem problem, double samples) {
    if (problem instanceof DataProblem data) {
      // A batch beyond the data set's size is drawn as a count for each row.
      double rows = data.rows();
      double row = 2 * MULTIPLY_ADD * (double) data.entries() / rows + EXPONENTIAL;
      return samples <= rows ? samples * row : rows * (row + EXPONENTIAL) + samples / 4;
    }
    double draws = RANDOM_NUMBER * problem.dimension();
    return problem instanceof GaussianLogistic ? samples * EXPONENTIAL + draws : draws;
  }

  private static boolean dense(Run run) {
    double saved = (double) run.updates() * (sparseMixing(run) - denseMixing(run));
    return run.linkFailure() == 0 && TRIALS_A_MATRIX * saved > matrix(run);
  }

  private static double matrix(Run run) {
    double products = 1.5 * Math.log((double) run.schedule().rounds()) / Math.log(2);
    return DENSE_MULTIPLY_ADD * Math.pow(run.mixing().size(), 3) * products;
  }

  private static double denseMixing(Run run) {
    return DENSE_MULTIPLY_ADD * Math.pow(run.mixing().size(), 2) * values(run);
  }

  private static double sparseMixing(Run run) {
    MixingMatrix mixing = run.mixing();
    double nodes = mixing.size();
    if (values(run) == 0 || (mixing.isUniform() && run.linkFailure() == 0)) {
      return MULTIPLY_ADD * nodes * values(run);
    }
    double weights = mixing.isUniform() ? nodes * nodes : mixing.weights().length;
    double draw = run.linkFailure() > 0 ? RANDOM_NUMBER : 0;
    return (double) run.schedule().rounds() * weights * (MULTIPLY_ADD * values(run) + 1 + draw);
  }

  /** The numbers that a node sends in one round. */
  private static double values(Run run) {
    return (double) run.schedule().scheme().definition().vectors()
        * run.problems().representative().dimension();
  }
}
