package io.samd.bounds.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A number times powers of other formulas: the form in which like factors meet. */
record Product(Real factor, Map<Expr, Double> powers) {
  private static final double LARGEST_POWER = 1e6;

  static Product of(Expr expr) {
    Optional<Real> constant = Simplifier.constant(expr);
    if (constant.isPresent()) {
      return new Product(constant.get(), Map.of());
    }
    Product whole = new Product(Real.ONE, Map.of(expr, 1.0));
    if (!(expr instanceof Expr.Operation operation)) {
      return whole;
    }
    Expr x = operation.first();
    Expr y = operation.last();
    Product split =
        switch (operation.operator()) {
          case MULTIPLY -> of(x).times(of(y), false);
          case DIVIDE -> of(x).times(of(y), true);
          case NEGATE -> of(x).times(of(Expr.number(-1)), false);
          case SQRT -> power(x, 0.5);
          case POWER ->
              Simplifier.constant(y)
                  .filter(
                      power ->
                          power.isZero() || Math.abs(power.log10()) < Math.log10(LARGEST_POWER))
                  .map(power -> power(x, power.doubleValue()))
                  .orElse(whole);
          default -> whole;
        };
    return split.factor.isFinite() ? split : whole;
  }

  /** Only a whole power may go inside a product, whose factors can be negative. */
  private static Product power(Expr base, double power) {
    if (power != Math.rint(power)) {
      return new Product(Real.ONE, Map.of(base, power));
    }
    Product inner = of(base);
    Map<Expr, Double> powers = new LinkedHashMap<>(inner.powers);
    powers.replaceAll((part, old) -> old * power);
    return new Product(inner.factor.pow(Real.of(power)), powers);
  }

  private Product times(Product other, boolean inverted) {
    Map<Expr, Double> merged = new LinkedHashMap<>(powers);
    other.powers.forEach(
        (base, power) -> merged.merge(base, inverted ? -power : power, Double::sum));
    return new Product(inverted ? factor.over(other.factor) : factor.times(other.factor), merged);
  }

  Product withFactor(Real other) {
    return new Product(other, powers);
  }

  Expr toExpr() {
    if (factor.isZero()) {
      return Expr.ZERO;
    }
    Expr top = Decimals.of(factor);
    Expr bottom = Expr.ONE;
    for (Map.Entry<Expr, Double> part : powers.entrySet()) {
      double power = Math.abs(part.getValue());
      Expr base = part.getKey();
      Expr written =
          power == 1
              ? base
              : power == 0.5
                  ? Expr.apply(Operator.SQRT, base)
                  : base.pow(Decimals.of(Real.of(power)));
      if (part.getValue() > 0) {
        top = append(top, written);
      } else if (part.getValue() < 0) {
        bottom = append(bottom, written);
      }
    }
    return bottom.equals(Expr.ONE) ? top : top.over(bottom);
  }

  private static Expr append(Expr product, Expr factor) {
    return product.equals(Expr.ONE)
        ? factor
        : product.equals(Expr.number(-1))
            ? Expr.apply(Operator.NEGATE, factor)
            : product.times(factor);
  }
}
