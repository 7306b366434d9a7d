package io.samd.bounds.theory;

import io.samd.bounds.formula.Comparison;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import java.util.List;

/**
 * One of the conditions for order-optimality: a quantity and its limit.
 *
 * @param meaning what it asks, in plain words
 * @param atLeast whether the limit is a lower one
 */
@Internal
public record Requirement(
    String id,
    Edition edition,
    String meaning,
    Expr quantity,
    boolean atLeast,
    Expr limit,
    List<Erratum> errata) {
  /** From an inequality such as {@code b >= r0/rho}. */
  static Requirement of(
      String id, Edition edition, String meaning, String inequality, Expr.Named... parts) {
    Comparison sides = Parser.parseCondition(inequality, parts).get(0);
    boolean atLeast = sides.relation() == Comparison.Relation.AT_LEAST;
    return new Requirement(id, edition, meaning, sides.left(), atLeast, sides.right(), List.of());
  }

  public Requirement withSides(Expr newQuantity, Expr newLimit) {
    return new Requirement(id, edition, meaning, newQuantity, atLeast, newLimit, errata);
  }

  public Real value(Values values) {
    return side(quantity, !atLeast, values);
  }

  public Real limit(Values values) {
    return side(limit, atLeast, values);
  }

  /**
   * A side comes to 0/0 only when the term of the bound that it balances is itself 0, as with σ =
   * λ₂ = 0. Then it stands in nobody's way.
   */
  private static Real side(Expr side, boolean smaller, Values values) {
    Real value = values.evaluate(side);
    return !value.isUndefined() ? value : smaller ? Real.ZERO : Real.of(Double.POSITIVE_INFINITY);
  }

  public boolean holds(Values values) {
    return Comparison.holds(
        value(values),
        atLeast ? Comparison.Relation.AT_LEAST : Comparison.Relation.AT_MOST,
        limit(values));
  }

  /** The factor to spare, which is below 1 where the requirement fails. */
  public double margin(Values values) {
    Real margin = atLeast ? value(values).over(limit(values)) : limit(values).over(value(values));
    return margin.isUndefined() ? 1 : margin.doubleValue();
  }

  public String print(Notation notation) {
    String relation =
        notation == Notation.LATEX ? (atLeast ? " \\ge " : " \\le ") : (atLeast ? " >= " : " <= ");
    return notation.print(quantity) + relation + notation.print(limit);
  }
}
