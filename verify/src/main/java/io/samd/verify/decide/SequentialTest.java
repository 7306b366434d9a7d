package io.samd.verify.decide;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.sim.Moments;
import io.samd.verify.Verdict;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/**
 * Takes trials in order until the verdict on an {@link Inequality} is clear. Each component, such
 * as one node's gap, has its own test: one refutes the claim, and only all together support it.
 */
@Internal
public final class SequentialTest {
  private static final int TRIALS_TO_SEE_A_RARE_ONE = 1000;

  private final Inequality claim;
  private final Budget budget;
  private final double bound;
  private final Moments[] samples;
  private final Bet[] bets;
  private long trials;
  private boolean overflowed;

  private SequentialTest(Inequality claim, Budget budget, int components) {
    this.claim = claim;
    this.budget = budget;
    bound = Math.min(claim.bound().doubleValue(), Sides.OVERFLOW);
    samples = new Moments[components];
    Arrays.fill(samples, Moments.NONE);
    bets = new Bet[components];
    double tolerant = Math.max(0, claim.tolerant().doubleValue());
    Arrays.setAll(bets, i -> new Bet(tolerant, budget.falseAlarm() / components));
  }

  /** {@code place} names a component with a leading space, as in " at node 3". */
  public static Outcome decide(
      Inequality claim, Budget budget, LongFunction<double[]> trial, IntFunction<String> place) {
    double[] first = trial.apply(0);
    SequentialTest test = new SequentialTest(claim, budget, first.length);
    test.observe(first);
    while (!test.done()) {
      test.observe(trial.apply(test.trials));
    }
    return test.outcome(place);
  }

  private void observe(double[] values) {
    trials++;
    for (int i = 0; i < values.length; i++) {
      double value = Sides.clip(values[i]);
      overflowed |= value == Sides.OVERFLOW;
      samples[i] = samples[i].merge(Moments.of(value));
      bets[i].observe(value);
    }
  }

  private boolean done() {
    if (claim.deterministic() || trials >= budget.mostTrials()) {
      return true;
    }
    return trials >= budget.leastTrials()
        && (refuted()
            || (claim.vacuous() ? samples[largest()].mean() <= bound : supported() && !unvaried()));
  }

  /** Trials that are all alike, as at a corner of X, may only have missed a rare one so far. */
  private boolean unvaried() {
    return bound > 0
        && trials < TRIALS_TO_SEE_A_RARE_ONE
        && Arrays.stream(samples).allMatch(sample -> sample.squaredDeviations() == 0);
  }

  private boolean refuted() {
    if (claim.bound().signum() < 0) {
      return true;
    }
    return claim.deterministic()
        ? samples[largest()].mean() > claim.tolerant().doubleValue()
        : Arrays.stream(bets).anyMatch(Bet::rejects);
  }

  private boolean supported() {
    return !overflowed && Arrays.stream(samples).allMatch(sample -> limit(sample) <= bound);
  }

  private double limit(Moments sample) {
    return claim.deterministic()
        ? sample.mean()
        : UpperLimit.of(sample, bound, budget.falseAlarm());
  }

  /** The component with the largest mean, among the rejected ones if there are any. */
  private int largest() {
    int best = 0;
    for (int i = 1; i < samples.length; i++) {
      boolean better =
          bets[i].rejects() == bets[best].rejects()
              ? samples[i].mean() > samples[best].mean()
              : bets[i].rejects();
      best = better ? i : best;
    }
    return best;
  }

  private Verdict verdict() {
    if (refuted()) {
      return Verdict.REFUTED;
    }
    if (claim.vacuous()) {
      return Verdict.VACUOUS;
    }
    // One made-up value is too little to stand for the variance of a handful of trials.
    return supported() && (claim.deterministic() || trials >= Budget.FEWEST_FOR_SUPPORT)
        ? Verdict.SUPPORTED
        : Verdict.INCONCLUSIVE;
  }

  private Outcome outcome(IntFunction<String> place) {
    int component = largest();
    Moments sample = samples[component];
    boolean leansOnRounding =
        sample.mean() > bound && claim.tolerant().compareTo(claim.bound()) > 0;
    double error = sample.standardError();
    Sides sides =
        new Sides(
            Sides.clip(sample.mean()),
            leansOnRounding ? claim.tolerant() : claim.bound(),
            Double.isFinite(error) ? error : 0);
    Verdict verdict = verdict();
    String seen =
        "Observed "
            + sides
            + place.apply(component)
            + (claim.deterministic()
                ? ", with no randomness. "
                : ", in " + Numbers.count(trials) + (trials == 1 ? " trial. " : " trials. "));
    return new Outcome(
        verdict,
        sides,
        trials,
        !claim.deterministic(),
        seen + why(verdict, sides, leansOnRounding));
  }

  private String why(Verdict verdict, Sides sides, boolean leansOnRounding) {
    return switch (verdict) {
      case REFUTED ->
          claim.deterministic() || claim.bound().signum() < 0
              ? "That is more than rounding explains."
              : "A true claim fails this test with a chance below "
                  + Numbers.digits(budget.falseAlarm(), 2)
                  + ".";
      case VACUOUS ->
          "The bound says nothing: it is not below "
              + claim.ceiling().name()
              + ", "
              + Numbers.brief(claim.ceiling().value())
              + ".";
      case SUPPORTED ->
          claim.deterministic()
              ? "The comparison is rigorous up to rounding."
              : "The upper confidence limit, which is normal-approximate, is below the bound.";
      default -> undecided(sides, leansOnRounding);
    };
  }

  private String undecided(Sides sides, boolean leansOnRounding) {
    if (overflowed) {
      return "A trial overflowed, and so does the bound.";
    }
    if (leansOnRounding && sides.ratio() <= 1) {
      return "The excess over "
          + claim.bound().brief()
          + " may be amplified rounding error, which the bound shown allows for.";
    }
    boolean attained =
        trials >= Budget.LEAST_TRIALS
            && Math.abs(sides.observed() - bound) <= 4 * sides.standardError();
    return attained
        ? "The bound is attained, as far as these trials can tell."
        : "The trials ran out; more of them may decide it.";
  }
}
