package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.Internal;
import java.util.List;

/** Lemma 3 as printed: the spread a_s of D-SAMD's iterates. */
@Internal
public final class Lemma3 {
  static final Expr.Named SPREAD =
      Expr.define(
          "spread",
          "\\sqrt{\\mathbb{E}[a_s^2]}",
          "(M + sigma/sqrt(b))/L * ((1 + alpha*m^2*sqrt(C)*lambda2^r)^s - 1)");
  static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.LIPSCHITZ_PROX,
          Hypothesis.SOME_SMOOTHNESS,
          Hypothesis.PAPER_STEP);

  private Lemma3() {}

  /** Bounds E[a_s], and its square bounds E[a_s²]. */
  public static Bound spread(RunFacts c, long s) {
    return Hypothesis.under(HYPOTHESES, c, SPREAD, c.valuesAt(s));
  }
}
