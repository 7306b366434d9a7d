package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Unit;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * One formula of an edition, with all that is shown beside it.
 *
 * @param key its name in the JSON of {@code bounds}, and in {@code --formula}
 * @param claim the id of the result that it belongs to
 * @param unit the unit that it must have
 */
@Internal
public record Statement(
    Edition edition,
    String key,
    String claim,
    String title,
    Expr.Named formula,
    Unit unit,
    List<Erratum> errata,
    Function<RunFacts, Bound> value) {

  /** The formulas that speak of this run. */
  public static List<Statement> of(RunFacts c) {
    return of(Theorems.about(c), Variant.of(c.withKnownAverage()));
  }

  /** The theorems' formulas, the paper's first. */
  public static List<Statement> of(List<Theorem> theorems, Variant variant) {
    return theorems.stream()
        .flatMap(theorem -> theorem.statements(variant).stream())
        .sorted(Comparator.comparing(Statement::edition))
        .toList();
  }

  /** A part of the paper's argument, which has a value whatever the step and the domain. */
  static Statement part(String key, String claim, String title, Expr.Named formula, Unit unit) {
    return new Statement(
        Edition.PRINTED,
        key,
        claim,
        title,
        formula,
        unit,
        List.of(),
        c -> Bound.of(c.values().evaluate(formula)));
  }

  Statement with(List<Erratum> newErrata, Function<RunFacts, Bound> newValue) {
    return new Statement(edition, key, claim, title, formula, unit, newErrata, newValue);
  }

  /** Whether it speaks of the end of the run, so that the s in its parts means S. */
  public boolean atEnd() {
    return formula.symbols().contains(Symbol.UPDATES);
  }

  /** Whether it is an equation for γ, with γ on both sides. */
  public boolean implicit() {
    return unit.equals(Unit.STEP) && formula.symbols().contains(Symbol.STEP);
  }

  /** The named parts that the formula uses, the outermost first. */
  public List<Expr.Named> parts() {
    List<Expr.Named> parts = new ArrayList<>(formula.body().definitions());
    Collections.reverse(parts);
    return parts;
  }
}
