package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import java.util.List;

/**
 * The conditions under which no term of samd's bounds is above one machine's Dσ/√(mT), up to
 * constants. They do not depend on the units of x or ψ.
 */
final class SharpConditions {
  /** The printed average's gap₁/S. It follows from b ≤ b₁ when gap₁ ≤ LD². */
  static final Requirement FIRST_ITERATE =
      condition("averaging", "x(1) forgotten", "b <= D*sigma*sqrt(T)/(gap1*sqrt(m))");

  private static final Requirement NONSMOOTH =
      condition("nonsmooth", "smooth enough", "M <= sigma/sqrt(m*b)");

  private SharpConditions() {}

  /** From r₀, the rounds that the nodes need, and b₁, the largest batch. */
  static List<Requirement> of(Expr.Named leastRounds, Expr.Named largestBatch) {
    return List.of(
        condition("rounds", "enough rounds", "r >= r0", leastRounds),
        condition("batch-min", "time to agree", "b >= r0/rho", leastRounds),
        batchMax(largestBatch),
        condition("ratio", "fast enough links", "rho >= r0/b1", leastRounds, largestBatch),
        samples(largestBatch),
        NONSMOOTH);
  }

  /** For a bound that sees the network only through tr(A): half of the nodes must count. */
  static List<Requirement> byTrace(Expr.Named largestBatch) {
    return List.of(
        condition("rounds", "enough rounds", "trA <= 2"),
        batchMax(largestBatch),
        samples(largestBatch),
        NONSMOOTH);
  }

  private static Requirement batchMax(Expr.Named largestBatch) {
    return condition("batch-max", "enough updates", "b <= b1", largestBatch);
  }

  private static Requirement samples(Expr.Named largestBatch) {
    return condition("samples", "enough data", "b1 >= 1", largestBatch);
  }

  private static Requirement condition(
      String id, String meaning, String inequality, Expr.Named... parts) {
    return Requirement.of(id, Edition.SHARP, meaning, inequality, parts);
  }
}
