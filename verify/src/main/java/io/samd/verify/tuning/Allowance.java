package io.samd.verify.tuning;

import io.samd.core.Progress;

/** A search's budget, in {@link TrialCost}'s units. Each stage may spend up to its own share. */
final class Allowance {
  private static final long PROGRESS_STEPS = 1000;

  private final double total;
  private final Progress progress;
  private double spent;
  private double ceiling;
  private boolean refused;

  Allowance(double total, Progress progress) {
    this.total = total;
    this.progress = progress;
    this.ceiling = total;
  }

  double left() {
    return total - spent;
  }

  /** Until the next call, no more than this may be spent. */
  void allow(double cost) {
    ceiling = Math.min(total, spent + cost);
  }

  /** False, with nothing spent, if the cost is more than is allowed. */
  boolean spend(double cost) {
    if (spent + cost > ceiling) {
      refused = true;
      return false;
    }
    spent += cost;
    progress.update(
        "searching for the least gap", Math.round(PROGRESS_STEPS * spent / total), PROGRESS_STEPS);
    return true;
  }

  /** Whether the budget ever kept settings from being tried. */
  boolean ranShort() {
    return refused;
  }
}
