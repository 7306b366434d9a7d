package io.samd.core.sim;

import io.samd.core.Internal;
import java.util.List;
import java.util.function.Consumer;

/** Somewhere to run trials. All else about a simulation is the same wherever that is. */
@Internal
@FunctionalInterface
public interface TrialRunner {
  /** Executes each task, and hands over the summaries in the tasks' order on the calling thread. */
  void run(List<Task> tasks, Consumer<Summary> inOrder);

  static TrialRunner threads(int count) {
    return new LocalThreads(count);
  }
}
