package io.samd.core.problem;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;

/** Minimise ψ = f + h over a mirror map's domain. Immutable, and it changes no argument. */
public interface Problem extends Oracle {
  /** The domain and its prox mapping. */
  MirrorMap mirror();

  /** L, M, σ and D, in the mirror map's norm. */
  Constants constants();

  /** ψ(x), exactly. */
  double value(double[] x);

  /** ∇f(x), the gradient of the smooth part. */
  double[] smoothGradient(double[] x);

  /** g(x), the subgradient of ψ that the oracle's samples have as their mean. */
  double[] subgradient(double[] x);

  /** x*, within the domain. */
  double[] minimizer();

  /** ψ*. */
  double minimum();

  /** How far {@link #minimum} may lie from the true ψ*, beyond rounding. */
  default double minimumError() {
    return 0;
  }

  /** ψ(x) − ψ*, clipped at 0. */
  default double gap(double[] x) {
    return Math.max(0, value(x) - minimum());
  }

  /**
   * The largest gap on the domain, or an estimate of it from below; infinite where the domain is.
   */
  double largestGap();

  /**
   * How far {@link #gap} at x may lie from the true gap, through ψ*'s error and through rounding.
   */
  @Internal
  default double gapError(double[] x) {
    return minimumError() + 16 * Math.ulp(Math.abs(minimum()) + gap(x));
  }

  /** A modulus of ψ's strong convexity in the Euclidean norm; 0 if none is known. */
  @Internal
  default double strongConvexity() {
    return 0;
  }

  @Internal
  default NodeData nodeData() {
    return NodeData.same(this);
  }

  /** n, the number of coordinates. */
  default int dimension() {
    return mirror().dimension();
  }
}
