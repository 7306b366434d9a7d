package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.ConstantsSpec;
import java.math.BigDecimal;
import java.util.List;

/**
 * Corollaries 1 and 2 as printed, with natural logarithms and a given constant for each O(·) and
 * Ω(·).
 */
final class Corollaries {
  private static final String BATCH_MIN = "1 + log(m*T)/(rho*log(1/lambda2))";
  private static final String NONSMOOTH = "min(1/m, 1/sqrt(m*sigma^2*T))";

  private Corollaries() {}

  static List<Requirement> of(Scheme scheme, ConstantsSpec.Corollary hidden) {
    boolean second = scheme.accelerated();
    List<Erratum> noise = second ? List.of(Erratum.NOISE_EXPONENT) : List.of();
    return List.of(
        requirement(
            "batch-min",
            "time to agree",
            "b",
            true,
            hidden.batchMin(),
            BATCH_MIN,
            List.of(Erratum.HIDDEN_CONSTANT)),
        requirement(
            "batch-max",
            "enough updates",
            "b",
            false,
            hidden.batchMax(),
            second ? "sigma^(1/2)*T^(3/4)/m^(1/4)" : "sigma*T^(1/2)/m^(1/2)",
            List.of()),
        requirement(
            "ratio",
            "fast enough links",
            "rho",
            true,
            hidden.ratio(),
            second
                ? "m^(1/4)*log(m*T)/(sigma*T^(3/4)*log(1/lambda2))"
                : "m^(1/2)*log(m*T)/(sigma*T^(1/2)*log(1/lambda2))",
            noise),
        requirement(
            "samples",
            "enough data",
            "T",
            true,
            hidden.samples(),
            second ? "m^(1/3)/sigma^2" : "m/sigma^2",
            noise),
        requirement(
            "nonsmooth",
            "smooth enough",
            "M",
            false,
            hidden.nonsmooth(),
            NONSMOOTH,
            List.of(Erratum.NONSMOOTH_LIMIT)));
  }

  private static Requirement requirement(
      String id,
      String meaning,
      String quantity,
      boolean atLeast,
      double constant,
      String limit,
      List<Erratum> errata) {
    Expr bare = Parser.parse(limit);
    return new Requirement(
        id,
        Edition.PRINTED,
        meaning,
        Parser.parse(quantity),
        atLeast,
        constant == 1 ? bare : Expr.number(BigDecimal.valueOf(constant)).times(bare),
        errata);
  }
}
