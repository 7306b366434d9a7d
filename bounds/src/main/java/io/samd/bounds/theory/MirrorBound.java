package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/**
 * The spread and every node's gap for entropy on the simplex, and for a p-norm on ℝⁿ, when
 * consensus is imperfect. Their prox mappings are not Lipschitz, but each is a plain step of θ =
 * ∇ω(x), and x is a (1/α)-Lipschitz function of θ.
 */
final class MirrorBound extends Theorem {
  private static final Expr.Named BATCH_NOISE = Expr.define("n", "n", "sigma*sqrt(C/b)");
  private static final Expr.Named NU =
      Expr.define("nu", "\\nu", "n*(1/sqrt(m) + mu*sqrt(m - 1))", BATCH_NOISE, SamdAnalysis.MU);
  private static final String KAPPA = "1 + g*L*mu*sqrt(m/2)/alpha";
  private static final String DRIFT = "g*mu*sqrt(2*m)/alpha * (M + n) * geo(kappa, s - 1)";

  private static final List<Hypothesis> HYPOTHESES =
      Hypothesis.inPaperSetting(
          Hypothesis.DUAL_STEP,
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.NON_NEGATIVE_WEIGHTS,
          Hypothesis.SHARP_STEP);

  private final SamdAnalysis terms;

  private MirrorBound(String id, String title, SamdAnalysis terms, Quantity quantity) {
    super(terms.id(id), title + " (entropy or p-norm)", Edition.SHARP, terms.scheme(), quantity);
    this.terms = terms;
  }

  static Theorem spread(SamdAnalysis terms) {
    return new MirrorBound("mirror-spread", "Spread of the iterates", terms, Quantity.SPREAD);
  }

  static Theorem gap(SamdAnalysis terms) {
    return new MirrorBound("mirror-gap", "Gap", terms, Quantity.GAP);
  }

  /** The one bounded domain that it covers is the simplex, whose diameter is 2. */
  @Override
  Expr.Named state(Variant variant) {
    Expr.Named step = terms.longestStep();
    Expr.Named kappa = Expr.define("kappa", "\\kappa", KAPPA, step, SamdAnalysis.MU);
    String capped = variant.bounded() ? "min(2, " + DRIFT + ")" : DRIFT;
    Expr.Named spread = Expr.define("Q", "Q_s", capped, step, SamdAnalysis.MU, BATCH_NOISE, kappa);
    return quantity() == Quantity.SPREAD ? spread : terms.gap(variant, SharpGap.error(NU, spread));
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }

  /** At λ₂ = 0 it is {@link SharpGap}'s bound, which then holds for any mirror map. */
  @Override
  public boolean concerns(RunFacts c) {
    return Hypothesis.DUAL_STEP.holds(c) && c.facts().lambda2() > 0;
  }

  /** The simplex cannot be measured in other units. */
  @Override
  public Variant unitFree() {
    return new Variant(false, true);
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return quantity() == Quantity.SPREAD ? List.of() : terms.conditions();
  }
}
