package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.theory.StudyFacts.Geometry;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Protocol;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a theorem asks of a run. Each is a constant here, whose name the Coq proofs know it by.
 *
 * @param adjustable whether another batch, rounds or step can make it hold
 * @param failure why it does not hold, as a clause
 */
@Internal
public record Hypothesis(
    boolean adjustable, Predicate<RunFacts> test, Function<RunFacts, String> failure) {
  public static final Hypothesis EXACT_LINKS =
      of(c -> c.facts().network().exactLinks(), "the links can fail");
  public static final Hypothesis SAME_DATA =
      of(c -> c.facts().sameData(), "the nodes' data differ");
  public static final Hypothesis CONSTANT_STEP =
      of(c -> c.schedule().varying() == null, "the step varies along the run");
  public static final Hypothesis PLAIN_CONSENSUS =
      new Hypothesis(
          false,
          c -> c.schedule().consensus() == Protocol.PLAIN,
          c -> "the consensus is " + c.schedule().consensus().id() + ", not plain");

  /** The kind of run that the paper studies. Of any other it says nothing, not even as a guide. */
  public static final List<Hypothesis> PAPER_SETTING =
      List.of(EXACT_LINKS, SAME_DATA, CONSTANT_STEP, PLAIN_CONSENSUS);

  public static final Hypothesis BOUNDED_DOMAIN =
      of(c -> c.facts().bounded(), "the domain X is unbounded");

  /** The same test, with the reason that it is asked for. */
  public static final Hypothesis BOUNDED_FOR_UNEQUAL_DATA =
      of(BOUNDED_DOMAIN.test, "the nodes' data differ, and the domain X is unbounded");

  public static final Hypothesis WHOLE_SPACE =
      new Hypothesis(
          false,
          c -> !c.facts().bounded(),
          c ->
              c.facts().initialGap().isPresent()
                  ? "the domain X is bounded"
                  : "a study without a problem is taken to have a bounded domain");
  public static final Hypothesis BOUNDED_HETEROGENEITY =
      of(
          c -> Double.isFinite(c.facts().heterogeneity()),
          "no ζ bounds how far the nodes' gradients differ on the whole domain");
  public static final Hypothesis BOUNDED_NOISE =
      of(
          c -> c.facts().noiseBounded(),
          "no σ bounds the noise on the whole of the unbounded domain");
  public static final Hypothesis LIPSCHITZ_PROX =
      of(
          c ->
              c.facts().geometry() == Geometry.EUCLIDEAN
                  || c.facts().geometry() == Geometry.ASSUMED_LIPSCHITZ,
          "the mirror map's prox mapping is not 1-Lipschitz");
  public static final Hypothesis SOME_SMOOTHNESS =
      of(c -> c.constants().smoothness() > 0, "L = 0, and the formula divides by L");
  public static final Hypothesis NON_NEGATIVE_WEIGHTS =
      of(c -> c.facts().network().nonNegative(), "W has a negative entry");
  public static final Hypothesis EUCLIDEAN =
      new Hypothesis(
          false, c -> c.facts().geometry() == Geometry.EUCLIDEAN, Hypothesis::notEuclidean);
  public static final Hypothesis EUCLIDEAN_OR_EXACT =
      new Hypothesis(
          false,
          c -> EUCLIDEAN.holds(c) || c.facts().lambda2() == 0,
          c -> notEuclidean(c) + ", and λ₂ > 0");
  public static final Hypothesis DUAL_STEP =
      of(
          c -> c.facts().geometry() == Geometry.DUAL_STEP,
          "the mirror map is neither entropy nor a p-norm on an unbounded domain");

  /** 0 ⪯ A ⪯ I, where A is the matrix that the rounds of one update apply. */
  public static final Hypothesis SEMIDEFINITE_AVERAGING =
      new Hypothesis(
          true,
          c -> c.facts().network().semidefinite(c.schedule().consensus(), c.schedule().rounds()),
          c ->
              "r = %s is odd, and W %s a negative eigenvalue"
                  .formatted(
                      Numbers.count(c.schedule().rounds()),
                      c.facts().network().lambdaMin().isPresent() ? "has" : "may have"));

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

  private static String notEuclidean(RunFacts c) {
    return (c.facts().geometry() == Geometry.ASSUMED_LIPSCHITZ ? "α or C is not 1, so " : "")
        + "the set-up is not Euclidean";
  }

  /** The paper's setting, and then these. */
  static List<Hypothesis> inPaperSetting(Hypothesis... more) {
    return Stream.concat(PAPER_SETTING.stream(), Stream.of(more)).toList();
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

  public static Optional<String> firstFailure(List<Hypothesis> hypotheses, RunFacts c) {
    return hypotheses.stream()
        .filter(one -> !one.holds(c))
        .findFirst()
        .map(one -> one.failure.apply(c));
  }
}
