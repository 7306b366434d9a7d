package io.samd.verify.claim;

import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.decide.Sides;
import java.util.Arrays;
import java.util.List;

/**
 * What one trial ends with, less the allowances for rounding. A true bound can be 0 or 10⁻⁴¹, where
 * rounding alone leaves nodes 10⁻¹⁵ apart.
 */
final class TrialEnding {
  private static final double ROUNDING = 1e-12;

  /** Each node's gap. */
  final double[] gaps;

  /**
   * At s = S + 1: the spread of x for D-SAMD, and of x^ag, x and x^md for AD-SAMD. The first is the
   * paper's a_s.
   */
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
            * (schedule.scheme().accelerated() ? (updates + 1) / 2 : 1)
            * (slope + problem.constants().noise() / Math.sqrt((double) schedule.batch()));
    double largestIterate = Arrays.stream(x).mapToDouble(Norm.MAX::of).max().orElseThrow();
    double drift = ROUNDING * updates * Math.max(largestStep, largestIterate);

    List<double[][]> sequences = List.<double[][]>of(x);
    if (schedule.scheme().accelerated()) {
      double[][] ag = trial.state().outputs();
      double[][] md = new double[x.length][problem.dimension()];
      for (int i = 0; i < x.length; i++) {
        Vectors.blend(md[i], 2 / (updates + 2), x[i], ag[i]);
      }
      sequences = List.of(ag, x, md);
    }
    spreads =
        sequences.stream()
            .mapToDouble(points -> Sides.clip(trial.spread(points) - drift))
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
