package io.samd.bounds.theory;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import java.util.Optional;

/**
 * The paper's algorithms mix gradients, and never iterates. An odd r keeps a negative eigenvalue of
 * W negative in W^r, and each update then multiplies the nodes' disagreement by up to 1 + ĝL|λ|^r.
 * A run is called unstable when that can more than double it.
 */
@Internal
public final class Stability {
  private static final double LOG_GROWTH = Math.log(2);

  private Stability() {}

  /**
   * The longest step that keeps the run stable; infinite where no eigenvalue is known to be
   * negative.
   */
  public static double longestStep(StudyFacts facts, Scheme scheme, long batch, long rounds) {
    double lambda = facts.network().lambdaMin().orElse(0);
    if (rounds % 2 == 0 || lambda >= 0 || Theorems.paper(scheme).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    long updates = facts.stream().samples() / batch;
    double stretch = scheme.definition().stepFactor(updates);
    return Math.expm1(LOG_GROWTH / (double) updates)
        / (stretch * facts.constants().smoothness() * Math.pow(-lambda, (double) rounds));
  }

  public static Optional<String> warning(RunFacts c) {
    return c.schedule().step() <= longestStep(c)
        ? Optional.empty()
        : Optional.of(
            cause(c)
                + ", so the run may be unstable: the nodes' disagreement can grow at every update. Use an even r, lazy-metropolis weights, or a step below "
                + Numbers.brief(longestStep(c))
                + ".");
  }

  /** For a planned step: says so if it was cut short to keep the run stable. */
  public static Optional<String> shortenedStep(RunFacts c) {
    return c.schedule().step() < longestStep(c)
        ? Optional.empty()
        : Optional.of(
            cause(c)
                + ", so the step is held at "
                + Numbers.brief(c.schedule().step())
                + ", above which the run may be unstable. An even r or lazy-metropolis weights lift that limit.");
  }

  private static double longestStep(RunFacts c) {
    Schedule schedule = c.schedule();
    return longestStep(c.facts(), schedule.scheme(), schedule.batch(), schedule.rounds());
  }

  private static String cause(RunFacts c) {
    return "r = %s is odd and W has the negative eigenvalue %s"
        .formatted(
            c.schedule().rounds(), Numbers.brief(c.facts().network().lambdaMin().orElseThrow()));
  }
}
