package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.Internal;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/** samd's bound on every node's expected gap. Q_s is taken at s = S. */
@Internal
public final class SharpGap extends Theorem {
  // α and C are 1 in the Euclidean set-up, and otherwise μ = Q = 0, so one formula serves both.
  static final Expr.Named NU =
      Expr.define("nu", "\\nu", "sigma*sqrt(C*(1 + (m - 1)*mu^2)/(m*b))", SamdAnalysis.MU);
  static final String ERROR = "gamma*(nu + 2*M + L*Q)^2/(2*(alpha - gamma*L)) + L*Q^2/2 + 2*M*Q";

  private final SamdAnalysis terms;

  SharpGap(SamdAnalysis terms) {
    super(terms.gapId(), "Gap", Edition.SHARP, terms.scheme(), Quantity.GAP);
    this.terms = terms;
  }

  @Override
  Expr.Named state(Variant variant) {
    return terms.gap(variant, Expr.define("e", "e", ERROR, NU, SharpSpread.spread(terms, variant)));
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return SharpSpread.HYPOTHESES;
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return terms.conditions();
  }

  // OLD
  public static Bound gap(RunFacts c) {
    return Theorems.gap(c);
  }

  public static Bound known(RunFacts c) {
    return Theorems.known(c);
  }

  public static Bound postStep(RunFacts c) {
    return Theorems.gap(c.postStep());
  }
  // END
}
