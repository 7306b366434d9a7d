package io.samd.core.algorithm;

/**
 * An initial state and one step. The simulator owns the loop, the recording and the randomness, so
 * an implementation of your own runs wherever a built-in one does.
 */
@FunctionalInterface
public interface Algorithm {
  /** Every node at x(1). */
  State start(Environment environment);

  /** One trial's search points, as {@code [node][coordinate]}. Callers do not change the arrays. */
  interface State {
    /** Carries out mini-batch round s, which counts from 1. */
    void step(long s);

    /** x(s+1), after round s. */
    double[][] iterates();

    /** Where the oracle was last queried: x(s), or x^md(s). */
    double[][] queries();

    /** What the algorithm would return now: x^av(s+1), or x^ag(s+1). */
    double[][] outputs();
  }

  /** The built-in step. Centralised and local schemes differ only in their environment. */
  static Algorithm of(Scheme scheme) {
    return scheme.definition().algorithm();
  }
}
