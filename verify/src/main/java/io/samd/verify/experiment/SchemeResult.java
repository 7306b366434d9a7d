package io.samd.verify.experiment;

import io.samd.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One scheme at one point of a study.
 *
 * @param scheme its name in a study, or {@code program} for the user's own
 * @param label unique among the study's schemes
 * @param value the swept key's value as the study gives it; null without a sweep
 * @param tuned whether the step was found by search
 * @param diverged how many of the trials blew up
 * @param gap the final gap, as a mean over nodes; null if any trial diverged
 * @param exactGap its expectation, where that is known exactly
 * @param sharpGap the sharp bound on it, where that applies and fits a double. With {@code auto}
 *     settings it is the planner's prediction
 * @param consensus null for plain rounds
 * @param stepFormula null for a constant step; otherwise {@code step} is its first value
 * @param score null unless the study holds rows out and no trial diverged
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
    @Nullable Double sharpGap,
    @Nullable String consensus,
    @Nullable String stepFormula,
    @Nullable Score score) {
  /**
   * How well the nodes' models predict the rows that the study holds out.
   *
   * @param metric {@code accuracy} or {@code rmse}
   * @param value as a mean over nodes
   * @param best the score of the model with the least training loss
   */
  public record Score(String metric, Estimate value, double best) {
    @Internal
    public Score {}
  }

  @Internal
  public SchemeResult {}

  @Internal
  public SchemeResult(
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
    this(
        scheme, label, value, nodes, samples, ratio, batch, rounds, step, averaging, tuned, trials,
        diverged, gap, exactGap, sharpGap, null, null, null);
  }

  /** mT, the samples that the whole network sees. */
  public double totalSamples() {
    return (double) nodes * (double) samples;
  }
}
