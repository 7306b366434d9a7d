package io.samd.core.network;

import io.samd.core.io.Ids;

/** A named kind of graph. The random ones are redrawn until they are connected. */
public enum Family {
  /** Every pair of nodes is linked. */
  COMPLETE,
  /** A single cycle. */
  RING,
  /** A single line. */
  PATH,
  /** One hub, linked to every other node. */
  STAR,
  /** Rows and columns, each node linked to those beside it. */
  GRID,
  /** A grid whose rows and columns wrap around. */
  TORUS,
  /** Nodes are linked when their numbers differ in one bit. */
  HYPERCUBE,
  /** Random, with the same degree at every node. */
  REGULAR,
  /** Each pair is linked independently, with one probability. */
  ERDOS_RENYI,
  /** Random points in the unit square, linked within a range. */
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
