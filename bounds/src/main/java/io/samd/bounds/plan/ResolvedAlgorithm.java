package io.samd.bounds.plan;

import io.samd.bounds.theory.RunFacts;
import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import java.util.List;

/**
 * A study's algorithm with every choice made.
 *
 * @param warnings what any command should tell the user, a sentence each
 * @param tuned whether the step is only a start for a search by simulation
 */
@Internal
public record ResolvedAlgorithm(RunFacts runFacts, List<String> warnings, boolean tuned) {
  public Schedule schedule() {
    return runFacts.schedule();
  }
}
