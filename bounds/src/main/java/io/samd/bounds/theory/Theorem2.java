package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/** Theorem 2 as printed: AD-SAMD's expected gap. Ξ_s and Δ_s² are taken at s = S. */
final class Theorem2 extends PrintedTheorem {
  private static final Expr.Named XI =
      Expr.define(
          "Xi",
          "\\Xi_s",
          "(M + sigma/sqrt(b)) * (1 + sqrt(C)*m^2*lambda2^r) * ((1 + 2*gamma_s*m^2*sqrt(C)*L*lambda2^r)^s - 1) + 2*M",
          Lemma4.STEP);
  private static final Expr.Named DELTA2 =
      Expr.define(
          "Delta2",
          "\\Delta_s^2",
          """
      2*(M + sigma/sqrt(b))^2 * ((1 + 2*gamma_s*m^2*sqrt(C)*L*lambda2^r)^s - 1)^2
      + 4*C*sigma^2/b * (lambda2^(2*r)*m^2 + 1/m) + 4*M""",
          Lemma4.STEP);
  private static final Expr.Named GAP =
      Expr.define(
          "gap",
          "\\mathbb{E}[\\mathrm{gap}]",
          "8*L*D^2/(alpha*S^2) + 4*D*sqrt((4*M + Delta2)/(alpha*S)) + sqrt(32/alpha)*D*Xi",
          XI,
          DELTA2);
  private static final Expr.Named GAP_AT_ANY_STEP =
      Expr.define(
          "gap",
          "\\mathbb{E}[\\mathrm{gap}]",
          "4*D^2/((S^2 + 1)*gamma) + sqrt(32/alpha)*D*Xi + 4*gamma*S/alpha*(4*M^2 + Delta2)",
          XI,
          DELTA2);
  private static final Expr.Named STEP =
      Expr.define(
          "gamma_star",
          "\\gamma^*",
          "min(alpha/(2*L), sqrt(alpha*D^2/(S*(S^2 + 1)*(4*M^2 + Delta2))))",
          DELTA2);

  private static final List<Erratum> VARIANCE =
      List.of(Erratum.VARIANCE_TERM, Erratum.DROPPED_FACTOR);

  Theorem2() {
    super(
        2,
        Scheme.AD_SAMD,
        new Formulas(XI, DELTA2, GAP, GAP_AT_ANY_STEP, STEP),
        VARIANCE,
        VARIANCE);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return Hypothesis.inPaperSetting(
        Hypothesis.BOUNDED_DOMAIN, Hypothesis.LIPSCHITZ_PROX, Hypothesis.PAPER_STEP);
  }

  @Override
  public List<Erratum> errata() {
    return List.of(Erratum.VARIANCE_TERM, Erratum.DROPPED_FACTOR, Erratum.HALVED_TERM);
  }

  /** Corollary 2. */
  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return Corollaries.of(
        hiddenConstants,
        "b <= sigma^(1/2)*T^(3/4)/m^(1/4)",
        "rho >= m^(1/4)*log(m*T)/(sigma*T^(3/4)*log(1/lambda2))",
        "T >= m^(1/3)/sigma^2",
        Erratum.NOISE_EXPONENT);
  }
}
