package io.samd.bounds.formula;

import io.samd.core.Internal;

/** An inequality or an equation between two formulas. */
@Internal
public record Comparison(Expr left, Relation relation, Expr right) {
  /**
   * Sides that differ by less than this are equal, so that rounding does not decide a boundary
   * case.
   */
  private static final double ROUNDING = 1e-14;

  @Internal
  public enum Relation {
    BELOW,
    AT_MOST,
    EQUAL,
    AT_LEAST,
    ABOVE
  }

  /** False where a side is undefined. */
  public boolean holds(Values values) {
    return holds(values.evaluate(left), relation, values.evaluate(right));
  }

  public static boolean holds(Real left, Relation relation, Real right) {
    if (left.isUndefined() || right.isUndefined()) {
      return false;
    }
    int order = Math.abs(left.over(right).doubleValue() - 1) < ROUNDING ? 0 : left.compareTo(right);
    return switch (relation) {
      case BELOW -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case AT_LEAST -> order >= 0;
      case ABOVE -> order > 0;
    };
  }
}
