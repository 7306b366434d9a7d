package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;

/** Lemma 4 as printed: the spread of each of AD-SAMD's three sequences. */
final class Lemma4 extends PrintedLemma {
  static final Expr.Named STEP = Expr.define("gamma_s", "\\gamma_s", "(s + 1)/2*gamma");
  private static final Expr.Named SPREAD =
      Expr.define(
          "spread",
          "\\sqrt{\\mathbb{E}[a_s^2]}",
          "(M + sigma/sqrt(b))/L * ((1 + 2*gamma_s*m^2*sqrt(C)*L*lambda2^r)^s - 1)",
          STEP);

  Lemma4() {
    super(4, Scheme.AD_SAMD);
  }

  @Override
  Expr.Named state(Variant variant) {
    return SPREAD;
  }
}
