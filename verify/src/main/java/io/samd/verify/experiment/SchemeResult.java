package io.samd.verify.experiment;

import io.samd.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One scheme at one point of a study.
 *
 * @param label unique among the study's schemes
 * @param value the swept key's value as the study gives it; null without a sweep
 * @param tuned whether the step was found by search
 * @param diverged how many of the trials blew up
 * @param gap the final gap, as a mean over nodes; null if any trial diverged
 * @param exactGap its expectation, where that is known exactly
 * @param sharpGap the sharp bound on it, where that applies and fits a double. With {@code auto}
 *     settings it is the planner's prediction
 */
public record SchemeResult(
    String scheme,
    String label,
    @Nullable String value,
    int nodes,
    long samples,
    double ratio,
    long batch,
    long rounds,
    double step,
    String averaging,
    boolean tuned,
    long trials,
    long diverged,
    @Nullable Estimate gap,
    @Nullable Double exactGap,
    @Nullable Double sharpGap) {
  @Internal
  public SchemeResult {}

  /** mT, the samples that the whole network sees. */
  public double totalSamples() {
    return (double) nodes * (double) samples;
  }
}
