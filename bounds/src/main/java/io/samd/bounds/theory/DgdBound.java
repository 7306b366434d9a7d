package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/**
 * On ℝⁿ, the mean gap over nodes of mini-batched DGD. It mixes iterates, so the nodes stay within q
 * of their mean, in root mean square, however long the run. Links may fail and data may differ.
 */
final class DgdBound extends Theorem {
  private static final Expr.Named NU = Expr.define("nu", "\\nu", "sigma/sqrt(m*b)");
  private static final Expr.Named DISAGREEMENT =
      Expr.define(
          "q",
          "q",
          "gamma*mu*((M + zeta)/(1 - mu) + sigma*sqrt((1 - 1/m)/(b*(1 - mu^2))))",
          SamdAnalysis.MU);
  private static final Expr.Named ERROR =
      Expr.define(
          "e", "e", "gamma*(nu + 2*M)^2/(2*(1 - gamma*L)) + L*q^2 + 4*M*q", NU, DISAGREEMENT);

  private static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.WHOLE_SPACE,
          Hypothesis.CONSTANT_STEP,
          Hypothesis.PLAIN_CONSENSUS,
          Hypothesis.EUCLIDEAN,
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.BOUNDED_HETEROGENEITY,
          Hypothesis.SHARP_STEP);

  /** Lq² is below the noise term once μ ≤ 1/√m, and μζ ≤ σ/√(mT). */
  private static final Expr.Named LEAST_ROUNDS =
      SamdAnalysis.roundsFor("sqrt(m)*max(1, zeta*sqrt(T)/sigma)");

  DgdBound() {
    super("dgd", "Mean gap over nodes", Edition.SHARP, Scheme.MINIBATCH_DGD, Quantity.MEAN_GAP);
  }

  /** Its updates add up as D-SAMD's do. */
  @Override
  Expr.Named state(Variant variant) {
    return DSamdAnalysis.TERMS.meanGap(variant, ERROR);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return SharpConditions.of(LEAST_ROUNDS, DSamdAnalysis.TERMS.largestBatch());
  }
}
