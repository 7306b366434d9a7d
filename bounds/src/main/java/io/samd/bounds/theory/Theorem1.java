package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/** Theorem 1 as printed: D-SAMD's expected gap. Ξ_s and Δ_s² are taken at s = S. */
final class Theorem1 extends PrintedTheorem {
  private static final Expr.Named OMEGA = Expr.define("Omega", "\\Omega", "sqrt(2/alpha*D)");
  private static final Expr.Named XI =
      Expr.define(
          "Xi",
          "\\Xi_s",
          "(M + sigma/sqrt(b)) * (1 + m^2*sqrt(C)*lambda2^r) * ((1 + alpha*m^2*sqrt(C)*lambda2^r)^s - 1) + 2*M");
  private static final Expr.Named DELTA2 =
      Expr.define(
          "Delta2",
          "\\Delta_s^2",
          """
      2*(M + sigma/sqrt(b))^2 * (1 + m^4*C*lambda2^(2*r))
        * ((1 + alpha*m^2*sqrt(C)*lambda2^r)^s - 1)^2
      + 4*C*sigma^2/(m*b) + 4*lambda2^(2*r)*C*sigma^2*m^2/b + 4*M""");
  private static final Expr.Named GAP =
      Expr.define(
          "gap",
          "\\mathbb{E}[\\mathrm{gap}]",
          "2*L*Omega^2/(alpha*S) + sqrt(2*(4*M^2 + 2*Delta2)/(alpha*S)) + sqrt(alpha/2)*(Xi*D/L)",
          OMEGA,
          XI,
          DELTA2);
  private static final Expr.Named GAP_AT_ANY_STEP =
      Expr.define(
          "gap",
          "\\mathbb{E}[\\mathrm{gap}]",
          "D^2/(S*gamma) + 2*gamma/alpha*(4*M^2 + Delta2) + sqrt(alpha/2)*(Xi*D/L)",
          XI,
          DELTA2);
  private static final Expr.Named STEP =
      Expr.define(
          "gamma_star",
          "\\gamma^*",
          "min(alpha/(2*L), sqrt(alpha*D^2/(2*S*(4*M^2 + 2*Delta2))))",
          DELTA2);

  Theorem1() {
    super(
        1,
        Scheme.D_SAMD,
        new Formulas(XI, DELTA2, GAP, GAP_AT_ANY_STEP, STEP),
        List.of(Erratum.VARIANCE_TERM),
        List.of(Erratum.AVERAGING, Erratum.BIAS_TERM, Erratum.VARIANCE_TERM));
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return Hypothesis.inPaperSetting(
        Hypothesis.BOUNDED_DOMAIN,
        Hypothesis.LIPSCHITZ_PROX,
        Hypothesis.SOME_SMOOTHNESS,
        Hypothesis.PAPER_STEP);
  }

  @Override
  public List<Erratum> errata() {
    return List.of(
        Erratum.RADIUS,
        Erratum.NOISE_TERM,
        Erratum.AVERAGING,
        Erratum.BIAS_TERM,
        Erratum.VARIANCE_TERM);
  }

  /** Corollary 1. */
  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return Corollaries.of(
        hiddenConstants,
        "b <= sigma*T^(1/2)/m^(1/2)",
        "rho >= m^(1/2)*log(m*T)/(sigma*T^(1/2)*log(1/lambda2))",
        "T >= m/sigma^2");
  }
}
