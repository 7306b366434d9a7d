package io.samd.verify.check;

import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Lemma1;
import io.samd.core.Internal;
import io.samd.core.Seeds;
import io.samd.core.geometry.Vectors;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import io.samd.verify.decide.Sides;
import io.samd.verify.decide.Workers;
import java.util.random.RandomGenerator;

/** What the analysis asks of an oracle, and Lemma 1. */
@Internal
public record OracleChecks(
    OracleNoise noise,
    double sigma,
    double normConstant,
    boolean deterministic,
    long seed,
    Workers workers) {
  /** One trial averages this many draws, since the bet gains little from a single one. */
  private static final int DRAWS = 16;

  private static final int LONG_BATCH = 1024;
  private static final int PILOT_PAIRS = 64;

  public Outcome variance(Budget budget) {
    return decide(Real.of(sigma).times(Real.of(sigma)), 1, DRAWS, budget);
  }

  public Outcome lemma1(long batch, Budget budget) {
    return decide(lemma1Bound(sigma, batch), batch, DRAWS, budget)
        .adding("Each mean was of k = " + batch + " samples.");
  }

  /**
   * A bias survives averaging and noise does not. No test can show a bias of exactly 0, so the
   * bound is twice what Lemma 1 leaves of the noise. σ is raised to a pilot's estimate, so that an
   * understated σ is not blamed on a bias.
   */
  public Outcome unbiased(Budget budget) {
    RandomGenerator random = Seeds.trial(seed, -1);
    double variance = sigma * sigma;
    for (int point = 0; point < noise.points(); point++) {
      double sum = 0;
      for (int pair = 0; pair < PILOT_PAIRS; pair++) {
        sum +=
            noise.square(
                Vectors.difference(noise.sample(point, 1, random), noise.sample(point, 1, random)),
                0);
      }
      variance = Math.max(variance, Sides.clip(sum / (2 * PILOT_PAIRS)));
    }
    Real bound = lemma1Bound(Math.sqrt(2 * variance), LONG_BATCH);
    Outcome outcome = decide(bound, LONG_BATCH, 1, budget);
    return outcome.verdict() == Verdict.SUPPORTED
        ? outcome.adding("So any bias is below " + bound.sqrt().brief() + ".")
        : outcome;
  }

  private Real lemma1Bound(double deviation, long batch) {
    return Lemma1.variance(
        Values.NONE
            .with(Symbol.NOISE, deviation)
            .with(Symbol.NORM_CONSTANT, normConstant)
            .with(Symbol.BATCH, (double) batch));
  }

  private Outcome decide(Real bound, long batch, int draws, Budget budget) {
    return SequentialTest.decide(
        Inequality.of(bound, Inequality.Ceiling.NONE, deterministic),
        budget,
        workers.ahead(
            deterministic ? 1 : budget.mostTrials(),
            index -> noise.meanSquares(batch, draws, Seeds.trial(seed, index))),
        noise::place);
  }
}
