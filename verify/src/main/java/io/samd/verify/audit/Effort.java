package io.samd.verify.audit;

import io.samd.core.InputException;
import io.samd.core.Internal;

/**
 * How hard to look for a counterexample to one claim.
 *
 * @param cases how many generated cases that are not vacuous to decide
 * @param trials the most that one of those may use
 * @param climbs how many of the tightest to climb from
 * @param steps the cases tried in one climb
 * @param finalTrials the most that confirming a find may use
 * @param work the nodes' updates that each phase may spend, so that large ranges stay affordable
 */
@Internal
public record Effort(int cases, int trials, int climbs, int steps, int finalTrials, double work) {
  private static final int LARGEST_FACTOR = 1000;
  private static final double WORK = 2e7;
  private static final int MOST_FINAL_TRIALS = 1_000_000;

  public static int requireFactor(int factor) {
    if (factor < 1 || factor > LARGEST_FACTOR) {
      throw new InputException(
          "the effort must be from 1 to " + LARGEST_FACTOR + ", not " + factor);
    }
    return factor;
  }

  public static Effort sampling(int cases, int trials) {
    return new Effort(cases, trials, 0, 0, 4 * trials, WORK);
  }

  Effort climbing(int count, int length, int confirmingTrials) {
    return new Effort(cases, trials, count, length, confirmingTrials, work);
  }

  Effort withWork(int factor) {
    return new Effort(cases, trials, climbs, steps, finalTrials, work * factor);
  }

  public Effort times(int factor) {
    return new Effort(
        cases * factor,
        trials,
        climbs * factor,
        steps,
        (int) Math.min(MOST_FINAL_TRIALS, (long) finalTrials * factor),
        work * factor);
  }
}
