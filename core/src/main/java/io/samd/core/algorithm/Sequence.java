package io.samd.core.algorithm;

import io.samd.core.Internal;

/** One of the sequences of points that a scheme keeps. */
@Internal
public enum Sequence {
  OUTPUTS,
  ITERATES,
  QUERIES;

  public double[][] of(Algorithm.State state) {
    return this == OUTPUTS
        ? state.outputs()
        : this == ITERATES ? state.iterates() : state.queries();
  }
}
