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

  /** The bound less what trials cannot show, which is what support must stay below. */
  private final double room;

  /** Bets that cap − X is large, and so prove that E[X] is small. None without a cap. */
  private final Bet[] proofs;

  /** Of each trial's mean over the components. */
  private Moments overall = Moments.NONE;

  private long trials;
  private boolean overflowed;
  private boolean metNaN;

  private SequentialTest(Inequality claim, Budget budget, int components) {
    this.claim = claim;
    this.budget = budget;
    bound = Math.min(claim.bound().doubleValue(), Sides.OVERFLOW);
    samples = new Moments[components];
    Arrays.fill(samples, Moments.NONE);
    bets = new Bet[components];
    double tolerant = Math.max(0, claim.tolerant().doubleValue());
    Arrays.setAll(bets, i -> new Bet(tolerant, budget.falseAlarm() / components));
    room =
        bound * (claim.deterministic() && claim.hidden() > 0 ? 1 + ExactTest.ROUNDING : 1)
            - claim.hidden();
    proofs = new Bet[Double.isFinite(claim.cap()) && claim.cap() > room ? components : 0];
    Arrays.setAll(proofs, i -> new Bet(claim.cap() - room, budget.falseAlarm()));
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
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      double value = Sides.clip(values[i]);
      overflowed |= value >= Sides.OVERFLOW;
      metNaN |= value == Sides.NOT_A_NUMBER;
      samples[i] = samples[i].merge(Moments.of(value));
      bets[i].observe(value);
      if (proofs.length > 0) {
        proofs[i].observe(Math.max(0, claim.cap() - value));
      }
      mean += value / values.length;
    }
    overall = overall.merge(Moments.of(mean));
  }

  private boolean done() {
    if (claim.deterministic() || trials >= budget.mostTrials()) {
      return true;
    }
    return trials >= budget.leastTrials()
        && (refuted() || (claim.vacuous() ? samples[largest()].mean() <= bound : settled()));
  }

  /** Support that assumes nothing is worth the further trials, if there are enough for it. */
  private boolean settled() {
    if (proved()) {
      return true;
    }
    boolean provable =
        proofs.length > 0
            && proofs[0].trialsToWin(claim.cap() - samples[largest()].mean())
                < (double) budget.mostTrials();
    return !provable && supported() && !unvaried();
  }

  private boolean proved() {
    return proofs.length > 0 && Arrays.stream(proofs).allMatch(Bet::rejects);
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
    return !overflowed
        && (proved() || Arrays.stream(samples).allMatch(sample -> limit(sample) <= room));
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
            metNaN ? Sides.NOT_A_NUMBER : Sides.clip(sample.mean()),
            leansOnRounding ? claim.tolerant() : claim.bound(),
            Double.isFinite(error) && !overflowed ? error : 0,
            guess(sample));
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
        !claim.deterministic() && !(verdict == Verdict.SUPPORTED && proved()),
        seen + why(verdict, sides, leansOnRounding));
  }

  /** The largest of many means is high by luck, unless it stands out from their average. */
  private Sides.Guess guess(Moments largest) {
    if (claim.deterministic() || overflowed || trials < 2) {
      return new Sides.Guess(Sides.clip(largest.mean()), Sides.clip(largest.mean()));
    }
    double own = largest.mean() - Math.sqrt(2 * Math.log(samples.length)) * largest.standardError();
    double low = Math.max(own - largest.standardError(), overall.mean() - overall.standardError());
    double high = Math.max(own, overall.mean() + overall.standardError());
    return new Sides.Guess(
        Sides.clip(low > overall.mean() / 2 ? low : overall.mean() / 2), Sides.clip(high));
  }

  private String why(Verdict verdict, Sides sides, boolean leansOnRounding) {
    return switch (verdict) {
      case REFUTED ->
          claim.deterministic() || claim.bound().signum() < 0
              ? "That is more than rounding explains."
              : "A true claim fails this test with a chance below "
                  + Numbers.digits(budget.falseAlarm(), 2)
                  + ".";
      case VACUOUS -> claim.ceiling().reason();
      case SUPPORTED -> support();
      default -> undecided(sides, leansOnRounding);
    };
  }

  private String support() {
    if (claim.deterministic()) {
      return "The comparison is exact up to rounding.";
    }
    return proved()
        ? "The trials put the expectation below the bound, even if they missed its rarest values."
        : "The trials put the expectation below the bound, unless they missed a rare, very large value.";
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
    if (sides.observed() <= bound && sides.observed() > room) {
      return "The true value may be up to "
          + Numbers.brief(claim.hidden())
          + " larger, by rounding and by the error of the computed optimum.";
    }
    boolean attained =
        trials >= Budget.LEAST_TRIALS
            && Math.abs(sides.observed() - bound) <= Math.min(bound / 2, 4 * sides.standardError());
    if (attained) {
      return "The true value may equal the bound, and then no number of trials can decide.";
    }
    return sides.observed() > bound
        ? "That is above the bound, but these trials are too few to rule out luck; raise trials."
        : "The trials ran out; more of them may decide it.";
  }
}
