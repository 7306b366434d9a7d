package io.samd.verify.decide;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import io.samd.core.Numbers;

/**
 * E[X] ≤ bound for each of several X ≥ 0, such as every node's gap.
 *
 * @param tolerant the bound once rounding is counted as noise; only exceeding this refutes
 * @param ceiling a bound at or above this says nothing
 * @param deterministic whether every trial is the same
 * @param hidden how far the true X may lie above what a trial shows; support must leave that room
 * @param cap what no X can exceed, by proof; infinite where nothing is known
 */
@Internal
public record Inequality(
    Real bound, Real tolerant, Ceiling ceiling, boolean deterministic, double hidden, double cap) {
  @Internal
  public record Ceiling(double value, String name) {
    public static final Ceiling NONE = new Ceiling(Double.POSITIVE_INFINITY, "");
    public static final Ceiling ONE_NODE =
        new Ceiling(0, "the most by which one node can disagree with itself");

    /** A bound that is capped at the diameter must count as that, whatever rounding did to it. */
    public boolean reachedBy(Real bound) {
      return Double.isFinite(value) && bound.doubleValue() >= value * (1 - 1e-12);
    }

    String reason() {
      return "The bound says nothing: it is not below " + name + ", " + Numbers.brief(value) + ".";
    }
  }

  public static Inequality of(Real bound, Ceiling ceiling, boolean deterministic) {
    return new Inequality(bound, bound, ceiling, deterministic, 0, Double.POSITIVE_INFINITY);
  }

  boolean vacuous() {
    return ceiling.reachedBy(bound);
  }
}
