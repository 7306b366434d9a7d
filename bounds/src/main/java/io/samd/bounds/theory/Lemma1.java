package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Unit;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;

/** Lemma 1: the mean of b independent noise vectors has E‖·‖²_* ≤ Cσ²/b. */
@Internal
public final class Lemma1 {
  private static final Expr.Named VARIANCE =
      Expr.define("variance", "\\mathbb{E}\\|z_i\\|_*^2", "C*sigma^2/b");

  static final Statement STATEMENT =
      Statement.part(
          "batchNoise", "lemma-1", "Lemma 1: noise in one batch", VARIANCE, Unit.SQUARED_GRADIENT);

  private Lemma1() {}

  /** Needs C, σ and b, the number of vectors. */
  public static Real variance(Values values) {
    return values.evaluate(VARIANCE);
  }
}
