package io.samd.bounds.theory;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * The paper's algorithms mix gradients, and never iterates. An odd r keeps a negative eigenvalue of
 * W negative in W^r, and each update then multiplies the nodes' disagreement by up to 1 + ĝL|λ|^r.
 * A run is called unstable when that can more than double it.
 */
@Internal
public final class Stability {
  private static final double LOG_GROWTH = Math.log(2);
  private static final long MOST_STEPS_SAMPLED = 1000;

  private Stability() {}

  /**
   * The longest step that keeps the run stable; infinite where no eigenvalue is known to be
   * negative.
   */
  public static double longestStep(StudyFacts facts, Schedule schedule) {
    Scheme scheme = schedule.scheme();
    long rounds = schedule.rounds();
    double lambda = lowest(facts);
    if (lambda >= 0
        || facts.network().semidefinite(schedule.consensus(), rounds)
        || Theorems.paper(scheme).isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    long updates = facts.stream().samples() / schedule.batch();
    double stretch = scheme.definition().stepFactor(updates);
    return Math.expm1(LOG_GROWTH / (double) updates)
        / (stretch * facts.constants().smoothness() * Math.pow(-lambda, (double) rounds));
  }

  /** The least eigenvalue of the mean round, in which a failed link's weight stays at home. */
  private static double lowest(StudyFacts facts) {
    double failure = facts.network().linkFailure();
    return failure + (1 - failure) * facts.network().lambdaMin().orElse(0);
  }

  /** The disagreement grows with the sum of the steps, so one that varies counts by its mean. */
  private static double meanStep(RunFacts c) {
    if (c.schedule().varying() == null) {
      return c.schedule().step();
    }
    long points = Math.min(c.updates(), MOST_STEPS_SAMPLED);
    return LongStream.range(0, points)
        .mapToDouble(k -> c.schedule().stepAt(1 + k * (c.updates() / points)))
        .average()
        .orElseThrow();
  }

  public static Optional<String> warning(RunFacts c) {
    return meanStep(c) <= longestStep(c)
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
    return longestStep(c.facts(), c.schedule());
  }

  private static String cause(RunFacts c) {
    return "r = %s is odd and W has the negative eigenvalue %s"
        .formatted(
            c.schedule().rounds(), Numbers.brief(c.facts().network().lambdaMin().orElseThrow()));
  }
}
