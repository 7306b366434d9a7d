package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/**
 * The conditions that balance the sharp bound's terms. They do not depend on the units of x or ψ.
 */
final class SharpConditions {
  private static final Expr.Named PLAIN_ROUNDS =
      Expr.define("r0", "r_0", "max(1, log(m*T)/log(1/lambda2))");
  private static final Expr.Named ACCELERATED_ROUNDS =
      Expr.define("r0", "r_0", "max(1, log(m*T^2)/log(1/lambda2))");
  private static final Expr.Named PLAIN_BATCH =
      Expr.define("b1", "b_1", "sigma*sqrt(T)/(L*D*sqrt(m))");
  private static final Expr.Named ACCELERATED_BATCH =
      Expr.define("b1", "b_1", "sqrt(sigma/(L*D))*T^(3/4)/m^(1/4)");

  private SharpConditions() {}

  /** r₀. */
  private static Expr.Named leastRounds(Scheme scheme) {
    return scheme.accelerated() ? ACCELERATED_ROUNDS : PLAIN_ROUNDS;
  }

  static List<Requirement> of(Scheme scheme) {
    Expr.Named[] parts = {
      leastRounds(scheme), scheme.accelerated() ? ACCELERATED_BATCH : PLAIN_BATCH
    };
    return List.of(
        requirement("rounds", "enough rounds", "r", true, "r0", parts),
        requirement("batch-min", "time to agree", "b", true, "r0/rho", parts),
        requirement("batch-max", "enough updates", "b", false, "b1", parts),
        requirement("ratio", "fast enough links", "rho", true, "r0/b1", parts),
        requirement("samples", "enough data", "b1", true, "1", parts),
        requirement("nonsmooth", "smooth enough", "M", false, "sigma/sqrt(m*b)", parts));
  }

  private static Requirement requirement(
      String id,
      String meaning,
      String quantity,
      boolean atLeast,
      String limit,
      Expr.Named[] parts) {
    return new Requirement(
        id,
        Edition.SHARP,
        meaning,
        Parser.parse(quantity, parts),
        atLeast,
        Parser.parse(limit, parts),
        List.of());
  }
}
