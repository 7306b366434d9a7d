package io.samd.bounds.formula;

import io.samd.core.Internal;

/**
 * Differentiates a formula at a point, which picks the branch of each min, max and abs, the form of
 * geo that is accurate there, and the factors that vanish. Floor and ceil count as flat.
 */
@Internal
public final class Derivative {
  /** Below this n(k − 1), the closed form of geo's slope loses more digits than its series. */
  private static final double SERIES = 1e-5;

  private static final Expr TWO = Expr.number(2);

  private final Symbol symbol;
  private final Values point;

  private Derivative(Symbol symbol, Values point) {
    this.symbol = symbol;
    this.point = point;
  }

  public static Expr of(Expr expr, Symbol symbol, Values point) {
    return new Derivative(symbol, point).of(expr);
  }

  /** The percentage by which the formula grows when the symbol grows by one percent. */
  public static Real elasticity(Expr expr, Symbol symbol, Values point) {
    Real at = Real.of(point.get(symbol));
    return at.isZero()
        ? at
        : point.evaluate(of(expr, symbol, point)).times(at).over(point.evaluate(expr));
  }

  private Expr of(Expr expr) {
    if (expr instanceof Expr.Named named) {
      return of(named.body());
    }
    if (!(expr instanceof Expr.Operation operation)) {
      return expr.equals(Expr.of(symbol)) ? Expr.ONE : Expr.ZERO;
    }
    Expr x = operation.first();
    Expr y = operation.last();
    Expr dx = of(x);
    Expr dy = operation.operator().arity == 1 ? Expr.ZERO : of(y);
    return switch (operation.operator()) {
      case ADD -> plus(dx, dy);
      case SUBTRACT -> plus(dx, chain(dy, Expr.number(-1)));
      case NEGATE -> chain(dx, Expr.number(-1));
      case MULTIPLY -> plus(factor(dx, y), factor(dy, x));
      case DIVIDE ->
          plus(
              chain(dx, Expr.ONE.over(y)),
              chain(dy, Expr.apply(Operator.NEGATE, x).over(y.pow(TWO))));
      case POWER ->
          plus(
              chain(dx, y.times(x.pow(y.minus(Expr.ONE)))),
              point.evaluate(x).isZero()
                  ? Expr.ZERO
                  : chain(dy, expr.times(Expr.apply(Operator.LOG, x))));
      // The root of what stays 0, as a variance does at σ = 0, is flat and not 0/0.
      case SQRT ->
          point.evaluate(x).isZero() && point.evaluate(dx).isZero()
              ? Expr.ZERO
              : chain(dx, Expr.ONE.over(TWO.times(expr)));
      case LOG -> chain(dx, Expr.ONE.over(x));
      case EXP -> chain(dx, expr);
      case ABS -> chain(dx, Expr.number(point.evaluate(x).signum()));
      case FLOOR, CEIL -> Expr.ZERO;
      case MIN -> point.evaluate(x).compareTo(point.evaluate(y)) <= 0 ? dx : dy;
      case MAX -> point.evaluate(x).compareTo(point.evaluate(y)) >= 0 ? dx : dy;
      case GEO -> geo(expr, x, y, dx, dy);
    };
  }

  private Expr geo(Expr sum, Expr k, Expr n, Expr dk, Expr dn) {
    Expr excess = k.minus(Expr.ONE);
    boolean series =
        Math.abs(point.evaluate(excess).doubleValue())
                * Math.max(1, Math.abs(point.evaluate(n).doubleValue()))
            < SERIES;
    Expr byRatio =
        series
            ? n.times(n.minus(Expr.ONE))
                .times(Expr.ONE.over(TWO).plus(n.minus(TWO).times(excess).over(Expr.number(3))))
            : n.times(k.pow(n.minus(Expr.ONE))).minus(sum).over(excess);
    Expr byLength =
        point.evaluate(excess).isZero()
            ? Expr.ONE
            : k.pow(n).times(Expr.apply(Operator.LOG, k)).over(excess);
    return plus(chain(dk, byRatio), chain(dn, byLength));
  }

  /** A factor of 0 cancels the other's slope, even an infinite one. */
  private Expr factor(Expr slope, Expr other) {
    return slope.equals(Expr.ZERO) || point.evaluate(other).isZero()
        ? Expr.ZERO
        : chain(slope, other);
  }

  private static Expr plus(Expr a, Expr b) {
    return a.equals(Expr.ZERO) ? b : b.equals(Expr.ZERO) ? a : a.plus(b);
  }

  private static Expr chain(Expr inner, Expr outer) {
    return inner.equals(Expr.ZERO) ? inner : inner.equals(Expr.ONE) ? outer : inner.times(outer);
  }
}
