package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.algorithm.Sequence;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.problem.Constants;
import io.samd.core.sim.ExactMoments;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Bounds on what a run ends with: the nodes' spread, and each node's gap. */
final class RunChecks {
  /**
   * Rounding acts as noise of about this share of the gradient, and an unstable run amplifies it
   * like any other.
   */
  private static final double ROUNDING_NOISE = 1e-15;

  private RunChecks() {}

  /** E[gap] ≤ bound at every node. */
  static Outcome gap(ClaimContext context, Function<RunFacts, Bound> formula, Budget budget) {
    return under(
        context,
        formula,
        (bound, tolerant) -> {
          Inequality.Ceiling ceiling =
              context.redrawn()
                  ? Inequality.Ceiling.NONE
                  : new Inequality.Ceiling(context.largestGap(), "the largest gap on X");
          Optional<ExactMoments> exact =
              context.manner().scouting() && !context.deterministic()
                  ? ExactMoments.of(context.run())
                  : Optional.empty();
          if (exact.isPresent()) {
            return SequentialTest.decide(
                new Inequality(bound, tolerant, ceiling, true),
                budget,
                index -> exact.get().nodeGaps(),
                ClaimContext::atNode);
          }
          LongFunction<TrialEnding> endings = context.endings(budget);
          return SequentialTest.decide(
              new Inequality(bound, tolerant, ceiling, context.deterministic()),
              budget,
              index -> endings.apply(index).gaps,
              ClaimContext::atNode);
        });
  }

  /** E[a^power] ≤ bound, for the paper's a_s alone or for each of the algorithm's sequences. */
  static Outcome spread(
      ClaimContext context,
      Function<RunFacts, Bound> formula,
      int power,
      boolean everySequence,
      Budget budget) {
    return under(
        context,
        formula,
        (bound, tolerant) -> {
          MirrorMap mirror = context.mirror();
          Inequality.Ceiling ceiling =
              context.mixing().size() == 1
                  ? Inequality.Ceiling.ONE_NODE
                  : new Inequality.Ceiling(
                      Math.pow(mirror.domain().diameter(mirror.norm(), mirror.dimension()), power),
                      power == 1 ? "the diameter of X" : "the squared diameter of X");
          List<Sequence> kept = context.runFacts().schedule().scheme().definition().sequences();
          int sequences = everySequence ? kept.size() : 1;
          LongFunction<TrialEnding> endings = context.endings(budget);
          return SequentialTest.decide(
              new Inequality(bound, tolerant, ceiling, context.deterministic()),
              budget,
              index ->
                  Arrays.stream(endings.apply(index).spreads, 0, sequences)
                      .map(a -> power == 1 ? a : a * a)
                      .toArray(),
              k -> sequences == 1 ? "" : " in the " + kept.get(k).name().toLowerCase(Locale.ROOT));
        });
  }

  private static Outcome under(
      ClaimContext context,
      Function<RunFacts, Bound> formula,
      BiFunction<Real, Real, Outcome> test) {
    RunFacts stated = context.runFacts();
    Bound bound = formula.apply(stated);
    if (!bound.applies()) {
      return Outcome.notApplicable(bound.failure());
    }
    Constants c = stated.constants();
    double floor =
        ROUNDING_NOISE
            * Math.sqrt((double) stated.schedule().batch())
            * TrialEnding.gradientSize(context.problem());
    Real tolerant = bound.value();
    if (c.noise() < floor && Double.isFinite(floor)) {
      Constants noisy =
          new Constants(
              c.smoothness(), c.lipschitz(), floor, c.proxRadius(), c.modulus(), c.normConstant());
      Bound floored =
          formula.apply(RunFacts.of(stated.facts().withConstants(noisy), stated.schedule()));
      tolerant = floored.applies() ? tolerant.max(floored.value()) : tolerant;
    }
    return test.apply(bound.value(), tolerant);
  }
}
