package io.samd.bounds.formula;

import io.samd.core.Internal;

/** What a formula can do to its arguments. */
@Internal
public enum Operator {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  SQRT("sqrt", 1),
  /** The natural logarithm. */
  LOG("log", 1),
  EXP("exp", 1),
  ABS("abs", 1),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  MIN("min", 2),
  MAX("max", 2),
  /** geo(k, n) = 1 + k + … + k^(n−1). */
  GEO("geo", 2);

  final String text;
  final int arity;

  Operator(String text, int arity) {
    this.text = text;
    this.arity = arity;
  }

  /** An operator of one argument ignores the second. */
  Real apply(Real x, Real y) {
    return switch (this) {
      case ADD -> x.plus(y);
      case SUBTRACT -> x.minus(y);
      case MULTIPLY -> x.times(y);
      case DIVIDE -> x.over(y);
      case POWER -> x.pow(y);
      case NEGATE -> x.negate();
      case SQRT -> x.sqrt();
      case LOG -> x.ln();
      case EXP -> x.exp();
      case ABS -> x.abs();
      case FLOOR -> x.floor();
      case CEIL -> x.ceil();
      case MIN -> x.min(y);
      case MAX -> x.max(y);
      case GEO -> x.minus(Real.ONE).isZero() ? y : x.pow(y).minus(Real.ONE).over(x.minus(Real.ONE));
    };
  }

  /** The same in doubles. An infinity here is mostly an overflow, so 0 times it is 0. */
  double apply(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x == 0 || y == 0 ? 0 : x * y;
      case DIVIDE -> x / y;
      case POWER -> y == 2 ? x * x : Math.pow(x, y);
      case SQRT -> Math.sqrt(x);
      case MIN -> Math.min(x, y);
      case GEO -> x == 1 ? y : Math.expm1(y * Math.log(x)) / (x - 1);
      default -> apply(Real.of(x), Real.of(y)).doubleValue();
    };
  }
}
