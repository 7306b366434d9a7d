package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Values;
import io.samd.core.Numbers;
import java.util.List;
import java.util.Optional;

/** What a result asks of a configuration. */
enum Hypothesis {
  BOUNDED_DOMAIN,
  BOUNDED_NOISE,
  LIPSCHITZ_PROX,
  SOME_SMOOTHNESS,
  PAPER_STEP,
  EUCLIDEAN_OR_EXACT,
  NON_NEGATIVE_WEIGHTS,
  SHARP_STEP;

  /** A step that was computed as α/(2L) must count as that. */
  private static final double ROUNDING = 1e-12;

  /** The formula's value, or the first hypothesis that fails. */
  static Bound under(List<Hypothesis> hypotheses, RunFacts c, Expr formula, Values values) {
    return firstFailure(hypotheses, c)
        .map(Bound::notApplicable)
        .orElseGet(() -> Bound.of(values.evaluate(formula)));
  }

  static Optional<String> firstFailure(List<Hypothesis> hypotheses, RunFacts c) {
    for (Hypothesis hypothesis : hypotheses) {
      if (!hypothesis.holds(c.facts(), c.schedule().step())) {
        return Optional.of(hypothesis.failure(c.facts(), c.schedule().step()));
      }
    }
    return Optional.empty();
  }

  private boolean holds(StudyFacts facts, double step) {
    return switch (this) {
      case BOUNDED_DOMAIN -> facts.bounded();
      case BOUNDED_NOISE -> facts.noiseBounded();
      case LIPSCHITZ_PROX -> facts.geometry() != StudyFacts.Geometry.NOT_LIPSCHITZ;
      case SOME_SMOOTHNESS -> facts.constants().smoothness() > 0;
      case PAPER_STEP -> step <= facts.largestStep() * (1 + ROUNDING);
      case EUCLIDEAN_OR_EXACT ->
          facts.geometry() == StudyFacts.Geometry.EUCLIDEAN || facts.lambda2() == 0;
      case NON_NEGATIVE_WEIGHTS -> facts.nonNegative();
      case SHARP_STEP -> step * facts.constants().smoothness() < facts.constants().modulus();
    };
  }

  private String failure(StudyFacts facts, double step) {
    return switch (this) {
      case BOUNDED_DOMAIN -> "the domain X is unbounded";
      case BOUNDED_NOISE -> "no σ bounds the noise on the whole of the unbounded domain";
      case LIPSCHITZ_PROX -> "the mirror map's prox mapping is not 1-Lipschitz";
      case SOME_SMOOTHNESS -> "L = 0, and the formula divides by L";
      case PAPER_STEP ->
          "the step γ = "
              + Numbers.brief(step)
              + " is above α/(2L) = "
              + Numbers.brief(facts.largestStep());
      case EUCLIDEAN_OR_EXACT ->
          facts.geometry() == StudyFacts.Geometry.ASSUMED_LIPSCHITZ
              ? "α or C is not 1, so the set-up is not Euclidean, and λ₂ > 0"
              : "the set-up is not Euclidean, and λ₂ > 0";
      case NON_NEGATIVE_WEIGHTS -> "W has a negative entry";
      case SHARP_STEP ->
          "the step γ = "
              + Numbers.brief(step)
              + " is not below α/L = "
              + Numbers.brief(2 * facts.largestStep());
    };
  }
}
