package io.samd.verify.claim;

import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.decide.ExactTest;
import io.samd.verify.decide.Sides;
import java.util.Arrays;

/**
 * What one trial ends with, less the allowances for rounding. A true bound can be 0 or 10⁻⁴¹, where
 * rounding alone leaves nodes 10⁻¹⁵ apart.
 */
final class TrialEnding {
  private static final double ROUNDING = 1e-12;
  private static final double BLOWN_UP = 1e100;

  /** Each node's gap. */
  final double[] gaps;

  /** How far a true gap may lie above those, by rounding and by the error of ψ*. */
  final double hiddenGap;

  /** The square of each node's distance from x*. */
  final double[] distances;

  /** How far a true squared distance may lie above those. */
  final double hiddenDistance;

  /** The spread of each of the scheme's sequences. The first is the paper's a_s. */
  final double[] spreads;

  TrialEnding(Run run, long index) {
    Trial trial = finished(run, index);
    Problem problem = trial.problem();
    double drift =
        ROUNDING
            * (double) run.updates()
            * Math.max(largestMove(run, problem), largestIterate(trial));
    spreads =
        run.schedule().scheme().definition().sequences().stream()
            .mapToDouble(sequence -> lessened(trial.spread(sequence.of(trial.state())), drift))
            .toArray();

    double[] minimizer = problem.minimizer();
    Norm norm = problem.mirror().norm();
    double atOptimum =
        norm.dual().of(problem.smoothGradient(minimizer)) + problem.constants().lipschitz();
    double misplaced = drift + minimizerError(problem);
    double[][] outputs = trial.state().outputs();
    gaps = trial.gaps();
    distances = trial.distancesSquared();
    // On a data set this reads every row, so the worst node's error stands for all.
    double gapError = problem.gapError(outputs[ExactTest.largest(gaps)]);
    double ofGap = 0;
    double ofDistance = 0;
    for (int i = 0; i < gaps.length; i++) {
      // A point that is off by d has a gap that is off by d times the slope there.
      double slope =
          atOptimum
              + problem.constants().smoothness() * (norm.distance(outputs[i], minimizer) + drift);
      double shown = lessened(gaps[i], drift * slope + gapError);
      ofGap = Math.max(ofGap, gaps[i] - shown + gapError);
      gaps[i] = shown;
      double distance = Math.sqrt(distances[i]);
      distances[i] = Sides.clip(Math.pow(lessened(distance, misplaced), 2));
      ofDistance = Math.max(ofDistance, Math.pow(distance + misplaced, 2) - distances[i]);
    }
    hiddenGap = ofGap;
    hiddenDistance = ofDistance;
  }

  /** A user's run that has blown up is stopped, since its program could not send an infinity. */
  private static Trial finished(Run run, long index) {
    Trial trial = Trial.start(run, index);
    if (!run.custom()) {
      return trial.finish();
    }
    boolean running = true;
    while (running) {
      running = trial.advance() && largestIterate(trial) < BLOWN_UP;
    }
    return trial;
  }

  private static double largestIterate(Trial trial) {
    return Arrays.stream(trial.state().iterates()).mapToDouble(Norm.MAX::of).max().orElseThrow();
  }

  /** An overflow stays one, although its allowance has overflowed too. */
  private static double lessened(double value, double allowance) {
    return Sides.clip(Double.isFinite(value) ? value - allowance : value);
  }

  /** How far x* may lie from the true minimiser, given how well ψ* is known. */
  static double minimizerError(Problem problem) {
    double error = problem.minimumError();
    return error == 0 ? 0 : Math.sqrt(2 * error / problem.strongConvexity());
  }

  private static double largestMove(Run run, Problem problem) {
    double noise = problem.constants().noise() / Math.sqrt((double) run.schedule().batch());
    return largestStep(run) * (gradientSize(problem) + noise);
  }

  /** Of the first step and the last, each with its β_s. */
  static double largestStep(Run run) {
    Schedule schedule = run.schedule();
    long last = run.updates();
    return Math.max(
        schedule.step(), schedule.stepAt(last) * schedule.scheme().definition().stepFactor(last));
  }

  /** About how long a subgradient gets between x(1) and x*. */
  static double gradientSize(Problem problem) {
    Norm norm = problem.mirror().norm();
    double[] start = problem.mirror().start();
    return norm.dual().of(problem.smoothGradient(start))
        + problem.constants().lipschitz()
        + problem.constants().smoothness() * (norm.of(start) + norm.of(problem.minimizer()));
  }
}
