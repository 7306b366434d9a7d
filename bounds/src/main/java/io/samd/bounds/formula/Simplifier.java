package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Works out the numbers in a formula, and collects like terms and like factors, in the order in
 * which they were written. Wherever the formula has a value, the result has the same one.
 */
@Internal
public final class Simplifier {
  private static final Set<Symbol> POSITIVE =
      EnumSet.of(
          Symbol.NODES,
          Symbol.SAMPLES,
          Symbol.RATIO,
          Symbol.BATCH,
          Symbol.ROUNDS,
          Symbol.STEP,
          Symbol.UPDATES,
          Symbol.UPDATE,
          Symbol.MODULUS,
          Symbol.NORM_CONSTANT);

  private Simplifier() {}

  /** Puts in the values of all but the kept symbols, and simplifies. */
  public static Expr simplify(Expr expr, Values values, Set<Symbol> kept) {
    return simplify(
        expr.rewrite(
            node ->
                node instanceof Expr.Variable variable
                        && values.known().contains(variable.symbol())
                        && !kept.contains(variable.symbol())
                    ? Decimals.of(Real.of(values.get(variable.symbol())))
                    : node));
  }

  public static Expr simplify(Expr expr) {
    if (expr instanceof Expr.Named named) {
      return simplify(named.body());
    }
    if (!(expr instanceof Expr.Operation operation)) {
      return expr;
    }
    Optional<Real> whole = constant(operation);
    if (whole.isPresent()) {
      return Decimals.of(whole.get());
    }
    Expr.Operation simpler =
        new Expr.Operation(
            operation.operator(),
            operation.arguments().stream().map(Simplifier::simplify).toList());
    return constant(simpler).map(Decimals::of).orElseGet(() -> applyRules(simpler));
  }

  /** The finite value of a formula without symbols. */
  static Optional<Real> constant(Expr expr) {
    return expr.symbols().isEmpty()
        ? Optional.of(Values.NONE.evaluate(expr)).filter(Real::isFinite)
        : Optional.empty();
  }

  private static Expr applyRules(Expr.Operation operation) {
    Expr x = operation.first();
    Expr y = operation.last();
    return switch (operation.operator()) {
      case ADD, SUBTRACT -> sum(operation);
      case MULTIPLY, DIVIDE, NEGATE, SQRT -> Product.of(operation).toExpr();
      case POWER ->
          x.equals(Expr.ONE) || (x.equals(Expr.ZERO) && positive(y))
              ? x
              : Product.of(operation).toExpr();
      case MIN, MAX -> x.equals(y) ? x : operation;
      case GEO -> x.equals(Expr.ONE) || y.equals(Expr.ZERO) || y.equals(Expr.ONE) ? y : operation;
      default -> operation;
    };
  }

  private static boolean positive(Expr expr) {
    if (expr instanceof Expr.Operation product && product.operator() == Operator.MULTIPLY) {
      return positive(product.first()) && positive(product.last());
    }
    return expr instanceof Expr.Variable variable
        ? POSITIVE.contains(variable.symbol())
        : constant(expr).filter(value -> value.signum() > 0).isPresent();
  }

  private static Expr sum(Expr.Operation sum) {
    Map<Expr, Real> terms = new LinkedHashMap<>();
    collect(sum, false, terms);
    if (terms.size() > 2 && terms.containsKey(Expr.ONE)) {
      // Added last, a 1 still sees the small terms as one number, whose digits it then keeps.
      terms.put(Expr.ONE, terms.remove(Expr.ONE));
    }
    Expr total = null;
    for (Map.Entry<Expr, Real> term : terms.entrySet()) {
      Real factor = term.getValue();
      if (factor.isZero()) {
        continue;
      }
      Expr written =
          Product.of(term.getKey()).withFactor(total == null ? factor : factor.abs()).toExpr();
      total =
          total == null
              ? written
              : factor.signum() < 0 ? total.minus(written) : total.plus(written);
    }
    return total == null ? Expr.ZERO : total;
  }

  private static void collect(Expr expr, boolean negated, Map<Expr, Real> terms) {
    if (expr instanceof Expr.Operation sum
        && Precedence.of(sum) == Precedence.SUM
        && constant(sum).isEmpty()
        && !keepsDigits(sum)) {
      collect(sum.first(), negated, terms);
      collect(sum.last(), negated != (sum.operator() == Operator.SUBTRACT), terms);
      return;
    }
    Product product = Product.of(expr);
    terms.merge(
        product.withFactor(Real.ONE).toExpr(),
        negated ? product.factor().negate() : product.factor(),
        Real::plus);
  }

  /** (1 + x)^s − 1 is accurate only as long as nothing comes between its two halves. */
  private static boolean keepsDigits(Expr.Operation sum) {
    return sum.operator() == Operator.SUBTRACT
        && sum.last().equals(Expr.ONE)
        && sum.first() instanceof Expr.Operation power
        && (power.operator() == Operator.POWER || power.operator() == Operator.EXP);
  }
}
