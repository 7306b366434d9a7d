package io.samd.bounds.answer;

import io.samd.bounds.formula.Decimals;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Simplifier;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorems;
import io.samd.bounds.theory.Variant;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formulas written out in one notation, bare or with a study's values put in. */
@Internal
public record SymbolicResult(String notation, List<Formula> formulas) {
  private static final int TEXT_DIGITS = 12;
  private static final int LATEX_DIGITS = 5;
  private static final Set<Symbol> MOVE_THE_TRACE =
      Set.of(Symbol.ROUNDS, Symbol.RATIO, Symbol.NODES, Symbol.LAMBDA2);

  /**
   * One formula.
   *
   * @param name its left-hand side
   * @param expression its right-hand side, in the paper's symbols alone
   * @param definition the same as it is stated: a line for the formula, then one for each name in
   *     it
   */
  @Internal
  public record Formula(
      String algorithm,
      Edition edition,
      String key,
      String title,
      String name,
      String expression,
      List<String> definition,
      @Nullable String notApplicable,
      List<Erratum> errata) {}

  /** The formulas as stated, for a bounded domain where a theorem allows one. */
  public static SymbolicResult bare(List<Scheme> schemes, Notation notation) {
    List<Formula> formulas = new ArrayList<>();
    for (Scheme scheme : schemes) {
      for (Statement.Listed listed :
          Statement.list(Theorems.of(scheme), theorem -> new Variant(true, false))) {
        formulas.add(formula(scheme, listed, notation, expanded(listed.statement()), null));
      }
    }
    return of(notation, formulas.stream());
  }

  /** With the run's values put in for all but the kept symbols, and simplified. */
  public static SymbolicResult of(RunFacts c, Set<Symbol> kept, Notation notation) {
    return of(
        notation,
        Statement.about(c).stream()
            .filter(one -> worthWriting(one, c))
            .map(one -> withValues(one, c, kept, notation)));
  }

  /** tr(A) can cost a whole spectrum, which a bound that does not apply is not worth. */
  private static boolean worthWriting(Statement.Listed listed, RunFacts c) {
    return !listed.statement().formula().symbols().contains(Symbol.TRACE)
        || listed.theorem().failure(c).isEmpty();
  }

  private static Formula withValues(
      Statement.Listed listed, RunFacts c, Set<Symbol> kept, Notation notation) {
    Statement statement = listed.statement();
    Bound bound = statement.value().apply(c);
    Set<Symbol> free = EnumSet.noneOf(Symbol.class);
    free.addAll(kept);
    if (statement.implicit() || c.schedule().varying() != null) {
      free.add(Symbol.STEP);
    }
    // No formula gives tr(A) from these.
    if (!Collections.disjoint(kept, MOVE_THE_TRACE)) {
      free.add(Symbol.TRACE);
    }
    Expr exact = Simplifier.simplify(tie(expanded(statement), kept), c.values(), free);
    int digits = notation == Notation.TEXT ? TEXT_DIGITS : LATEX_DIGITS;
    Expr shown = notation == Notation.SYMPY ? exact : Decimals.rounded(exact, digits);
    String failure = bound.applies() ? null : bound.failure();
    return formula(c.schedule().scheme(), listed, notation, shown, failure);
  }

  private static SymbolicResult of(Notation notation, Stream<Formula> formulas) {
    return new SymbolicResult(notation.name().toLowerCase(Locale.ROOT), formulas.toList());
  }

  public SymbolicResult only(Predicate<Formula> wanted) {
    return new SymbolicResult(notation, formulas.stream().filter(wanted).toList());
  }

  private static Expr expanded(Statement statement) {
    Expr expanded = statement.formula().expanded();
    return statement.atEnd()
        ? expanded.substitute(Symbol.UPDATE, Expr.of(Symbol.UPDATES))
        : expanded;
  }

  /**
   * A symbol that follows a kept one must not be frozen: s follows S, S follows T and b, and r
   * follows ρ.
   */
  private static Expr tie(Expr expr, Set<Symbol> kept) {
    Expr tied =
        kept.contains(Symbol.UPDATE)
            ? expr
            : expr.substitute(Symbol.UPDATE, Expr.of(Symbol.UPDATES));
    if (!kept.contains(Symbol.UPDATES)) {
      tied =
          kept.contains(Symbol.SAMPLES) || kept.contains(Symbol.BATCH)
              ? tied.substitute(Symbol.UPDATES, Parser.parse("floor(T/b)"))
              : tied;
    }
    return kept.contains(Symbol.RATIO) && !kept.contains(Symbol.ROUNDS)
        ? tied.substitute(Symbol.ROUNDS, Parser.parse("floor(b*rho)"))
        : tied;
  }

  private static Formula formula(
      Scheme scheme,
      Statement.Listed listed,
      Notation notation,
      Expr expression,
      @Nullable String notApplicable) {
    Statement statement = listed.statement();
    Expr.Named named = statement.formula();
    List<String> definition =
        notation == Notation.SYMPY
            ? List.of(named.name() + " = " + notation.print(expanded(statement)))
            : Stream.concat(Stream.of(named), statement.parts().stream())
                .map(notation::define)
                .toList();
    return new Formula(
        scheme.id(),
        statement.edition(),
        listed.key(),
        statement.title() + (statement.implicit() ? ", the γ that equals this" : ""),
        notation == Notation.LATEX ? named.latex() : named.name(),
        notation.print(expression),
        definition,
        notApplicable,
        statement.errata());
  }
}
