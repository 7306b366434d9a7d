package io.samd.core.network;

import io.samd.core.io.Ids;

/** The rule that turns a graph into a mixing matrix. What a row lacks of 1 goes on its diagonal. */
public enum Weights {
  /** 1/(1 + max(dᵢ, dⱼ)) on each edge. */
  METROPOLIS,
  /** Half of Metropolis, which leaves no eigenvalue negative. */
  LAZY_METROPOLIS,
  /** 1/(1 + the largest degree) on every edge. */
  MAX_DEGREE,
  /** The non-negative weights with the smallest λ₂. */
  FASTEST;

  /** The name in a study, such as {@code lazy-metropolis}. */
  public String id() {
    return Ids.of(this);
  }

  /**
   * The rule with this id; an {@link io.samd.core.InputException} lists the ids if there is none.
   */
  public static Weights fromId(String id) {
    return Ids.parse(values(), "weights", id);
  }
}
