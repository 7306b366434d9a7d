package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import java.util.List;

/** samd's bound E[a_s²] ≤ Q_s², on D-SAMD's iterates and on each of AD-SAMD's three sequences. */
final class SharpSpread extends Theorem {
  private static final String DRIFT =
      "sqrt(2)*g*mu * (%s*sqrt(m)*geo(kappa, s - 1) + sigma*sqrt((m - 1)*geo(kappa^2, s - 1)/b))";

  static final List<Hypothesis> HYPOTHESES =
      Hypothesis.inPaperSetting(
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.EUCLIDEAN_OR_EXACT,
          Hypothesis.NON_NEGATIVE_WEIGHTS,
          Hypothesis.SHARP_STEP);

  private final SamdAnalysis terms;

  SharpSpread(SamdAnalysis terms) {
    super(
        terms.spreadId(), "Spread of the iterates", Edition.SHARP, terms.scheme(), Quantity.SPREAD);
    this.terms = terms;
  }

  static Expr.Named spread(SamdAnalysis terms, Variant variant) {
    return spread(terms, variant.bounded(), "M");
  }

  /**
   * No two points of a bounded X are further apart than √8 D.
   *
   * @param push how far the nodes' subgradients can differ at one point
   */
  static Expr.Named spread(SamdAnalysis terms, boolean bounded, String push) {
    Expr.Named step = terms.longestStep();
    Expr.Named kappa = Expr.define("kappa", "\\kappa", "1 + g*L*mu", step, SamdAnalysis.MU);
    String drift = DRIFT.formatted(push);
    return Expr.define(
        "Q",
        "Q_s",
        bounded ? "min(sqrt(8)*D, " + drift + ")" : drift,
        step,
        SamdAnalysis.MU,
        kappa);
  }

  @Override
  Expr.Named state(Variant variant) {
    return spread(terms, variant);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }
}
