package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.study.ConstantsSpec;
import java.math.BigDecimal;
import java.util.List;

/** What Corollaries 1 and 2 share. Logarithms are natural, and each O(·) has a given constant. */
final class Corollaries {
  private static final String BATCH_MIN = "b >= 1 + log(m*T)/(rho*log(1/lambda2))";
  private static final String NONSMOOTH = "M <= min(1/m, 1/sqrt(m*sigma^2*T))";

  // The corollaries assume these two. Rounds past ln(mT)/ln(1/λ₂) are not needed for their proofs.
  private static final String STEP = "gamma <= alpha/(2*L)";
  private static final String ROUNDS = "r >= min(floor(b*rho), max(1, log(m*T)/log(1/lambda2)))";

  private Corollaries() {}

  /** The errata are those of the conditions on the ratio and the samples. */
  static List<Requirement> of(
      ConstantsSpec.Corollary hidden,
      String batchMax,
      String ratio,
      String samples,
      Erratum... errata) {
    return List.of(
        stated("batch-min", "time to agree", BATCH_MIN, hidden.batchMin(), Erratum.HIDDEN_CONSTANT),
        stated("batch-max", "enough updates", batchMax, hidden.batchMax()),
        stated("ratio", "fast enough links", ratio, hidden.ratio(), errata),
        stated("samples", "enough data", samples, hidden.samples(), errata),
        stated(
            "nonsmooth", "smooth enough", NONSMOOTH, hidden.nonsmooth(), Erratum.NONSMOOTH_LIMIT),
        stated("rounds", "enough rounds", ROUNDS, 1),
        stated("step", "short enough step", STEP, 1));
  }

  private static Requirement stated(
      String id, String meaning, String inequality, double constant, Erratum... errata) {
    Requirement bare = Requirement.of(id, Edition.PRINTED, meaning, inequality);
    Expr limit =
        constant == 1
            ? bare.limit()
            : Expr.number(BigDecimal.valueOf(constant)).times(bare.limit());
    return new Requirement(
        id, Edition.PRINTED, meaning, bare.quantity(), bare.atLeast(), limit, List.of(errata));
  }
}
