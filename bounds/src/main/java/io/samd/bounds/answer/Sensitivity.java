package io.samd.bounds.answer;

import io.samd.bounds.formula.Derivative;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.core.Internal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What drives a gap bound at one configuration.
 *
 * @param bound which gap it is a bound on; null in a release that knew only every node's
 * @param elasticities for each symbol, the percentage by which the bound grows when it grows by one
 *     percent and all else stays; S = T/b follows T and b
 * @param terms the bound's terms, the one that dominates first
 */
@Internal
public record Sensitivity(
    Edition edition, @Nullable Quantity bound, Map<String, Double> elasticities, List<Term> terms) {
  private static final List<Symbol> PARAMETERS =
      List.of(
          Symbol.NODES,
          Symbol.LAMBDA2,
          Symbol.SAMPLES,
          Symbol.BATCH,
          Symbol.ROUNDS,
          Symbol.STEP,
          Symbol.SMOOTHNESS,
          Symbol.LIPSCHITZ,
          Symbol.NOISE,
          Symbol.RADIUS,
          Symbol.MODULUS,
          Symbol.NORM_CONSTANT,
          Symbol.HETEROGENEITY,
          Symbol.TRACE);

  /** These are not parameters of the Euclidean set-up, where both are 1. */
  private static final Set<Symbol> MIRROR_MAP = Set.of(Symbol.MODULUS, Symbol.NORM_CONSTANT);

  /** A term, and its part of the whole, from 0 to 1. */
  @Internal
  public record Term(String formula, String latex, double share) {}

  /** For a bound that is not 0. An elasticity that does not exist here is left out. */
  static Sensitivity of(Edition edition, Quantity bound, Expr gap, Values values) {
    Expr atEnd = gap.substitute(Symbol.UPDATE, Expr.of(Symbol.UPDATES));
    Real byUpdates = Derivative.elasticity(atEnd, Symbol.UPDATES, values);
    boolean euclidean = MIRROR_MAP.stream().allMatch(symbol -> values.get(symbol) == 1);
    Map<String, Double> elasticities = new LinkedHashMap<>();
    for (Symbol symbol : parameters(gap.symbols())) {
      Real direct = Derivative.elasticity(atEnd, symbol, values);
      double total =
          (symbol == Symbol.SAMPLES
                  ? direct.plus(byUpdates)
                  : symbol == Symbol.BATCH ? direct.minus(byUpdates) : direct)
              .doubleValue();
      if (Double.isFinite(total) && !(euclidean && MIRROR_MAP.contains(symbol))) {
        elasticities.put(symbol.ascii(), total);
      }
    }
    Real whole = values.evaluate(gap);
    return new Sensitivity(
        edition,
        bound,
        elasticities,
        gap.terms().stream()
            .flatMap(Sensitivity::split)
            .map(
                term ->
                    new Term(
                        Notation.TEXT.print(term),
                        Notation.LATEX.print(term),
                        values.evaluate(term).over(whole).doubleValue()))
            .sorted(Comparator.comparingDouble(Term::share).reversed())
            .toList());
  }

  /** In a bound with tr(A), r and λ₂ act through it, and a slope of 0 in them would mislead. */
  private static List<Symbol> parameters(Set<Symbol> used) {
    return PARAMETERS.stream()
        .filter(
            symbol ->
                switch (symbol) {
                  case HETEROGENEITY, TRACE -> used.contains(symbol);
                  case ROUNDS, LAMBDA2 -> !used.contains(Symbol.TRACE);
                  default -> true;
                })
        .toList();
  }

  /** Multiplies out a named sum with a factor, so that its terms are told apart too. */
  private static Stream<Expr> split(Expr term) {
    return term instanceof Expr.Operation product
            && product.operator() == Operator.MULTIPLY
            && product.first() instanceof Expr.Named sum
        ? sum.terms().stream().map(part -> part.times(product.last()))
        : Stream.of(term);
  }
}
