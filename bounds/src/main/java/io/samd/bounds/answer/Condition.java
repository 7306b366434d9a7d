package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition for order-optimality, judged for one run.
 *
 * @param symbol the quantity, such as ρ
 * @param relation ≥ or ≤
 * @param margin the factor to spare, which is below 1 where the condition fails
 * @param remedy what would meet a failed condition, with all else unchanged
 */
@Internal
public record Condition(
    String id,
    Edition edition,
    String meaning,
    String symbol,
    double value,
    String relation,
    double limit,
    boolean met,
    double margin,
    String formula,
    String latex,
    @Nullable String remedy,
    List<Erratum> errata) {

  static Condition of(Requirement stated, RunFacts c) {
    Requirement requirement = withOneRound(stated, c);
    Values values = c.values();
    boolean met = requirement.holds(values);
    Requirement inFull =
        requirement.withSides(requirement.quantity().expanded(), requirement.limit().expanded());
    return new Condition(
        requirement.id(),
        requirement.edition(),
        requirement.meaning(),
        requirement.quantity() instanceof Expr.Variable variable ? variable.symbol().greek() : "b₁",
        requirement.value(values).doubleValue(),
        requirement.atLeast() ? "≥" : "≤",
        requirement.limit(values).doubleValue(),
        met,
        requirement.margin(values),
        inFull.print(Notation.TEXT),
        inFull.print(Notation.LATEX),
        met ? null : Remedy.of(requirement, c),
        requirement.errata());
  }

  /** At λ₂ = 0 the corollaries' logarithms vanish, yet one round still needs b ≥ 1/ρ. */
  private static Requirement withOneRound(Requirement stated, RunFacts c) {
    if (c.facts().lambda2() > 0
        || stated.edition() != Edition.PRINTED
        || !stated.id().equals("batch-min")) {
      return stated;
    }
    return stated.withSides(
        stated.quantity(), Expr.apply(Operator.MAX, stated.limit(), Parser.parse("1/rho")));
  }

  /** As in "b = 120, needs ≥ 97.3". */
  public String comparison() {
    return has() + ", needs " + needs();
  }

  /** As in "b = 120". */
  public String has() {
    return symbol + " = " + Numbers.digits(value, digits());
  }

  /** As in "≥ 97.3". */
  public String needs() {
    return relation + " " + Numbers.digits(limit, digits());
  }

  /** Enough to show why a near miss fails. */
  private int digits() {
    int digits = 4;
    while (!met
        && digits < 17
        && Numbers.digits(value, digits).equals(Numbers.digits(limit, digits))) {
      digits++;
    }
    return digits;
  }
}
