package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/**
 * On ℝⁿ, the mean gap over nodes is at most the bound for exact averaging over m/tr(A) nodes. A is
 * the matrix that the rounds of one update apply, plain or Chebyshev. The bound has no spread in
 * it, and so no exponential. With a projection it is false.
 */
final class SpectralBound extends Theorem {
  private static final Expr.Named NU = Expr.define("nu", "\\nu", "sigma*sqrt(trA/(m*b))");
  private static final Expr.Named ERROR =
      Expr.define("e", "e", "gamma*(nu + 2*M)^2/(2*(1 - gamma*L))", NU);

  private static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.WHOLE_SPACE,
          Hypothesis.EXACT_LINKS,
          Hypothesis.SAME_DATA,
          Hypothesis.CONSTANT_STEP,
          Hypothesis.EUCLIDEAN,
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.SEMIDEFINITE_AVERAGING,
          Hypothesis.SHARP_STEP);

  private final SamdAnalysis terms;

  SpectralBound(SamdAnalysis terms) {
    super(
        terms.id("spectral"),
        "Mean gap over nodes (spectral)",
        Edition.SHARP,
        terms.scheme(),
        Quantity.MEAN_GAP);
    this.terms = terms;
  }

  @Override
  Expr.Named state(Variant variant) {
    return terms.meanGap(variant, ERROR);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return SharpConditions.byTrace(terms.largestBatch());
  }
}
