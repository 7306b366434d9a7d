package io.samd.core.study;

import io.samd.core.Internal;

/** How a study gives the batch, the rounds or the step. */
@Internal
public sealed interface Setting {
  /** The planner's choice. */
  record Auto() implements Setting {}

  /** The step at which the paper's proof is tightest. */
  record Paper() implements Setting {}

  /** The step that does best in a search by simulation. */
  record Tuned() implements Setting {}

  /** Positive, and whole for a batch or rounds. */
  record Fixed(double value) implements Setting {}

  /** A formula in the paper's symbols, with the file and line that it came from. */
  record Formula(String text, String where) implements Setting {}
}
