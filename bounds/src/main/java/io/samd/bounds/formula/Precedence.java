package io.samd.bounds.formula;

/** How tightly a formula binds, from loosest to tightest. */
enum Precedence {
  SUM,
  PRODUCT,
  SIGN,
  POWER,
  ATOM;

  static Precedence of(Expr expr) {
    if (!(expr instanceof Expr.Operation operation)) {
      return ATOM;
    }
    return switch (operation.operator()) {
      case ADD, SUBTRACT -> SUM;
      case MULTIPLY, DIVIDE -> PRODUCT;
      case NEGATE -> SIGN;
      case POWER -> POWER;
      default -> ATOM;
    };
  }

  /** Whether the formula needs brackets in a place that asks for this much. */
  boolean brackets(Expr expr) {
    return of(expr).compareTo(this) < 0;
  }
}
