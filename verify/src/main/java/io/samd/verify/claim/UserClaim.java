package io.samd.verify.claim;

import io.samd.bounds.formula.Comparison;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.study.ClaimSpec;
import io.samd.core.study.Observable;
import io.samd.verify.Origin;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.List;
import java.util.function.Function;

/** A bound that a user wrote. Faults of syntax are refused here, before any trial runs. */
@Internal
public final class UserClaim {
  private final ClaimSpec spec;
  private final UserFormula formula;
  private final List<Comparison> conditions;

  private UserClaim(ClaimSpec spec, UserFormula formula, List<Comparison> conditions) {
    this.spec = spec;
    this.formula = formula;
    this.conditions = conditions;
  }

  public static UserClaim of(ClaimSpec spec) {
    UserFormula formula = UserFormula.parse(spec.bound(), spec.where());
    try {
      return new UserClaim(
          spec, formula, spec.when() == null ? List.of() : Parser.parseCondition(spec.when()));
    } catch (InputException e) {
      throw new InputException(spec.where() + ": when: " + e.getMessage(), e);
    }
  }

  /** On one study a formula with no value is a mistake. Over many, it is only a case to pass by. */
  void requireDefined(Values values) {
    for (Comparison condition : conditions) {
      new UserFormula(condition.left().minus(condition.right()), spec.where())
          .requireOnly(values.known());
    }
    if (conditionHolds(values)) {
      formula.evaluate(values);
    }
  }

  public Claim claim() {
    String side =
        switch (spec.observe()) {
          case GAP -> "every node's E[gap]";
          case SPREAD -> "E[a]";
          case SPREAD_SQUARED -> "E[a²]";
        };
    return new Claim(
        spec.name(),
        Origin.USER,
        side + " ≤ " + spec.bound() + (spec.when() == null ? "" : ", when " + spec.when()),
        spec.observe() == Observable.GAP ? Claim.About.GAP : Claim.About.SPREAD,
        this::check);
  }

  private Outcome check(ClaimContext context, Budget budget) {
    if (!conditionHolds(context.runFacts().values())) {
      return Outcome.notApplicable("its condition, " + spec.when() + ", does not hold");
    }
    Function<RunFacts, Bound> bound = c -> Bound.of(c.values().evaluate(formula.expr()));
    Outcome outcome =
        switch (spec.observe()) {
          case GAP -> RunChecks.gap(context, bound, budget);
          case SPREAD -> RunChecks.spread(context, bound, 1, false, budget);
          case SPREAD_SQUARED -> RunChecks.spread(context, bound, 2, false, budget);
        };
    return context.redrawn()
        ? outcome.adding(
            "Trials draw new problems, and the formula has the constants of the one drawn from the seed.")
        : outcome;
  }

  private boolean conditionHolds(Values values) {
    return conditions.stream().allMatch(condition -> condition.holds(values));
  }
}
