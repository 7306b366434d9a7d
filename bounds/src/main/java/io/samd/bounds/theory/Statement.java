package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Unit;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** A statement with the theorem that makes it, and the key that it is listed under. */
  @Internal
  public record Listed(Theorem theorem, Statement statement, String key) {}

  /** The formulas that speak of this run, the paper's first. */
  public static List<Statement> of(RunFacts c) {
    return about(c).stream().map(Listed::statement).toList();
  }

  /** The same, each with its theorem. */
  public static List<Listed> about(RunFacts c) {
    return list(Theorems.about(c), theorem -> Variant.of(c.withKnownAverage()));
  }

  /** Where several theorems bound one quantity, all but the first are listed by their families. */
  public static List<Listed> list(List<Theorem> theorems, Function<Theorem, Variant> variant) {
    List<Listed> listed = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Theorem theorem : theorems) {
      for (Statement statement : theorem.statements(variant.apply(theorem))) {
        boolean first = taken.add(statement.edition.id() + "." + statement.key);
        listed.add(new Listed(theorem, statement, first ? statement.key : theorem.family()));
      }
    }
    listed.sort(Comparator.comparing(one -> one.statement.edition));
    return listed;
  }

  /**
   * A part of the paper's argument, which has a value whatever the step's length and the domain.
   */
  static Statement part(String key, String claim, String title, Expr.Named formula, Unit unit) {
    return new Statement(
        Edition.PRINTED,
        key,
        claim,
        title,
        formula,
        unit,
        List.of(),
        c -> Hypothesis.under(Hypothesis.PAPER_SETTING, c, formula));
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
