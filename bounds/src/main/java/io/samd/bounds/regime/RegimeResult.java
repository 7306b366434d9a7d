package io.samd.bounds.regime;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a family of studies is order-optimal as T grows.
 *
 * @param guaranteed by the conditions of {@code edition}; they are sufficient, so false means only
 *     "not guaranteed"
 * @param verdict the answer, in a sentence
 */
@Internal
public record RegimeResult(
    boolean guaranteed,
    Edition edition,
    String algorithm,
    String verdict,
    List<Derivation> derivations) {
  /**
   * One edition's bound, balanced.
   *
   * @param bound its terms at the best step
   * @param agreement how fast λ₂^r must fall for those to be all; null on complete graphs
   */
  @Internal
  public record Derivation(
      Edition edition,
      boolean guaranteed,
      String bound,
      String rate,
      @Nullable String agreement,
      List<Condition> conditions) {}

  /**
   * A derived condition, judged for the family.
   *
   * @param has how the quantity grows in the family, and {@code needs} how its limit does
   * @param stated the edition's own condition, where balancing gives another
   * @param errata the errata that such a difference is known as
   */
  @Internal
  public record Condition(
      String id,
      String derived,
      String has,
      String needs,
      boolean met,
      @Nullable String stated,
      List<Erratum> errata) {}

  public static RegimeResult of(Scheme scheme, Scaling scaling, Edition edition) {
    Derivation printed = derive(scheme, scaling, Edition.PRINTED);
    Derivation sharp = derive(scheme, scaling, Edition.SHARP);
    String verdict =
        printed.guaranteed == sharp.guaranteed
            ? scheme.label()
                + (printed.guaranteed
                    ? " is order-optimal in this family, by both editions."
                    : " is not guaranteed to be order-optimal in this family, by either edition.")
            : "The editions disagree: "
                + scheme.label()
                + " is order-optimal in this family by "
                + (sharp.guaranteed
                    ? "the sharp conditions, but not by the paper's."
                    : "the paper's conditions, but not by the sharp ones.");
    return new RegimeResult(
        (edition == Edition.PRINTED ? printed : sharp).guaranteed,
        edition,
        scheme.id(),
        verdict,
        List.of(printed, sharp));
  }

  private static Derivation derive(Scheme scheme, Scaling scaling, Edition edition) {
    Theorem theorem =
        Theorems.of(scheme, edition, Quantity.GAP).stream()
            .findFirst()
            .orElseThrow(() -> new InputException("the paper does not cover " + scheme.id()));
    ConditionDerivation balance = ConditionDerivation.of(theorem);
    List<Condition> conditions = new ArrayList<>();
    for (Requirement stated : theorem.conditions(ConstantsSpec.Corollary.UNIT)) {
      Monomial derived = balance.limits().get(stated.id());
      if (derived != null) {
        conditions.add(judge(stated, derived, scaling));
      }
    }
    String agreement =
        scaling.complete()
            ? null
            : balance.agreement().stream()
                .map(scaling::order)
                .min(Order::compareTo)
                .orElseThrow()
                .toString();
    return new Derivation(
        edition,
        conditions.stream().allMatch(Condition::met),
        balance.terms().stream().map(Monomial::toString).collect(Collectors.joining(" + ")),
        balance.rate().toString(),
        agreement,
        conditions);
  }

  private static Condition judge(Requirement stated, Monomial derived, Scaling scaling) {
    // The sharp edition words its limit on T as b₁ ≥ 1.
    boolean direct = stated.quantity() instanceof Expr.Variable;
    Set<Monomial> statedLimits =
        direct
            ? Orders.of(stated.limit())
            : Orders.collect(Orders.of(stated.quantity()).stream().map(batch -> batch.solve("T")));
    String quantity = direct ? Notation.TEXT.print(stated.quantity()) : "T";
    Comparator<Order> strictness =
        stated.atLeast() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    // A limit without a logarithm beside one with it is only there for λ₂ = 0, which the family's
    // own orders cover.
    Order needs =
        Stream.concat(
                Stream.of(derived),
                statedLimits.stream()
                    .filter(limit -> limit.has(Monomial.LOG) == derived.has(Monomial.LOG)))
            .map(scaling::order)
            .max(strictness)
            .orElseThrow();
    boolean absent = quantity.equals("M") && scaling.nonsmooth() == null;
    Order has = absent ? Order.CONSTANT : scaling.order(Monomial.of(quantity));
    boolean same = statedLimits.contains(derived);
    return new Condition(
        stated.id(),
        quantity + (stated.atLeast() ? " >= " : " <= ") + derived,
        absent ? "0" : has.toString(),
        needs.toString(),
        absent || strictness.compare(has, needs) >= 0,
        same ? null : stated.print(Notation.TEXT),
        same ? List.of() : stated.errata());
  }
}
