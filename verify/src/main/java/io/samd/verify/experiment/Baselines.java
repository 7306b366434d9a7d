package io.samd.verify.experiment;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Setup;
import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Scenario;
import io.samd.core.study.Setting;
import java.util.Objects;

/** The batch, rounds and step of a scheme that no bound speaks of, and so no planner. */
final class Baselines {
  private Baselines() {}

  /** With no bound to minimise, an {@code auto} step is a tuned one. */
  static boolean tuned(AlgorithmSpec spec) {
    return spec.step() instanceof Setting.Auto || spec.step() instanceof Setting.Tuned;
  }

  /**
   * By default as in the paper: DGD updates once a communication round, the others once a sample.
   */
  static Schedule schedule(Scenario scenario, Scheme scheme, AlgorithmSpec spec) {
    if (spec.step() instanceof Setting.Paper) {
      throw new InputException(
          scenario.study().where("compare")
              + ": the paper proves no step for "
              + scheme.id()
              + "; give a number, a formula or tuned");
    }
    Setup setup = Setup.of(scenario);
    long rounds = (long) Math.floor(value(spec.rounds(), setup.values(), 1));
    long least = scheme.networked() ? scenario.stream().leastBatch(Math.max(1, rounds)) : 1;
    long batch = (long) Math.ceil(value(spec.batch(), setup.values(), (double) least));
    Values values =
        Configuration.withBatch(setup.values(), scenario.stream().samples(), Math.max(1, batch))
            .with(Symbol.ROUNDS, (double) rounds);
    double step =
        value(spec.step(), values, Double.isFinite(setup.largestStep()) ? setup.largestStep() : 1);
    Averaging averaging =
        Objects.requireNonNullElse(
            spec.averaging(),
            Objects.requireNonNullElse(
                scenario.study().algorithm().averaging(), Averaging.PRINTED));
    return new Schedule(scheme, batch, rounds, step, averaging);
  }

  private static double value(Setting setting, Values values, double otherwise) {
    if (setting instanceof Setting.Formula formula) {
      return UserFormula.parse(formula.text(), formula.where()).evaluate(values).doubleValue();
    }
    return setting instanceof Setting.Fixed fixed ? fixed.value() : otherwise;
  }
}
