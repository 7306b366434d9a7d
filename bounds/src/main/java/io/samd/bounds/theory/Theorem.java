package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A bound on one quantity of one scheme. Each is a file of its own, and a line in {@link Theorems}.
 *
 * <p>The planner expects a gap bound of samd's to be a sum whose first term falls as the step
 * grows, while the others rise.
 */
@Internal
public abstract class Theorem {
  private final String id;
  private final String title;
  private final Edition edition;
  private final Scheme scheme;
  private final Quantity quantity;
  private final Map<Variant, Expr.Named> formulas = new ConcurrentHashMap<>();
  private final Map<Variant, StepSearch> searches = new ConcurrentHashMap<>();

  Theorem(String id, String title, Edition edition, Scheme scheme, Quantity quantity) {
    this.id = id;
    this.title = title;
    this.edition = edition;
    this.scheme = scheme;
    this.quantity = quantity;
  }

  /** The bound, as the theorem states it. */
  abstract Expr.Named state(Variant variant);

  public abstract List<Hypothesis> hypotheses();

  /**
   * Whether the run has what this theorem is for. One that extends another to failing links, say,
   * is true on exact links too, but is not shown or planned by there.
   */
  public boolean concerns(RunFacts c) {
    return true;
  }

  /** The variant that must keep its meaning in other units. */
  public Variant unitFree() {
    return new Variant(true, true);
  }

  public List<Erratum> errata() {
    return List.of();
  }

  /** The conditions under which a gap bound is order-optimal. */
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return List.of();
  }

  /** What {@code bounds} lists for it, with values at s = S. */
  public List<Statement> statements(Variant variant) {
    boolean averaged = quantity != Quantity.SPREAD && scheme.definition().averages();
    String average = variant.printedAverage() ? "printed" : "post-step";
    return List.of(
        new Statement(
            edition,
            quantity.key(),
            id,
            averaged ? title + ", " + average + " average" : title,
            formula(variant),
            quantity.unit,
            errata(),
            c -> at(variant.printedAverage() ? c : c.postStep(), c.updates())));
  }

  /** The conditions for this run, which may have a term that only its averaging brings. */
  public List<Requirement> conditions(RunFacts c, ConstantsSpec.Corollary hiddenConstants) {
    List<Requirement> all = new ArrayList<>(conditions(hiddenConstants));
    if (!all.isEmpty()
        && formula(Variant.of(c.withKnownAverage())).symbols().contains(Symbol.INITIAL_GAP)) {
      all.add(SharpConditions.FIRST_ITERATE);
    }
    return all;
  }

  /** What a reader must know about the bound on this run, in a sentence. */
  public Optional<String> remark(RunFacts c) {
    return Optional.empty();
  }

  /** The name of its claim, which is unique within the edition. */
  public String id() {
    return id;
  }

  /** Its id without the scheme, as in {@code spectral} for {@code spectral/d-samd}. */
  public String family() {
    return id.split("/", -1)[0];
  }

  public String title() {
    return title;
  }

  public Edition edition() {
    return edition;
  }

  public Scheme scheme() {
    return scheme;
  }

  public Quantity quantity() {
    return quantity;
  }

  public Expr.Named formula(Variant variant) {
    return formulas.computeIfAbsent(variant, this::state);
  }

  public StepSearch stepSearch(Variant variant) {
    return searches.computeIfAbsent(variant, key -> new StepSearch(formula(key)));
  }

  /** The first hypothesis that fails, as a clause. */
  public Optional<String> failure(RunFacts c) {
    return Hypothesis.firstFailure(hypotheses(), c);
  }

  /** The same, among those that no other batch, rounds or step would mend. */
  public Optional<String> obstacle(RunFacts c) {
    return Hypothesis.firstFailure(
        hypotheses().stream().filter(one -> !one.adjustable()).toList(), c);
  }

  /** The bound at the end of the run, when the iterates are x(S + 1). */
  public Bound at(RunFacts c) {
    return at(c, end(c));
  }

  public Bound at(RunFacts c, long s) {
    return failure(c).map(Bound::notApplicable).orElseGet(() -> evaluate(c, s));
  }

  /** The formula's value at the end of the run, whether or not the hypotheses hold. */
  public Real regardless(RunFacts c) {
    return c.valuesAt(end(c)).evaluate(claimed(c));
  }

  /** The formula that is claimed of this very run. */
  Expr claimed(RunFacts c) {
    return formula(Variant.of(c));
  }

  private long end(RunFacts c) {
    return quantity == Quantity.SPREAD ? c.updates() + 1 : c.updates();
  }

  private Bound evaluate(RunFacts c, long s) {
    Expr formula = claimed(c);
    return c.facts().initialGap().isEmpty() && formula.symbols().contains(Symbol.INITIAL_GAP)
        ? Bound.notApplicable("the printed average needs ψ(x(1)) − ψ*, which is unknown")
        : Bound.of(c.valuesAt(s).evaluate(formula));
  }
}
