package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;

/** Lemma 3 as printed: the spread a_s of D-SAMD's iterates. */
final class Lemma3 extends PrintedLemma {
  private static final Expr.Named SPREAD =
      Expr.define(
          "spread",
          "\\sqrt{\\mathbb{E}[a_s^2]}",
          "(M + sigma/sqrt(b))/L * ((1 + alpha*m^2*sqrt(C)*lambda2^r)^s - 1)");

  Lemma3() {
    super(3, Scheme.D_SAMD);
  }

  @Override
  Expr.Named state(Variant variant) {
    return SPREAD;
  }
}
