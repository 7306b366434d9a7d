package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/** samd's bound on every node's expected gap. Q_s is taken at s = S. */
final class SharpGap extends Theorem {
  // α and C are 1 in the Euclidean set-up, and otherwise μ = Q = 0, so one formula serves both.
  static final Expr.Named NU =
      Expr.define("nu", "\\nu", "sigma*sqrt(C*(1 + (m - 1)*mu^2)/(m*b))", SamdAnalysis.MU);
  private static final String ERROR =
      "gamma*(nu + 2*M + L*Q)^2/(2*(alpha - gamma*L)) + L*Q^2/2 + 2*M*Q";

  private final SamdAnalysis terms;

  SharpGap(SamdAnalysis terms) {
    super(terms.gapId(), "Gap", Edition.SHARP, terms.scheme(), Quantity.GAP);
    this.terms = terms;
  }

  @Override
  Expr.Named state(Variant variant) {
    return terms.gap(variant, error(NU, SharpSpread.spread(terms, variant)));
  }

  /** e, the error of one update, from its noise ν and the spread Q. */
  static Expr.Named error(Expr.Named noise, Expr.Named spread) {
    return Expr.define("e", "e", ERROR, noise, spread);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return SharpSpread.HYPOTHESES;
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return terms.conditions();
  }
}
