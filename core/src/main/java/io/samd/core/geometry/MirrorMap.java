package io.samd.core.geometry;

/** A distance-generating function ω on a domain, with its prox mapping. Immutable. */
public interface MirrorMap {
  /** n, the number of coordinates. */
  int dimension();

  /** X. */
  Domain domain();

  /** The norm in which ω is strongly convex. */
  Norm norm();

  /** α, the modulus of that strong convexity. */
  double modulus();

  /** ω(x). */
  double value(double[] x);

  /** ∇ω(x). */
  double[] gradient(double[] x);

  /** x(1), the minimiser of ω over the domain. */
  double[] start();

  /** D = √(max ω − min ω); infinite on an unbounded domain. */
  double radius();

  /** Replaces x by P_x(step · direction). */
  void prox(double[] x, double step, double[] direction);
}
