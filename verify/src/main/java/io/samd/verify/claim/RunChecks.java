package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.problem.Constants;
import io.samd.core.sim.ExactMoments;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.ExactTest;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import io.samd.verify.program.Program;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Decides a bound on what a run ends with: exactly where that is possible, and else by trials. */
final class RunChecks {
  /**
   * Rounding acts as noise of about this share of the gradient, and an unstable run amplifies it
   * like any other.
   */
  private static final double ROUNDING_NOISE = 1e-15;

  /** Exact moments leave out the trials that touch the boundary, which have at most this chance. */
  private static final double TOUCH_CHANCE = 1e-9;

  /** What those trials can add to the exact moments, as a share, by Cauchy–Schwarz. */
  private static final double TOUCH_SHARE = Math.sqrt(3 * TOUCH_CHANCE);

  private RunChecks() {}

  static Outcome check(
      ClaimContext context,
      Measurement measured,
      Function<RunFacts, Bound> formula,
      Budget budget) {
    Bound bound = formula.apply(context.runFacts());
    if (!bound.applies()) {
      return Outcome.notApplicable(bound.failure());
    }
    Real tolerant = withRoundingAsNoise(context, formula, bound.value());
    try {
      return exactly(context, measured, bound.value(), tolerant)
          .orElseGet(() -> byTrials(context, measured, bound.value(), tolerant, budget));
    } catch (Program.Skipped skipped) {
      return Outcome.skipped(skipped.reason());
    }
  }

  private static Optional<Outcome> exactly(
      ClaimContext context, Measurement measured, Real bound, Real tolerant) {
    Function<ExactMoments, double[]> exact = measured.exact();
    if (exact == null || context.deterministic()) {
      return Optional.empty();
    }
    boolean bounded = context.loaded().bounded();
    Inequality claim =
        new Inequality(
            bound,
            tolerant,
            measured.ceiling(),
            true,
            bounded ? TOUCH_CHANCE * measured.cap() : 0,
            measured.cap());
    return context
        .exactMoments()
        .flatMap(
            moments -> {
              double[] values = exact.apply(moments);
              double error =
                  measured.exactError().applyAsDouble(moments)
                      + (bounded ? TOUCH_SHARE * values[ExactTest.largest(values)] : 0);
              return ExactTest.decide(claim, values, error, measured.place());
            });
  }

  private static Outcome byTrials(
      ClaimContext context, Measurement measured, Real bound, Real tolerant, Budget given) {
    if (given.mostTrials() == 0) {
      return Outcome.notApplicable("it would cost too much to simulate");
    }
    // A search meets many bounds that say nothing, and spends little on them.
    boolean idle =
        context.manner().searching() && context.builtIn() && measured.ceiling().reachedBy(bound);
    Budget budget = idle ? given.atMost(1) : given;
    LongFunction<TrialEnding> endings = context.endings(budget);
    Inequality claim =
        new Inequality(
            bound,
            tolerant,
            measured.ceiling(),
            context.deterministic(),
            measured.hidden().applyAsDouble(endings.apply(0)),
            context.manner().searching() ? Double.POSITIVE_INFINITY : measured.cap());
    return context
        .tails()
        .meet(
            context.run(),
            budget,
            enough ->
                SequentialTest.decide(
                    claim,
                    enough,
                    index -> measured.values().apply(endings.apply(index)),
                    measured.place()));
  }

  private static Real withRoundingAsNoise(
      ClaimContext context, Function<RunFacts, Bound> formula, Real bound) {
    RunFacts stated = context.runFacts();
    Constants c = stated.constants();
    double floor =
        ROUNDING_NOISE
            * Math.sqrt((double) stated.schedule().batch())
            * TrialEnding.gradientSize(context.problem());
    if (c.noise() >= floor || !Double.isFinite(floor)) {
      return bound;
    }
    Constants noisy =
        new Constants(
            c.smoothness(), c.lipschitz(), floor, c.proxRadius(), c.modulus(), c.normConstant());
    Bound floored =
        formula.apply(RunFacts.of(stated.facts().withConstants(noisy), stated.schedule()));
    return floored.applies() ? bound.max(floored.value()) : bound;
  }
}
