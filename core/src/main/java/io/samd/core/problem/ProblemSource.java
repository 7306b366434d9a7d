package io.samd.core.problem;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** Where each trial gets its problem: the same one always, or a new draw. */
public interface ProblemSource {
  /** The problem whose constants stand for the study. */
  Problem representative();

  /** The problem of the trial that owns this stream. */
  Problem draw(RandomGenerator random);

  /** Whether trials differ in their problem, and so in its constants. */
  boolean redrawn();

  /** One problem for every trial. */
  static ProblemSource fixed(Problem problem) {
    record Fixed(Problem representative) implements ProblemSource, Serializable {
      @Override
      public Problem draw(RandomGenerator random) {
        return representative;
      }

      @Override
      public boolean redrawn() {
        return false;
      }
    }
    return new Fixed(problem);
  }
}
