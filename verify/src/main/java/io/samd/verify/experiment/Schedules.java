package io.samd.verify.experiment;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.core.Internal;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.List;

/** Makes the choices that need a simulation, which the bounds module cannot run. */
@Internal
public final class Schedules {
  private Schedules() {}

  /** The study's algorithm, with {@code step: tuned} carried out. */
  public static ResolvedAlgorithm of(LoadedStudy loaded, Simulator simulator) {
    ResolvedAlgorithm resolved = AlgorithmResolver.resolve(loaded);
    if (!resolved.tuned()) {
      return resolved;
    }
    double step =
        StepTuner.tune(simulator, loaded.run(resolved.schedule()), loaded.study().trials());
    RunFacts tuned = resolved.runFacts().withStep(step);
    List<String> warnings = new ArrayList<>(settledWarnings(resolved));
    Stability.warning(tuned).ifPresent(warnings::add);
    return new ResolvedAlgorithm(tuned, warnings, true);
  }

  /** The warnings that hold whichever step a search ends on. */
  static List<String> settledWarnings(ResolvedAlgorithm resolved) {
    List<String> warnings = new ArrayList<>(resolved.warnings());
    if (resolved.tuned()) {
      Stability.warning(resolved.runFacts()).ifPresent(warnings::remove);
    }
    return warnings;
  }
}
