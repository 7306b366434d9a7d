package io.samd.verify.experiment;

import io.samd.bounds.formula.Real;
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
    // Rounds such as b*rho follow the batch; otherwise the batch makes room for the rounds.
    boolean roundsFollow =
        spec.rounds() instanceof Setting.Formula formula
            && parse(formula).expr().symbols().contains(Symbol.BATCH);
    Values values = setup.values();
    long least = 1;
    if (!roundsFollow) {
      long rounds = rounds(spec, values);
      values = values.with(Symbol.ROUNDS, (double) rounds);
      least = rounds;
    }
    least = scheme.networked() ? scenario.stream().leastBatch(least) : 1;
    long batch = (long) value(spec.batch(), values, (double) least).ceil().doubleValue();
    values = Configuration.withBatch(values, scenario.stream().samples(), Math.max(1, batch));
    long rounds = rounds(spec, values);
    double start = Double.isFinite(setup.largestStep()) ? setup.largestStep() : 1;
    double step =
        value(spec.step(), values.with(Symbol.ROUNDS, (double) rounds), start).doubleValue();
    Averaging averaging =
        Objects.requireNonNullElse(
            spec.averaging(),
            Objects.requireNonNullElse(
                scenario.study().algorithm().averaging(), Averaging.PRINTED));
    return new Schedule(scheme, batch, rounds, step, averaging);
  }

  private static long rounds(AlgorithmSpec spec, Values values) {
    return Math.max(1, (long) value(spec.rounds(), values, 1).floor().doubleValue());
  }

  private static UserFormula parse(Setting.Formula formula) {
    return UserFormula.parse(formula.text(), formula.where());
  }

  private static Real value(Setting setting, Values values, double otherwise) {
    if (setting instanceof Setting.Formula formula) {
      return parse(formula).evaluate(values);
    }
    return Real.of(setting instanceof Setting.Fixed fixed ? fixed.value() : otherwise);
  }
}
