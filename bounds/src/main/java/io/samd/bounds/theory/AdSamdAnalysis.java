package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;

/** What is AD-SAMD's own in samd's bounds. */
final class AdSamdAnalysis {
  static final SamdAnalysis TERMS =
      new SamdAnalysis(
          Scheme.AD_SAMD,
          "lemma-4",
          "theorem-2",
          Expr.define("g", "\\hat g", "s*gamma/2"),
          "4*D^2/(gamma*(S + 1)^2) + e*(S*(2*S^2 + 9*S + 13)/(6*(S + 1)^2))",
          "m*T^2",
          Expr.define("b1", "b_1", "sqrt(sigma/(L*D))*T^(3/4)/m^(1/4)"));

  private AdSamdAnalysis() {}
}
