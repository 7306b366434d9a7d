package io.samd.bounds.theory;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.VaryingStep;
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
        facts
            .network()
            .withRounds(
                withBatch(facts.values(), facts.stream().samples(), schedule.batch()),
                schedule.consensus(),
                schedule.rounds())
            .with(Symbol.STEP, schedule.step());
  }

  /** Refuses a run that cannot happen. */
  public static RunFacts of(StudyFacts facts, Schedule schedule) {
    facts.stream().requireFeasible(schedule.scheme(), schedule.batch(), schedule.rounds());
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

  /** Whether the output is an average that has x(1) in it. */
  public boolean printedAverage() {
    return schedule.scheme().definition().averages() && schedule.averaging() == Averaging.PRINTED;
  }

  /** The same run, averaging after its steps. */
  public RunFacts postStep() {
    return new RunFacts(facts, schedule.withAveraging(Averaging.POST_STEP));
  }

  /** This run or, where the printed average's ψ(x(1)) − ψ* is unknown, the post-step one. */
  public RunFacts withKnownAverage() {
    return printedAverage() && facts.initialGap().isEmpty() ? postStep() : this;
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
    String rounds =
        ", r = "
            + Numbers.count(schedule.rounds())
            + (schedule.consensus() == Protocol.PLAIN
                ? ""
                : " (" + schedule.consensus().id() + ")");
    return "%s with b = %s%s and γ = %s"
        .formatted(
            schedule.scheme().label(),
            Numbers.count(schedule.batch()),
            schedule.scheme().networked() ? rounds : "",
            stepInWords());
  }

  /** γ as a number or, where it varies, as its formula. */
  public String stepInWords() {
    VaryingStep varying = schedule.varying();
    return varying == null ? Numbers.brief(schedule.step()) : varying.formula();
  }
}
