package io.samd.verify.claim;

import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.data.DataProblem;
import io.samd.core.sim.Overshoot;
import io.samd.core.sim.Run;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The few rows of a data file that carry much of its noise. Trials that have hardly drawn them say
 * little about an expectation, however well they agree with each other.
 *
 * @param samples how many samples must be drawn, over all trials and nodes, to meet those rows
 * @param rows a clause that describes them
 */
record Tails(double samples, String rows) {
  static final Tails NONE = new Tails(0, "");

  /** The heavy rows are the fewest that carry this share of the variance. */
  private static final double SHARE = 0.1;

  /** How often trials must be expected to draw one of them. */
  private static final int MEETINGS = 30;

  /** Where rows overshoot, it takes several in succession to show what they can do. */
  private static final int TRIALS_TO_SEE_AN_OVERSHOOT = 1000;

  /** The rarest at x(1) or x*, at any node. */
  static Tails of(DataProblem data, int nodes) {
    Tails rarest = NONE;
    int distinct = data.nodeData().identical() ? 1 : nodes;
    for (double[] x : List.of(data.mirror().start(), data.minimizer())) {
      for (int node = 0; node < distinct; node++) {
        Tails tails = of(data.rowDeviations(node, x), distinct);
        rarest = tails.samples > rarest.samples ? tails : rarest;
      }
    }
    return rarest;
  }

  /** One sample in {@code distinct} comes from these rows. */
  private static Tails of(double[] deviations, int distinct) {
    double[] sorted = Arrays.stream(deviations).sorted().toArray();
    double total = Arrays.stream(sorted).sum();
    if (!(total > 0)) {
      return NONE;
    }
    int heavy = 0;
    double carried = 0;
    while (carried < SHARE * total) {
      carried += sorted[sorted.length - ++heavy];
    }
    return new Tails(
        (double) MEETINGS * distinct * sorted.length / heavy,
        Numbers.count(heavy)
            + " of "
            + Numbers.count(sorted.length)
            + (heavy == 1 ? " rows carries " : " rows carry ")
            + Numbers.digits(100 * carried / total, 3)
            + "% of the noise");
  }

  /** As {@link #meet}, for a claim about the end of a run, whose step may also overshoot. */
  Outcome meet(Run run, Budget budget, Function<Budget, Outcome> test) {
    Schedule schedule = run.schedule();
    double inATrial =
        (double) run.mixing().size()
            * (double) run.updates()
            * (double) schedule.scheme().definition().samplesUsed(schedule.batch());
    double needed = inATrial * Math.max(TRIALS_TO_SEE_AN_OVERSHOOT, budget.mostTrials());
    Tails tails =
        Overshoot.threatens(run) && needed > samples
            ? new Tails(
                needed, "at this step single rows overshoot, which can give a rare, huge error")
            : this;
    return tails.meet(inATrial, budget, test);
  }

  /**
   * Runs the test for long enough to meet the heavy rows, and withholds support if it could not.
   */
  Outcome meet(double samplesInATrial, Budget budget, Function<Budget, Outcome> test) {
    long needed = (long) Math.ceil(samples / samplesInATrial);
    Outcome outcome = test.apply(budget.atLeast(needed));
    if (outcome.verdict() != Verdict.SUPPORTED
        || !outcome.approximate()
        || outcome.trials() >= needed) {
      return outcome;
    }
    return new Outcome(
        Verdict.INCONCLUSIVE,
        outcome.sides(),
        outcome.trials(),
        true,
        "Observed "
            + outcome.sides()
            + ", in "
            + Numbers.count(outcome.trials())
            + " trials. That is too few to trust, since "
            + rows
            + ". Set trials to "
            + Numbers.count(needed)
            + " or more.");
  }
}
