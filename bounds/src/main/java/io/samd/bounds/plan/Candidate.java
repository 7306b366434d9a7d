package io.samd.bounds.plan;

import io.samd.bounds.theory.Theorem;
import io.samd.core.algorithm.Schedule;
import java.util.Comparator;

/**
 * A schedule that the planner tried. A stable one beats any unstable one, and then one whose step
 * and rounds the theorem covers beats any other.
 */
record Candidate(
    Theorem theorem, Schedule schedule, boolean unstable, boolean uncovered, double gap) {
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing(Candidate::unstable)
          .thenComparing(Candidate::uncovered)
          .thenComparingDouble(Candidate::gap);
}
