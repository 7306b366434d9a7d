package io.samd.bounds.plan;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a study fixes of the algorithm, by number or by formula, and what it leaves to the planner.
 */
@Internal
public final class Choices {
  private final List<Scheme> schemes;
  private final @Nullable UserFormula batch;
  private final @Nullable UserFormula rounds;
  private final @Nullable UserFormula step;
  private final AlgorithmSpec spec;

  private Choices(AlgorithmSpec spec) {
    this.spec = spec;
    Scheme scheme = spec.scheme();
    schemes = scheme == null ? Theorems.schemes(quantity()) : List.of(scheme);
    batch = formula(spec.batch(), "batch");
    rounds = formula(spec.rounds(), "rounds");
    step = formula(spec.step(), "step");
  }

  private Choices(Choices other, Scheme scheme) {
    spec = other.spec;
    schemes = List.of(scheme);
    batch = other.batch;
    rounds = other.rounds;
    step = other.step;
  }

  public static Choices of(AlgorithmSpec spec) {
    return new Choices(spec);
  }

  /** Everything is free, and so is the algorithm if it is null. */
  public static Choices free(@Nullable Scheme scheme) {
    return withBatch(scheme, new Setting.Auto());
  }

  /** Only r and γ are free. */
  public static Choices batch(Scheme scheme, long batch) {
    return withBatch(scheme, new Setting.Fixed((double) batch));
  }

  private static Choices withBatch(@Nullable Scheme scheme, Setting batch) {
    return new Choices(
        new AlgorithmSpec(
            scheme, null, batch, new Setting.Auto(), new Setting.Auto(), Averaging.POST_STEP));
  }

  private static @Nullable UserFormula formula(Setting setting, String key) {
    if (setting instanceof Setting.Fixed fixed) {
      return new UserFormula(Expr.number(BigDecimal.valueOf(fixed.value())), key);
    }
    return setting instanceof Setting.Formula formula
        ? UserFormula.parse(formula.text(), formula.where() + ": " + key)
        : null;
  }

  /** The same choices with this algorithm. */
  Choices with(Scheme scheme) {
    return new Choices(this, scheme);
  }

  /** The same choices with this protocol. */
  Choices with(Protocol consensus) {
    return new Choices(
        new AlgorithmSpec(
            spec.scheme(),
            null,
            spec.batch(),
            spec.rounds(),
            spec.step(),
            spec.averaging(),
            consensus,
            spec.minimize(),
            1));
  }

  /** With nothing fixed but the averaging, the goal and, for a bound on the mean, the protocol. */
  public Choices released() {
    Setting auto = new Setting.Auto();
    Protocol kept = quantity() == Quantity.MEAN_GAP ? consensus() : null;
    return new Choices(
        new AlgorithmSpec(null, null, auto, auto, auto, averaging(), kept, spec.minimize(), 1));
  }

  /** The gap whose bound {@code auto} seeks to lower. */
  public Quantity quantity() {
    return Quantity.soughtBy(spec.minimize());
  }

  /**
   * Whether the bound on the other gap may guide where the wanted one has none. Every node's bound
   * holds for the mean, and only the mean has a bound under a protocol that is not plain.
   */
  boolean eitherGap() {
    return quantity() == Quantity.MEAN_GAP || consensus() != Protocol.PLAIN;
  }

  /** The bound that answers for that gap on this run. */
  Bound bound(RunFacts run) {
    return Theorems.known(run, Theorems.judged(run, quantity()));
  }

  Bound overhead(RunFacts run) {
    return Overhead.of(run, quantity());
  }

  /** Whether there is a bound to plan by. */
  boolean plannable() {
    return schemes.stream()
        .anyMatch(scheme -> !Theorems.of(scheme, Edition.SHARP, quantity()).isEmpty());
  }

  Protocol consensus() {
    return Objects.requireNonNullElse(spec.consensus(), Protocol.PLAIN);
  }

  List<Scheme> schemes() {
    return schemes;
  }

  Averaging averaging() {
    return Objects.requireNonNullElse(spec.averaging(), Averaging.PRINTED);
  }

  boolean freeBatch() {
    return batch == null;
  }

  boolean freeRounds() {
    return rounds == null;
  }

  boolean freeStep() {
    return step == null && !(spec.step() instanceof Setting.Paper);
  }

  /** Whether the study names the scheme and gives its batch, rounds and step. */
  public boolean complete() {
    Scheme scheme = spec.scheme();
    return scheme != null && !freeBatch() && !freeStep() && !(freeRounds() && scheme.networked());
  }

  boolean varyingStep() {
    return usesUpdate(step);
  }

  /** Only the step can follow s. */
  boolean roundsUseUpdate() {
    return usesUpdate(rounds);
  }

  private static boolean usesUpdate(@Nullable UserFormula formula) {
    return formula != null && formula.expr().symbols().contains(Symbol.UPDATE);
  }

  /** The study's keys that are not left to the planner. */
  List<String> fixedKeys() {
    List<String> keys = new ArrayList<>();
    if (schemes.size() == 1) {
      keys.add("name");
    }
    if (!freeBatch()) {
      keys.add("batch");
    }
    if (!freeRounds()) {
      keys.add("rounds");
    }
    if (!freeStep()) {
      keys.add("step");
    }
    if (consensus() != released().consensus()) {
      keys.add("consensus");
    }
    return keys;
  }

  /**
   * The rounds that any batch must leave time for: those given, unless they depend on the batch.
   */
  long leastRounds(StudyFacts facts) {
    Values values = facts.values();
    return rounds != null && values.known().containsAll(rounds.expr().symbols())
        ? rounds(values)
        : 1;
  }

  /** The given batch. A formula's is rounded up, and further until r ≥ 1 fits. */
  long batch(StudyFacts facts, Scheme scheme) {
    long least = facts.stream().leastBatch(scheme, 1);
    UserFormula formula = Objects.requireNonNull(batch);
    Values values = facts.values();
    if (rounds != null && values.known().containsAll(rounds.expr().symbols())) {
      values = values.with(Symbol.ROUNDS, (double) rounds(values));
    }
    long whole = (long) count(formula, values).ceil().doubleValue();
    return formula.expr() instanceof Expr.Literal ? whole : Math.max(whole, least);
  }

  /** The given rounds. A formula's are rounded down, so that b*rho fits, but not below 1. */
  long rounds(Values values) {
    return Math.max(1, (long) count(Objects.requireNonNull(rounds), values).floor().doubleValue());
  }

  private static Real count(UserFormula formula, Values values) {
    Real value = formula.evaluate(values);
    if (value.signum() < 0 || value.doubleValue() > 0x1p63) {
      throw new InputException(
          "%s: the formula gives %s, which is %s"
              .formatted(
                  formula.where(),
                  value.brief(),
                  value.signum() < 0 ? "negative" : "more than any run has time for"));
    }
    return value;
  }

  /**
   * The schedule of a baseline, which no bound can plan. As in the paper, DGD updates once a
   * communication round and the others once a sample, unless the study says otherwise. A free step
   * is only a start for tuning.
   */
  Schedule baseline(StudyFacts facts, Averaging output) {
    Scheme scheme = schemes.get(0);
    DataStream stream = facts.stream();
    long size = freeBatch() ? stream.leastBatch(scheme, leastRounds(facts)) : batch(facts, scheme);
    stream.requireFeasible(size, 0);
    Values values = RunFacts.withBatch(facts.values(), stream.samples(), size);
    long exchanges = freeRounds() ? 1 : rounds(values);
    Schedule schedule = schedule(scheme, size, exchanges).withAveraging(output);
    if (freeStep()) {
      return schedule.withStep(Double.isFinite(facts.largestStep()) ? facts.largestStep() : 1);
    }
    Values at = facts.network().withRounds(values, consensus(), exchanges);
    Bound first = step(scheme, at);
    if (!first.applies()) {
      throw new InputException(first.failure());
    }
    return withStep(schedule, first, at);
  }

  /** A schedule whose step is still to be set. */
  Schedule schedule(Scheme scheme, long size, long exchanges) {
    return new Schedule(scheme, size, exchanges, 1, averaging()).withConsensus(consensus());
  }

  /** With the given step, whose first value is that of {@link #step}. */
  Schedule withStep(Schedule schedule, Bound first, Values values) {
    return varyingStep() && spec.step() instanceof Setting.Formula given
        ? schedule.withVaryingStep(
            new FormulaStep(given.text(), Objects.requireNonNull(step).expr(), values))
        : schedule.withStep(first.value().doubleValue());
  }

  private static Bound paperStep(Scheme scheme, Values values) {
    String none =
        "the paper proves no step for " + scheme.id() + "; give a number, a formula or tuned";
    return Theorems.paper(scheme)
        .map(theorem -> theorem.bestStep(values))
        .orElse(Bound.notApplicable(none));
  }

  /**
   * The given step, or why there is none here. One that varies is tried at both ends of the run.
   */
  Bound step(Scheme scheme, Values values) {
    Bound last = stepAt(scheme, values);
    return varyingStep() && last.applies() ? stepAt(scheme, values.with(Symbol.UPDATE, 1)) : last;
  }

  private Bound stepAt(Scheme scheme, Values values) {
    Bound given = step == null ? paperStep(scheme, values) : Bound.of(step.evaluate(values));
    if (!given.applies()) {
      return Bound.notApplicable("step: paper has no value: " + given.failure());
    }
    double value = given.value().doubleValue();
    if (value >= Double.MIN_NORMAL && Double.isFinite(value)) {
      return given;
    }
    return Bound.notApplicable(
        step == null
            ? "step: paper gives γ* = %s, which is too small to run; use more rounds, or step: auto"
                .formatted(given)
            : "%s: the formula gives %s%s, but the step must be positive and fit a double"
                .formatted(
                    step.where(),
                    given,
                    varyingStep()
                        ? " at s = " + Numbers.count((long) values.get(Symbol.UPDATE))
                        : ""));
  }
}
