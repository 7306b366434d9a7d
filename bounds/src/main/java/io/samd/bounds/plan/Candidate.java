package io.samd.bounds.plan;

import io.samd.bounds.theory.Theorem;
import io.samd.core.algorithm.Schedule;
import java.util.Comparator;

/**
 * A schedule that the planner tried. A stable one beats any unstable one, and then one whose step
 * the sharp bound covers beats any other.
 */
record Candidate(
    Theorem theorem, Schedule schedule, boolean unstable, boolean stepTooLong, double gap) {
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing(Candidate::unstable)
          .thenComparing(Candidate::stepTooLong)
          .thenComparingDouble(Candidate::gap);
}
