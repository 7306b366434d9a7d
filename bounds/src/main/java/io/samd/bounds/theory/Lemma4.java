package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.Internal;

/** Lemma 4 as printed: the spread of each of AD-SAMD's three sequences. */
@Internal
public final class Lemma4 {
  static final Expr.Named STEP = Expr.define("gamma_s", "\\gamma_s", "(s + 1)/2*gamma");
  static final Expr.Named SPREAD =
      Expr.define(
          "spread",
          "\\sqrt{\\mathbb{E}[a_s^2]}",
          "(M + sigma/sqrt(b))/L * ((1 + 2*gamma_s*m^2*sqrt(C)*L*lambda2^r)^s - 1)",
          STEP);

  private Lemma4() {}

  /** Bounds E[a_s], and its square bounds E[a_s²]. */
  public static Bound spread(RunFacts c, long s) {
    return Hypothesis.under(Lemma3.HYPOTHESES, c, SPREAD, c.valuesAt(s));
  }
}
