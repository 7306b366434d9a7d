package io.samd.verify.claim;

import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.decide.Sides;
import java.util.Arrays;

/**
 * What one trial ends with, less the allowances for rounding. A true bound can be 0 or 10⁻⁴¹, where
 * rounding alone leaves nodes 10⁻¹⁵ apart.
 */
final class TrialEnding {
  private static final double ROUNDING = 1e-12;

  /** Each node's gap. */
  final double[] gaps;

  /** The spread of each of the scheme's sequences. The first is the paper's a_s. */
  final double[] spreads;

  TrialEnding(Run run, long index) {
    Trial trial = Trial.start(run, index).finish();
    Problem problem = trial.problem();
    double[][] x = trial.state().iterates();
    Schedule schedule = run.schedule();
    double updates = (double) run.updates();
    double slope = gradientSize(problem);
    double largestStep =
        schedule.step()
            * schedule.scheme().definition().stepFactor(run.updates())
            * (slope + problem.constants().noise() / Math.sqrt((double) schedule.batch()));
    double largestIterate = Arrays.stream(x).mapToDouble(Norm.MAX::of).max().orElseThrow();
    double drift = ROUNDING * updates * Math.max(largestStep, largestIterate);

    spreads =
        schedule.scheme().definition().sequences().stream()
            .mapToDouble(sequence -> Sides.clip(trial.spread(sequence.of(trial.state())) - drift))
            .toArray();

    // A point that is off by d has a gap that is off by d times the slope there.
    double[] minimizer = problem.minimizer();
    Norm norm = problem.mirror().norm();
    double atOptimum =
        norm.dual().of(problem.smoothGradient(minimizer)) + problem.constants().lipschitz();
    double ofValue = problem.minimumError() + ROUNDING * Math.abs(problem.minimum());
    gaps = trial.gaps();
    double[][] outputs = trial.state().outputs();
    for (int i = 0; i < gaps.length; i++) {
      double there =
          atOptimum
              + problem.constants().smoothness() * (norm.distance(outputs[i], minimizer) + drift);
      gaps[i] = Sides.clip(gaps[i] - ofValue - drift * there);
    }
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
