package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Numbers on their way into a formula. */
@Internal
public final class Decimals {
  /** The natural logarithm past which a number's exponent is too long to be read back. */
  private static final double WIDEST = 2e8;

  private static final BigDecimal CLOSE = new BigDecimal("0.1");

  private Decimals() {}

  /** A finite number as a formula, with all the digits that it has. */
  static Expr of(Real value) {
    if (value.signum() < 0) {
      return Expr.apply(Operator.NEGATE, of(value.negate()));
    }
    if (value.nearOne()) {
      Real excess = value.minus(Real.ONE);
      return excess.signum() < 0 ? Expr.ONE.minus(of(excess.negate())) : Expr.ONE.plus(of(excess));
    }
    if (value.isZero() || Math.abs(value.log10()) < 300) {
      return Expr.number(BigDecimal.valueOf(value.doubleValue()));
    }
    return Math.abs(value.log()) < WIDEST
        ? Expr.number(new BigDecimal(value.toString()))
        : Expr.apply(Operator.EXP, of(Real.of(value.log())));
  }

  /** The value of a formula made of numbers, signs and quotients alone, exactly. */
  public static Optional<BigFraction> fraction(Expr expr) {
    if (expr instanceof Expr.Literal literal && Math.abs(literal.decimal().scale()) < 100) {
      BigDecimal decimal = literal.decimal().setScale(Math.max(0, literal.decimal().scale()));
      return Optional.of(
          new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
    }
    if (expr instanceof Expr.Operation operation && operation.operator() == Operator.NEGATE) {
      return fraction(operation.first()).map(BigFraction::negate);
    }
    if (expr instanceof Expr.Operation operation && operation.operator() == Operator.DIVIDE) {
      return fraction(operation.last())
          .filter(bottom -> bottom.signum() != 0)
          .flatMap(bottom -> fraction(operation.first()).map(top -> top.divide(bottom)));
    }
    return Optional.empty();
  }

  /**
   * For reading: whole numbers stay, and a number close to 1 keeps the digits of its distance from
   * 1.
   */
  public static Expr rounded(Expr expr, int digits) {
    MathContext context = new MathContext(digits);
    return expr.rewrite(
        node -> {
          if (!(node instanceof Expr.Literal literal)
              || (literal.decimal().scale() <= 0 && literal.value().log10() < 15)) {
            return node;
          }
          BigDecimal value = literal.decimal();
          boolean close =
              Math.abs(literal.value().log10()) < 1
                  && value.subtract(BigDecimal.ONE).abs().compareTo(CLOSE) < 0;
          return Expr.number(
              close
                  ? value.subtract(BigDecimal.ONE).round(context).add(BigDecimal.ONE)
                  : value.round(context));
        });
  }
}
