package io.samd.core.sim;

import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.SchemeDefinition;
import io.samd.core.data.DataProblem;

/**
 * Whether single rows can throw a least-squares run past the optimum. Such a row multiplies the
 * error, so a few of them in succession give a rare, huge gap, which a few trials do not show.
 */
@Internal
public final class Overshoot {
  private Overshoot() {}

  /** Judged at the run's longest step, and without the help that mixing gives. */
  public static boolean threatens(Run run) {
    if (!(run.problems().representative() instanceof DataProblem data)) {
      return false;
    }
    Schedule schedule = run.schedule();
    SchemeDefinition scheme = schedule.scheme().definition();
    long last = Math.max(1, run.updates());
    double step = Math.max(schedule.stepAt(1), schedule.stepAt(last) * scheme.stepFactor(last));
    double batch =
        (double) scheme.samplesUsed(schedule.batch())
            * (schedule.scheme().centralized() ? run.mixing().size() : 1);
    return batch * data.amplification(step / batch) > 1;
  }
}
