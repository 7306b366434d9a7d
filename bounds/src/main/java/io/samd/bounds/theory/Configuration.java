package io.samd.bounds.theory;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Constants;

/** A set-up with every choice made: what a bound is a function of. */
@Internal
public final class Configuration {
  private final Setup setup;
  private final Schedule schedule;
  private final Values values;

  private Configuration(Setup setup, Schedule schedule) {
    this.setup = setup;
    this.schedule = schedule;
    this.values =
        withBatch(setup.values(), setup.stream().samples(), schedule.batch())
            .with(Symbol.ROUNDS, (double) schedule.rounds())
            .with(Symbol.STEP, schedule.step());
  }

  /** Refuses a run that cannot happen. */
  public static Configuration of(Setup setup, Schedule schedule) {
    if (schedule.scheme().baseline()) {
      throw new InputException(
          "the bounds speak of d-samd and ad-samd, not of " + schedule.scheme().id());
    }
    setup.stream().requireFeasible(schedule.batch(), schedule.rounds());
    return new Configuration(setup, schedule);
  }

  /** Adds b, and S = s = ⌊T/b⌋. */
  public static Values withBatch(Values values, long samples, long batch) {
    long updates = samples / batch;
    return values
        .with(Symbol.BATCH, (double) batch)
        .with(Symbol.UPDATES, (double) updates)
        .with(Symbol.UPDATE, (double) updates);
  }

  public Setup setup() {
    return setup;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Constants constants() {
    return setup.constants();
  }

  public boolean accelerated() {
    return schedule.scheme().accelerated();
  }

  /** S = ⌊T/b⌋. */
  public long updates() {
    return setup.stream().samples() / schedule.batch();
  }

  public Configuration withStep(double step) {
    return new Configuration(setup, schedule.withStep(step));
  }

  /** Every symbol, with s = S. */
  public Values values() {
    return values;
  }

  /** Every symbol, at another s. */
  Values valuesAt(long s) {
    return values.with(Symbol.UPDATE, (double) s);
  }

  /** As in "D-SAMD with b = 120, r = 60 and γ = 0.01". */
  public String describe() {
    return schedule.scheme().label()
        + " with b = "
        + Numbers.count(schedule.batch())
        + ", r = "
        + Numbers.count(schedule.rounds())
        + " and γ = "
        + Numbers.brief(schedule.step());
  }
}
