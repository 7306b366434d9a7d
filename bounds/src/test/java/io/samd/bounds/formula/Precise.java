package io.samd.bounds.formula;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Evaluates a formula with apfloat, as the independent answer. */
final class Precise {
  static final int DIGITS = 36;

  /** The formula has no value here, or none that apfloat can reach quickly. */
  static final class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Function<Symbol, Apfloat> values;
  private final DoubleSupplier rounding;

  Precise(Function<Symbol, Apfloat> values, DoubleSupplier rounding) {
    this.values = values;
    this.rounding = rounding;
  }

  static Apfloat of(double value) {
    return new Apfloat(new BigDecimal(value), DIGITS);
  }

  static Apfloat of(Real value) {
    return new Apfloat(value.toString(), DIGITS);
  }

  /** The value, unless errors far above a double's rounding would move it in the ninth digit. */
  static Optional<Apfloat> wellConditioned(Expr expr, Values point) {
    Function<Symbol, Apfloat> values = symbol -> of(point.get(symbol));
    Random random = new Random(1);
    try {
      Apfloat exact = new Precise(values, () -> 0).value(expr);
      for (int run = 0; run < 2; run++) {
        if (!close(
            new Precise(values, () -> 1e-13 * random.nextGaussian()).value(expr),
            exact,
            exact,
            1e-10)) {
          return Optional.empty();
        }
      }
      return Optional.of(exact);
    } catch (Undefined e) {
      return Optional.empty();
    }
  }

  static boolean close(Apfloat found, Apfloat wanted, Apfloat scale, double tolerance) {
    return ApfloatMath.abs(found.subtract(wanted))
            .compareTo(ApfloatMath.abs(scale).multiply(of(tolerance)))
        <= 0;
  }

  Apfloat value(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return new Apfloat(literal.decimal(), DIGITS);
    }
    if (expr instanceof Expr.Variable variable) {
      return values.apply(variable.symbol());
    }
    Expr.Operation operation = (Expr.Operation) expr;
    Apfloat x = value(operation.first());
    Apfloat y = operation.arguments().size() == 1 ? x : value(operation.last());
    Apfloat result =
        switch (operation.operator()) {
          case ADD -> x.add(y);
          case SUBTRACT -> x.subtract(y);
          case MULTIPLY -> x.multiply(y);
          case DIVIDE -> over(x, y);
          case POWER -> pow(x, y);
          case NEGATE -> x.negate();
          case SQRT -> ApfloatMath.sqrt(positive(x));
          case LOG -> ApfloatMath.log(positive(x));
          case EXP -> exp(x);
          case ABS -> ApfloatMath.abs(x);
          case FLOOR -> modest(x).floor();
          case CEIL -> modest(x).ceil();
          case MIN -> ApfloatMath.min(x, y);
          case MAX -> ApfloatMath.max(x, y);
          case GEO ->
              x.compareTo(Apfloat.ONE) == 0
                  ? y
                  : over(rounded(pow(x, y)).subtract(Apfloat.ONE), x.subtract(Apfloat.ONE));
        };
    return rounded(result);
  }

  private Apfloat rounded(Apfloat exact) {
    Apfloat result = exact.precision(DIGITS);
    double error = rounding.getAsDouble();
    return error == 0 ? result : result.add(result.multiply(of(error))).precision(DIGITS);
  }

  private static Apfloat over(Apfloat x, Apfloat y) {
    require(y.signum() != 0);
    return x.divide(y);
  }

  private static Apfloat pow(Apfloat x, Apfloat y) {
    if (x.signum() != 0 && y.isInteger() && y.scale() < 4) {
      return ApfloatMath.pow(x, y.longValue()).precision(DIGITS);
    }
    return exp(y.multiply(ApfloatMath.log(positive(x)))).precision(DIGITS);
  }

  private static Apfloat exp(Apfloat x) {
    return x.scale() < -DIGITS ? of(1) : ApfloatMath.exp(modest(x).precision(DIGITS));
  }

  private static Apfloat positive(Apfloat x) {
    require(x.signum() > 0);
    return x;
  }

  private static Apfloat modest(Apfloat x) {
    require(x.scale() < 6);
    return x;
  }

  private static void require(boolean defined) {
    if (!defined) {
      throw new Undefined();
    }
  }
}
