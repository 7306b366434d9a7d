package io.samd.verify.audit;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.verify.claim.CheckCost;

/**
 * How hard to look for a counterexample to one claim.
 *
 * @param cases how many generated cases that are not vacuous to decide
 * @param trials the most that one of those may use
 * @param steps how many cases of middling cost the climb can try
 * @param summits how many of the climb's best cases to confirm
 * @param finalTrials the most that confirming a find may use
 * @param work what the climb may spend, in {@link CheckCost}'s units; the rest is set against it
 */
@Internal
public record Effort(int cases, int trials, int steps, int summits, int finalTrials, double work) {
  private static final int LARGEST_FACTOR = 1000;
  private static final double WORK = 6e7;
  private static final double WORK_OF_A_CASE = 4e5;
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

  Effort climbing(int mostSteps, int confirmed, int confirmingTrials, double climbWork) {
    return new Effort(cases, trials, mostSteps, confirmed, confirmingTrials, climbWork);
  }

  Effort withWork(int factor) {
    return new Effort(cases, trials, steps, summits, finalTrials, work * factor);
  }

  public Effort times(int factor) {
    return new Effort(
        cases * factor,
        trials,
        steps * factor,
        summits * factor,
        (int) Math.min(MOST_FINAL_TRIALS, (long) finalTrials * factor),
        work * factor);
  }

  /** For generating cases, and again for shrinking one. */
  double samplingWork() {
    return steps == 0 ? work : cases * WORK_OF_A_CASE;
  }

  /** Without a climb, each generated case must be decided as well as it can be. */
  double workOfACase() {
    return steps == 0 ? work / 4 : samplingWork() / cases;
  }

  double workOfAConfirmation() {
    return steps == 0 ? work / 4 : work / 12;
  }
}
