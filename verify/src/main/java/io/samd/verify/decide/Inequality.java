package io.samd.verify.decide;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;

/**
 * E[X] ≤ bound for each of several X ≥ 0, such as every node's gap.
 *
 * @param tolerant the bound once rounding is counted as noise; only exceeding this refutes
 * @param ceiling what X could not exceed anyway
 * @param deterministic whether every trial is the same
 */
@Internal
public record Inequality(Real bound, Real tolerant, Ceiling ceiling, boolean deterministic) {
  @Internal
  public record Ceiling(double value, String name) {
    public static final Ceiling NONE = new Ceiling(Double.POSITIVE_INFINITY, "");
    public static final Ceiling ONE_NODE =
        new Ceiling(0, "the most by which one node can disagree with itself");
  }

  public static Inequality of(Real bound, Ceiling ceiling, boolean deterministic) {
    return new Inequality(bound, bound, ceiling, deterministic);
  }

  /** A bound that is capped at the diameter must count as that, whatever rounding did to it. */
  boolean vacuous() {
    return Double.isFinite(ceiling.value()) && bound.doubleValue() >= ceiling.value() * (1 - 1e-12);
  }
}
