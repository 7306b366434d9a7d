package io.samd.verify.experiment;

import io.samd.bounds.plan.Resolved;
import io.samd.bounds.plan.Resolver;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Stability;
import io.samd.core.Internal;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.study.Scenario;
import java.util.ArrayList;
import java.util.List;

/** Makes the choices that need a simulation, which the bounds module cannot run. */
@Internal
public final class Schedules {
  private Schedules() {}

  /** The study's algorithm, with {@code step: tuned} carried out. */
  public static Resolved of(Scenario scenario, Simulator simulator) {
    Resolved resolved = Resolver.resolve(scenario);
    if (!resolved.tuned()) {
      return resolved;
    }
    double step =
        StepTuner.tune(simulator, scenario.run(resolved.schedule()), scenario.study().trials());
    Configuration tuned = resolved.configuration().withStep(step);
    List<String> warnings = new ArrayList<>(settledWarnings(resolved));
    Stability.warning(tuned).ifPresent(warnings::add);
    return new Resolved(tuned, warnings, true);
  }

  /** The warnings that hold whichever step a search ends on. */
  static List<String> settledWarnings(Resolved resolved) {
    List<String> warnings = new ArrayList<>(resolved.warnings());
    if (resolved.tuned()) {
      Stability.warning(resolved.configuration()).ifPresent(warnings::remove);
    }
    return warnings;
  }
}
