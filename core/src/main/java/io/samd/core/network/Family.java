package io.samd.core.network;

import io.samd.core.io.Ids;

/** A named kind of graph. The random ones are redrawn until they are connected. */
public enum Family {
  COMPLETE,
  RING,
  PATH,
  STAR,
  GRID,
  TORUS,
  HYPERCUBE,
  REGULAR,
  ERDOS_RENYI,
  GEOMETRIC;

  /** The name in a study, such as {@code erdos-renyi}. */
  public String id() {
    return Ids.of(this);
  }

  /**
   * The family with this id; an {@link io.samd.core.InputException} lists the ids if there is none.
   */
  public static Family fromId(String id) {
    return Ids.parse(values(), "family", id);
  }

  /** Whether the graph depends on the seed. */
  public boolean isRandom() {
    return this == REGULAR || this == ERDOS_RENYI || this == GEOMETRIC;
  }
}
