package io.samd.bounds.plan;

import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Setup;
import io.samd.bounds.theory.SharpGap;
import io.samd.bounds.theory.Stability;
import io.samd.core.Internal;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Scenario;
import io.samd.core.study.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the {@code auto}, {@code paper} and formulas of a study into a run of D-SAMD or AD-SAMD.
 */
@Internal
public final class Resolver {
  private Resolver() {}

  public static Resolved resolve(Scenario scenario) {
    return resolve(scenario, scenario.study().algorithm());
  }

  public static Resolved resolve(Scenario scenario, AlgorithmSpec algorithm) {
    Choices choices = Choices.of(algorithm);
    Configuration configuration = Planner.plan(Setup.of(scenario), choices);
    List<String> warnings = new ArrayList<>();
    Stability.warning(configuration).ifPresent(warnings::add);
    if (!choices.freeRounds() && algorithm.step() instanceof Setting.Auto) {
      Stability.shortenedStep(configuration).ifPresent(warnings::add);
    }
    if (choices.freeBatch() || choices.freeRounds() || algorithm.step() instanceof Setting.Auto) {
      SharpGap.obstacle(configuration)
          .ifPresent(
              obstacle ->
                  warnings.add(
                      "auto follows the sharp bound, which is only a guide here: "
                          + obstacle
                          + "."));
    }
    return new Resolved(
        configuration, List.copyOf(warnings), algorithm.step() instanceof Setting.Tuned);
  }
}
