package io.samd.verify.experiment;

import io.samd.bounds.plan.Resolved;
import io.samd.bounds.plan.Resolver;
import io.samd.core.Internal;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.study.Scenario;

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
    return new Resolved(resolved.configuration().withStep(step), resolved.warnings(), true);
  }
}
