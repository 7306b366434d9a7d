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
public final class RunFacts {
  private final StudyFacts facts;
  private final Schedule schedule;
  private final Values values;

  private RunFacts(StudyFacts facts, Schedule schedule) {
    this.facts = facts;
    this.schedule = schedule;
    this.values =
        withBatch(facts.values(), facts.stream().samples(), schedule.batch())
            .with(Symbol.ROUNDS, (double) schedule.rounds())
            .with(Symbol.STEP, schedule.step());
  }

  /** Refuses a run that cannot happen. */
  public static RunFacts of(StudyFacts facts, Schedule schedule) {
    if (schedule.scheme().baseline()) {
      throw new InputException(
          "the bounds speak of d-samd and ad-samd, not of " + schedule.scheme().id());
    }
    facts.stream().requireFeasible(schedule.batch(), schedule.rounds());
    return new RunFacts(facts, schedule);
  }

  /** Adds b, and S = s = ⌊T/b⌋. */
  public static Values withBatch(Values values, long samples, long batch) {
    long updates = samples / batch;
    return values
        .with(Symbol.BATCH, (double) batch)
        .with(Symbol.UPDATES, (double) updates)
        .with(Symbol.UPDATE, (double) updates);
  }

  public StudyFacts facts() {
    return facts;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Constants constants() {
    return facts.constants();
  }

  public boolean accelerated() {
    return schedule.scheme().accelerated();
  }

  /** S = ⌊T/b⌋. */
  public long updates() {
    return facts.stream().samples() / schedule.batch();
  }

  public RunFacts withStep(double step) {
    return new RunFacts(facts, schedule.withStep(step));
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
