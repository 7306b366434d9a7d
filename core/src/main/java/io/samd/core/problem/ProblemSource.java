package io.samd.core.problem;

import java.util.random.RandomGenerator;

/** Where each trial gets its problem: the same one always, or a new draw. */
public interface ProblemSource {
  /** The problem whose constants stand for the study. */
  Problem representative();

  /** The problem of the trial that owns this stream. */
  Problem draw(RandomGenerator random);

  /** Whether trials differ in their problem, and so in its constants. */
  boolean redrawn();

  static ProblemSource fixed(Problem problem) {
    return new FixedProblem(problem);
  }
}
