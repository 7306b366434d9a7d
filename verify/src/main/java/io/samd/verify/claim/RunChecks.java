package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Configuration;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.problem.Constants;
import io.samd.core.sim.ExactMoments;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import java.util.Arrays;
import java.util.List;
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

  private static final List<String> SEQUENCES = List.of(" for x^ag", " for x", " for x^md");

  private RunChecks() {}

  /** E[gap] ≤ bound at every node. */
  static Outcome gap(Subject subject, Function<Configuration, Bound> formula, Budget budget) {
    return under(
        subject,
        formula,
        (bound, tolerant) -> {
          Inequality.Ceiling ceiling =
              subject.redrawn()
                  ? Inequality.Ceiling.NONE
                  : new Inequality.Ceiling(subject.largestGap(), "the largest gap on X");
          Optional<ExactMoments> exact =
              subject.manner().scouting() && !subject.deterministic()
                  ? ExactMoments.of(subject.run())
                  : Optional.empty();
          if (exact.isPresent()) {
            return SequentialTest.decide(
                new Inequality(bound, tolerant, ceiling, true),
                budget,
                index -> exact.get().nodeGaps(),
                Subject::atNode);
          }
          LongFunction<Ending> endings = subject.endings(budget);
          return SequentialTest.decide(
              new Inequality(bound, tolerant, ceiling, subject.deterministic()),
              budget,
              index -> endings.apply(index).gaps,
              Subject::atNode);
        });
  }

  /** E[a^power] ≤ bound, for the paper's a_s alone or for each of the algorithm's sequences. */
  static Outcome spread(
      Subject subject,
      Function<Configuration, Bound> formula,
      int power,
      boolean everySequence,
      Budget budget) {
    return under(
        subject,
        formula,
        (bound, tolerant) -> {
          MirrorMap mirror = subject.mirror();
          Inequality.Ceiling ceiling =
              subject.mixing().size() == 1
                  ? Inequality.Ceiling.ONE_NODE
                  : new Inequality.Ceiling(
                      Math.pow(mirror.domain().diameter(mirror.norm(), mirror.dimension()), power),
                      power == 1 ? "the diameter of X" : "the squared diameter of X");
          int sequences =
              everySequence && subject.configuration().accelerated() ? SEQUENCES.size() : 1;
          LongFunction<Ending> endings = subject.endings(budget);
          return SequentialTest.decide(
              new Inequality(bound, tolerant, ceiling, subject.deterministic()),
              budget,
              index ->
                  Arrays.stream(endings.apply(index).spreads, 0, sequences)
                      .map(a -> power == 1 ? a : a * a)
                      .toArray(),
              k -> sequences == 1 ? "" : SEQUENCES.get(k));
        });
  }

  private static Outcome under(
      Subject subject,
      Function<Configuration, Bound> formula,
      BiFunction<Real, Real, Outcome> test) {
    Configuration stated = subject.configuration();
    Bound bound = formula.apply(stated);
    if (!bound.applies()) {
      return Outcome.notApplicable(bound.failure());
    }
    Constants c = stated.constants();
    double floor =
        ROUNDING_NOISE
            * Math.sqrt((double) stated.schedule().batch())
            * Ending.gradientSize(subject.problem());
    Real tolerant = bound.value();
    if (c.noise() < floor && Double.isFinite(floor)) {
      Constants noisy =
          new Constants(
              c.smoothness(), c.lipschitz(), floor, c.proxRadius(), c.modulus(), c.normConstant());
      Bound floored =
          formula.apply(Configuration.of(stated.setup().withConstants(noisy), stated.schedule()));
      tolerant = floored.applies() ? tolerant.max(floored.value()) : tolerant;
    }
    return test.apply(bound.value(), tolerant);
  }
}
