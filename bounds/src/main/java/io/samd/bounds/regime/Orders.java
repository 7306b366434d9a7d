package io.samd.bounds.regime;

import io.samd.bounds.formula.Decimals;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Reduces a formula to the monomials whose sum it equals up to constants. That is done for a small
 * λ₂^r and a step within its limit, so (1 + x)^s − 1 is sx, geo(κ, n) is n, and what is subtracted
 * is the lesser part.
 */
final class Orders {
  private Orders() {}

  static Set<Monomial> of(Expr expr) {
    if (expr instanceof Expr.Named named) {
      return of(named.body());
    }
    if (expr instanceof Expr.Variable variable) {
      return Set.of(
          switch (variable.symbol()) {
            case MODULUS, NORM_CONSTANT -> Monomial.ONE;
            case UPDATE -> Monomial.of("S");
            default -> Monomial.of(variable.symbol().ascii());
          });
    }
    if (!(expr instanceof Expr.Operation operation)) {
      return Set.of(Monomial.ONE);
    }
    Expr x = operation.first();
    Expr y = operation.last();
    return switch (operation.operator()) {
      // A least of several limits is listed like a greatest: the caller asks for each of them.
      case ADD, MAX, MIN -> collect(Stream.concat(of(x).stream(), of(y).stream()));
      case SUBTRACT -> difference(x);
      case MULTIPLY -> product(of(x), of(y));
      case DIVIDE -> product(of(x), raise(Set.of(single(y)), BigFraction.MINUS_ONE));
      case SQRT -> raise(of(x), BigFraction.ONE_HALF);
      case POWER ->
          x.equals(Expr.of(Symbol.LAMBDA2))
              ? Set.of(
                  Monomial.of(Monomial.MU)
                      .pow(
                          new BigFraction(
                              Values.NONE.with(Symbol.ROUNDS, 1).evaluate(y).doubleValue())))
              : raise(of(x), Decimals.fraction(y).orElseThrow(() -> unknown(expr)));
      case LOG ->
          Set.of(
              Monomial.of(x.symbols().contains(Symbol.LAMBDA2) ? Monomial.MIXING : Monomial.LOG));
      case GEO -> of(y);
      default -> throw unknown(expr);
    };
  }

  private static Set<Monomial> difference(Expr larger) {
    if (larger instanceof Expr.Operation power
        && power.operator() == Operator.POWER
        && power.first() instanceof Expr.Operation base
        && base.operator() == Operator.ADD
        && base.first().equals(Expr.ONE)) {
      return product(of(power.last()), of(base.last()));
    }
    return of(larger);
  }

  private static Monomial single(Expr expr) {
    Set<Monomial> orders = largest(of(expr));
    if (orders.size() != 1) {
      throw unknown(expr);
    }
    return orders.iterator().next();
  }

  /** Without those that another always exceeds. */
  static Set<Monomial> largest(Set<Monomial> all) {
    return collect(
        all.stream()
            .filter(
                one -> all.stream().noneMatch(other -> !other.equals(one) && one.atMost(other))));
  }

  private static Set<Monomial> product(Set<Monomial> left, Set<Monomial> right) {
    return collect(left.stream().flatMap(one -> right.stream().map(one::times)));
  }

  private static Set<Monomial> raise(Set<Monomial> sum, BigFraction power) {
    return collect(sum.stream().map(term -> term.pow(power)));
  }

  static Set<Monomial> collect(Stream<Monomial> terms) {
    return terms.collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static IllegalArgumentException unknown(Expr expr) {
    return new IllegalArgumentException("no order of growth for " + Notation.TEXT.print(expr));
  }
}
