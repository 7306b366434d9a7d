package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;

/** What is D-SAMD's own in samd's bounds. */
final class DSamdAnalysis {
  static final SamdAnalysis TERMS =
      new SamdAnalysis(
          Scheme.D_SAMD,
          "lemma-3",
          "theorem-1",
          Expr.define("g", "\\hat g", "gamma"),
          "D^2/(gamma*S) + e",
          "m*T",
          Expr.define("b1", "b_1", "sigma*sqrt(T)/(L*D*sqrt(m))"));

  private DSamdAnalysis() {}
}
