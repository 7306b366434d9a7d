package io.samd.bounds.regime;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a family of studies is order-optimal as T grows.
 *
 * @param guaranteed by the conditions of {@code edition}; they are sufficient, so false means only
 *     "not guaranteed"
 * @param verdict the answer for every node's gap, in a sentence
 * @param derivations the paper's and samd's, for every node's gap
 * @param meanOverNodes the spectral bound's, one for each consensus protocol
 * @param gain what the spectral bound gains, in a few sentences
 */
@Internal
public record RegimeResult(
    boolean guaranteed,
    Edition edition,
    String algorithm,
    String verdict,
    String corollary,
    List<Derivation> derivations,
    List<Derivation> meanOverNodes,
    String gain) {
  /**
   * One edition's bound, balanced.
   *
   * @param bound its terms at the best step
   * @param rounds the order of the rounds that bring that agreement
   * @param agreement how fast λ₂^r must fall for those to be all; null on complete graphs
   */
  @Internal
  public record Derivation(
      Edition edition,
      String consensus,
      boolean guaranteed,
      String bound,
      String rate,
      String rounds,
      @Nullable String agreement,
      List<Condition> conditions) {
    private String slowestLinks() {
      return conditions.stream()
          .filter(one -> one.id().equals("ratio"))
          .findAny()
          .orElseThrow()
          .needs();
    }
  }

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
    PrintedTheorem paper =
        Theorems.paper(scheme)
            .orElseThrow(() -> new InputException("the paper does not cover " + scheme.id()));
    Theorem own = Theorems.of(scheme, Edition.SHARP, Quantity.GAP).get(0);
    Derivation printed = derive(paper, scaling);
    Derivation sharp = derive(own, scaling);
    Theorem spectral = Theorems.of(scheme, Edition.SHARP, Quantity.MEAN_GAP).get(0);
    List<Derivation> means =
        Stream.of(Protocol.values())
            .map(
                consensus ->
                    derive(
                        own,
                        false,
                        ConditionDerivation.of(spectral, consensus),
                        consensus,
                        scaling))
            .toList();
    String papers = "the paper's " + paper.corollary();
    String verdict =
        printed.guaranteed == sharp.guaranteed
            ? (printed.guaranteed
                    ? "%s is order-optimal in this family, by both %s and samd's conditions."
                    : "%s is not guaranteed to be order-optimal in this family, by either %s or samd's conditions.")
                .formatted(scheme.label(), papers)
            : (sharp.guaranteed
                    ? "The editions disagree: %s is order-optimal in this family by samd's conditions, but not by %s."
                    : "The editions disagree: %s is order-optimal in this family by %s, but not by samd's conditions.")
                .formatted(scheme.label(), papers);
    return new RegimeResult(
        (edition == Edition.PRINTED ? printed : sharp).guaranteed,
        edition,
        scheme.id(),
        verdict,
        paper.corollary(),
        List.of(printed, sharp),
        means,
        gain(sharp, means));
  }

  private static String gain(Derivation everyNode, List<Derivation> means) {
    StringBuilder text =
        new StringBuilder(
            "samd's bound on every node needs ρ of order " + everyNode.slowestLinks() + ".");
    for (Derivation mean : means) {
      text.append(
          " With %s consensus, the mean over nodes needs %s, and is %s."
              .formatted(
                  mean.consensus,
                  mean.slowestLinks().equals(everyNode.slowestLinks())
                      ? "the same order"
                      : "only " + mean.slowestLinks(),
                  mean.guaranteed ? "order-optimal" : "not guaranteed"));
    }
    return text + " The bound on the mean needs an unbounded domain.";
  }

  /** The family must meet both the limits that the theorem states and those derived from it. */
  private static Derivation derive(Theorem theorem, Scaling scaling) {
    return derive(theorem, true, ConditionDerivation.of(theorem), Protocol.PLAIN, scaling);
  }

  /** Words the derived limits as {@code form} words its own, with which they may be compared. */
  private static Derivation derive(
      Theorem form,
      boolean compared,
      ConditionDerivation balance,
      Protocol consensus,
      Scaling scaling) {
    List<Condition> conditions = new ArrayList<>();
    for (Requirement stated : form.conditions(ConstantsSpec.Corollary.UNIT)) {
      Monomial derived = balance.limits().get(stated.id());
      if (derived != null) {
        conditions.add(
            judge(
                stated, derived, compared, monomial -> balance.order(monomial, scaling), scaling));
      }
    }
    String agreement =
        scaling.complete()
            ? null
            : balance.agreement().stream()
                .map(limit -> balance.order(limit, scaling))
                .min(Order::compareTo)
                .orElseThrow()
                .toString();
    return new Derivation(
        form.edition(),
        consensus.id(),
        conditions.stream().allMatch(Condition::met),
        balance.terms().stream().map(Monomial::toString).collect(Collectors.joining(" + ")),
        balance.rate().toString(),
        balance.rounds().toString(),
        agreement,
        conditions);
  }

  private static Condition judge(
      Requirement stated,
      Monomial derived,
      boolean compared,
      Function<Monomial, Order> order,
      Scaling scaling) {
    // samd words its limit on T as b₁ ≥ 1.
    boolean direct = stated.quantity() instanceof Expr.Variable;
    Set<Monomial> statedLimits =
        !compared
            ? Set.of(derived)
            : direct
                ? Orders.of(stated.limit())
                : Orders.collect(
                    Orders.of(stated.quantity()).stream().map(batch -> batch.solve("T")));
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
            .map(order)
            .max(strictness)
            .orElseThrow();
    boolean absent = quantity.equals("M") && scaling.nonsmooth() == null;
    Order has = absent ? Order.CONSTANT : order.apply(Monomial.of(quantity));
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
