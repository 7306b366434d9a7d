package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;

/**
 * Lemma 2: the error that r rounds of consensus leave. Each part needs some of m, λ₂, b, r, σ and
 * C.
 */
@Internal
public final class Lemma2 {
  static final Expr.Named MEAN_NOISE =
      Expr.define("mean_noise", "\\mathbb{E}\\|\\bar z\\|_*^2", "C*sigma^2/(m*b)");
  static final Expr.Named GRADIENT_ERROR =
      Expr.define(
          "gradient_error",
          "\\frac{\\|e_i\\|_*}{\\max_{j,k}\\|g_j - g_k\\|_*}",
          "m^2*sqrt(C)*lambda2^r");
  static final Expr.Named NOISE_ERROR =
      Expr.define(
          "noise_error", "\\mathbb{E}\\|\\tilde z_i\\|_*^2", "lambda2^(2*r)*m^2*C*sigma^2/b");

  private Lemma2() {}

  /** Bounds E‖z̄‖²_*. */
  public static Real meanNoise(Values values) {
    return values.evaluate(MEAN_NOISE);
  }

  /** Bounds ‖e_i‖_* as a multiple of the largest ‖g_j − g_k‖_*. */
  public static Real gradientError(Values values) {
    return values.evaluate(GRADIENT_ERROR);
  }

  /** Bounds E‖z̃_i‖²_*. */
  public static Real noiseError(Values values) {
    return values.evaluate(NOISE_ERROR);
  }
}
