package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Unit;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import java.util.List;

/**
 * Lemma 2: the error that r rounds of consensus leave. Each part needs some of m, λ₂, b, r, σ and
 * C.
 */
@Internal
public final class Lemma2 {
  private static final Expr.Named MEAN_NOISE =
      Expr.define("mean_noise", "\\mathbb{E}\\|\\bar z\\|_*^2", "C*sigma^2/(m*b)");
  private static final Expr.Named GRADIENT_ERROR =
      Expr.define(
          "gradient_error",
          "\\frac{\\|e_i\\|_*}{\\max_{j,k}\\|g_j - g_k\\|_*}",
          "m^2*sqrt(C)*lambda2^r");
  private static final Expr.Named NOISE_ERROR =
      Expr.define(
          "noise_error", "\\mathbb{E}\\|\\tilde z_i\\|_*^2", "lambda2^(2*r)*m^2*C*sigma^2/b");

  static final List<Statement> STATEMENTS =
      List.of(
          part("meanNoise", "noise in the network's mean", MEAN_NOISE, Unit.SQUARED_GRADIENT),
          part("gradientError", "consensus error in the gradients", GRADIENT_ERROR, Unit.NONE),
          part("noiseError", "consensus error in the noise", NOISE_ERROR, Unit.SQUARED_GRADIENT));

  private Lemma2() {}

  private static Statement part(String key, String title, Expr.Named formula, Unit unit) {
    return Statement.part(key, "lemma-2", "Lemma 2: " + title, formula, unit);
  }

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
