package io.samd.verify.decide;

import io.samd.core.Internal;
import io.samd.verify.Verdict;
import java.util.Optional;
import java.util.function.IntFunction;

/** Decides an {@link Inequality} from expectations that were computed, and not sampled. */
@Internal
public final class ExactTest {
  static final double ROUNDING = 1e-8;

  private ExactTest() {}

  /** The place of the largest value. */
  public static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }

  /**
   * Empty where the bound is too near to tell.
   *
   * @param error how far a true expectation may lie from the computed one, either way. It may lie
   *     higher still by the claim's {@code hidden}.
   */
  public static Optional<Outcome> decide(
      Inequality claim, double[] expectations, double error, IntFunction<String> place) {
    int worst = largest(expectations);
    Sides sides = new Sides(Sides.clip(expectations[worst]), claim.bound(), 0);
    Verdict verdict;
    if (sides.observed() - error > claim.tolerant().doubleValue() * (1 + ROUNDING)) {
      verdict = Verdict.REFUTED;
    } else if (claim.vacuous()) {
      verdict = Verdict.VACUOUS;
    } else if (sides.observed() + error + claim.hidden()
        <= claim.bound().doubleValue() * (1 + ROUNDING)) {
      verdict = Verdict.SUPPORTED;
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Outcome(
            verdict,
            sides,
            0,
            false,
            "The expectation is "
                + sides
                + place.apply(worst)
                + ". "
                + (verdict == Verdict.VACUOUS
                    ? claim.ceiling().reason()
                    : "It was computed exactly, with no trials.")));
  }
}
