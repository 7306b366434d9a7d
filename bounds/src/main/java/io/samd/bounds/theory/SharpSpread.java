package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.Internal;
import java.util.List;

/** samd's bound E[a_s²] ≤ Q_s², on D-SAMD's iterates and on each of AD-SAMD's three sequences. */
@Internal
public final class SharpSpread extends Theorem {
  private static final String DRIFT =
      "sqrt(2)*g*mu * (M*sqrt(m)*geo(kappa, s - 1) + sigma*sqrt((m - 1)*geo(kappa^2, s - 1)/b))";

  static final List<Hypothesis> HYPOTHESES =
      List.of(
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

  /** No two points of a bounded X are further apart than √8 D. */
  static Expr.Named spread(SamdAnalysis terms, Variant variant) {
    Expr.Named step = terms.longestStep();
    Expr.Named kappa = Expr.define("kappa", "\\kappa", "1 + g*L*mu", step, SamdAnalysis.MU);
    String spread = variant.bounded() ? "min(sqrt(8)*D, " + DRIFT + ")" : DRIFT;
    return Expr.define("Q", "Q_s", spread, step, SamdAnalysis.MU, kappa);
  }

  @Override
  Expr.Named state(Variant variant) {
    return spread(terms, variant);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }

  // OLD
  public static Bound spread(RunFacts c, long s) {
    return Theorems.best(c, Edition.SHARP, Quantity.SPREAD).orElseThrow().at(c, s);
  }
  // END
}
