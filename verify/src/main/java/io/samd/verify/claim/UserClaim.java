package io.samd.verify.claim;

import io.samd.bounds.formula.Comparison;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.study.ClaimSpec;
import io.samd.core.study.Observable;
import io.samd.verify.Origin;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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
          case MEAN_GAP -> "the nodes' mean E[gap]";
          case DISTANCE_SQUARED -> "every node's E‖x − x*‖₂²";
          case SPREAD -> "E[spread]";
          case SPREAD_SQUARED -> "E[spread²]";
        };
    return new Claim(
        spec.name(),
        Origin.USER,
        side + " ≤ " + spec.bound() + (spec.when() == null ? "" : ", when " + spec.when()),
        switch (spec.observe()) {
          case GAP -> Claim.About.GAP;
          case MEAN_GAP -> Claim.About.MEAN_GAP;
          case DISTANCE_SQUARED -> Claim.About.DISTANCE;
          case SPREAD, SPREAD_SQUARED -> Claim.About.SPREAD;
        },
        this::check,
        run -> formula.expr());
  }

  private Outcome check(ClaimContext context, Budget budget) {
    Values values = context.runFacts().values();
    for (Symbol symbol : symbols()) {
      if (!values.known().contains(symbol)) {
        return Outcome.notApplicable(symbol.ascii() + " has no value in this study");
      }
    }
    if (!conditionHolds(values)) {
      return Outcome.notApplicable("its condition, " + spec.when() + ", does not hold");
    }
    if (spec.observe() == Observable.DISTANCE_SQUARED
        && !Double.isFinite(TrialEnding.minimizerError(context.problem()))) {
      return Outcome.notApplicable("x* is known only for a strongly convex loss, so add l2");
    }
    Measurement measured =
        switch (spec.observe()) {
          case GAP -> Measurement.gap(context);
          case MEAN_GAP -> Measurement.meanGap(context);
          case DISTANCE_SQUARED -> Measurement.distanceSquared(context);
          case SPREAD -> Measurement.spread(context, 1, false);
          case SPREAD_SQUARED -> Measurement.spread(context, 2, false);
        };
    Outcome outcome =
        RunChecks.check(
            context, measured, run -> Bound.of(run.values().evaluate(formula.expr())), budget);
    return context.redrawn()
        ? outcome.adding(
            "Trials draw new problems, and the formula has the constants of the one drawn from the seed.")
        : outcome;
  }

  /** Those in its bound and in its condition. */
  public Set<Symbol> symbols() {
    Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
    symbols.addAll(formula.expr().symbols());
    conditions.forEach(one -> symbols.addAll(one.left().minus(one.right()).symbols()));
    return symbols;
  }

  private boolean conditionHolds(Values values) {
    return conditions.stream().allMatch(condition -> condition.holds(values));
  }
}
