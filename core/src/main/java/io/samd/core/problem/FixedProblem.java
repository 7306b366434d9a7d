package io.samd.core.problem;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** One problem for every trial. */
record FixedProblem(Problem representative) implements ProblemSource, Serializable {
  @Override
  public Problem draw(RandomGenerator random) {
    return representative;
  }

  @Override
  public boolean redrawn() {
    return false;
  }
}
