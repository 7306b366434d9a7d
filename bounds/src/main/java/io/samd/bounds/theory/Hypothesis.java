package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.theory.StudyFacts.Geometry;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a theorem asks of a run. Those that several theorems share are here.
 *
 * @param adjustable whether another batch, rounds or step can make it hold
 * @param failure why it does not hold, as a clause
 */
@Internal
public record Hypothesis(
    boolean adjustable, Predicate<RunFacts> test, Function<RunFacts, String> failure) {
  public static final Hypothesis BOUNDED_DOMAIN =
      of(c -> c.facts().bounded(), "the domain X is unbounded");
  public static final Hypothesis BOUNDED_NOISE =
      of(
          c -> c.facts().noiseBounded(),
          "no σ bounds the noise on the whole of the unbounded domain");
  public static final Hypothesis LIPSCHITZ_PROX =
      of(
          c -> c.facts().geometry() != Geometry.NOT_LIPSCHITZ,
          "the mirror map's prox mapping is not 1-Lipschitz");
  public static final Hypothesis SOME_SMOOTHNESS =
      of(c -> c.constants().smoothness() > 0, "L = 0, and the formula divides by L");
  public static final Hypothesis NON_NEGATIVE_WEIGHTS =
      of(c -> c.facts().network().nonNegative(), "W has a negative entry");
  public static final Hypothesis EUCLIDEAN_OR_EXACT =
      new Hypothesis(
          false,
          c -> c.facts().geometry() == Geometry.EUCLIDEAN || c.facts().lambda2() == 0,
          c ->
              (c.facts().geometry() == Geometry.ASSUMED_LIPSCHITZ ? "α or C is not 1, so " : "")
                  + "the set-up is not Euclidean, and λ₂ > 0");

  /** γ ≤ α/(2L), where a step that was computed as that limit counts as it. */
  public static final Hypothesis PAPER_STEP =
      new Hypothesis(
          true,
          c -> c.schedule().step() <= c.facts().largestStep() * (1 + 1e-12),
          c -> stepIs(c, "above α/(2L)", c.facts().largestStep()));

  /** γ &lt; α/L. */
  public static final Hypothesis SHARP_STEP =
      new Hypothesis(
          true,
          c -> c.schedule().step() * c.constants().smoothness() < c.constants().modulus(),
          c -> stepIs(c, "not below α/L", 2 * c.facts().largestStep()));

  static Hypothesis of(Predicate<RunFacts> test, String failure) {
    return new Hypothesis(false, test, c -> failure);
  }

  private static String stepIs(RunFacts c, String relation, double limit) {
    return "the step γ = %s is %s = %s"
        .formatted(Numbers.brief(c.schedule().step()), relation, Numbers.brief(limit));
  }

  public boolean holds(RunFacts c) {
    return test.test(c);
  }

  /** The formula's value at s = S, or the first hypothesis that fails. */
  static Bound under(List<Hypothesis> hypotheses, RunFacts c, Expr formula) {
    return firstFailure(hypotheses, c)
        .map(Bound::notApplicable)
        .orElseGet(() -> Bound.of(c.values().evaluate(formula)));
  }

  static Optional<String> firstFailure(List<Hypothesis> hypotheses, RunFacts c) {
    return hypotheses.stream()
        .filter(one -> !one.holds(c))
        .findFirst()
        .map(one -> one.failure.apply(c));
  }
}
