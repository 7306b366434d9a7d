package io.samd.bounds.plan;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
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
  private final boolean paperStep;
  private final Averaging averaging;

  private Choices(AlgorithmSpec spec) {
    Scheme scheme = spec.scheme();

    schemes = scheme == null ? Theorems.schemes(Quantity.GAP) : List.of(scheme);
    batch = formula(spec.batch(), "batch");
    rounds = formula(spec.rounds(), "rounds");
    step = formula(spec.step(), "step");
    paperStep = spec.step() instanceof Setting.Paper;
    averaging = Objects.requireNonNullElse(spec.averaging(), Averaging.PRINTED);
  }

  private Choices(Choices other, Scheme scheme) {
    schemes = List.of(scheme);
    batch = other.batch;
    rounds = other.rounds;
    step = other.step;
    paperStep = other.paperStep;
    averaging = other.averaging;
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

  /** With nothing fixed but the averaging. */
  public Choices released() {
    Setting auto = new Setting.Auto();
    return new Choices(new AlgorithmSpec(null, null, auto, auto, auto, averaging));
  }

  List<Scheme> schemes() {
    return schemes;
  }

  Averaging averaging() {
    return averaging;
  }

  boolean freeBatch() {
    return batch == null;
  }

  boolean freeRounds() {
    return rounds == null;
  }

  boolean freeStep() {
    return step == null && !paperStep;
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
  public Schedule baseline(StudyFacts facts, Averaging output) {
    Scheme scheme = schemes.get(0);

    DataStream stream = facts.stream();
    long least = stream.leastBatch(scheme, freeBatch() ? leastRounds(facts) : 1);
    long size = freeBatch() ? least : batch(facts, scheme);
    stream.requireFeasible(size, 0);
    Values values = RunFacts.withBatch(facts.values(), stream.samples(), size);
    long exchanges = freeRounds() ? 1 : rounds(values);
    Bound length =
        freeStep()
            ? Bound.of(Real.of(Double.isFinite(facts.largestStep()) ? facts.largestStep() : 1))
            : step(scheme, values.with(Symbol.ROUNDS, (double) exchanges));
    if (!length.applies()) {
      throw new InputException(length.failure());
    }
    return new Schedule(scheme, size, exchanges, length.value().doubleValue(), output);
  }

  private static Bound paperStep(Scheme scheme, Values values) {
    String none =
        "the paper proves no step for " + scheme.id() + "; give a number, a formula or tuned";
    return Theorems.paper(scheme)
        .map(theorem -> theorem.bestStep(values))
        .orElse(Bound.notApplicable(none));
  }

  /** The given step, or why there is none here. */
  Bound step(Scheme scheme, Values values) {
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
            : "%s: the formula gives %s, but the step must be positive and fit a double"
                .formatted(step.where(), given));
  }
}
