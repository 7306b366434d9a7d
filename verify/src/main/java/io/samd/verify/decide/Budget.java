package io.samd.verify.decide;

import io.samd.core.InputException;
import io.samd.core.Internal;

/**
 * What one case may spend.
 *
 * @param leastTrials used even when the verdict is clear sooner, so that the ratio means something
 * @param falseAlarm this case's share of the run's δ
 */
@Internal
public record Budget(long leastTrials, long mostTrials, double falseAlarm) {
  public static final int LEAST_TRIALS = 32;
  static final int FEWEST_FOR_SUPPORT = 10;

  public static Budget upTo(long trials, double falseAlarm) {
    if (!(falseAlarm >= 1e-100 && falseAlarm < 1)) {
      throw new InputException(
          "the false-alarm rate δ must be at least 1e-100 and below 1, not " + falseAlarm);
    }
    return new Budget(Math.min(trials, LEAST_TRIALS), trials, falseAlarm);
  }

  public Budget splitOver(long cases) {
    return new Budget(leastTrials, mostTrials, falseAlarm / (double) Math.max(1, cases));
  }

  /** With 0, only exact moments can decide. */
  public Budget atMost(long trials) {
    long most = Math.min(mostTrials, trials);
    return new Budget(Math.min(leastTrials, most), most, falseAlarm);
  }

  /** As far as the most allow. */
  public Budget atLeast(long trials) {
    return new Budget(Math.min(mostTrials, Math.max(leastTrials, trials)), mostTrials, falseAlarm);
  }

  public Budget exactly(long trials) {
    return new Budget(trials, trials, falseAlarm);
  }
}
