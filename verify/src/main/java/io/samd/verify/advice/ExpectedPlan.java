package io.samd.verify.advice;

import io.samd.core.Internal;
import io.samd.verify.experiment.Estimate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings with the least real error, beside the runs that they are judged against.
 *
 * @param settings those of {@code chosen}, and {@code gap} its gap
 * @param chosen the least gap that keeps whatever the study fixes
 * @param best the least gap with nothing fixed
 * @param own the study as it is written
 * @param helps whether {@code best} was seen to beat {@code own}
 * @param guaranteed the plan with the least bound; null if no bound applies
 * @param withinOverhead the least gap among settings whose overhead is within the limit
 * @param withinMeanOverhead the same by the bound on the mean over nodes, if that allows better
 * @param oneMachine the best for one machine with all the data
 * @param alone the best for nodes that never talk
 * @param schemes the best that was found for each scheme, least gap first
 * @param target the error that each run is timed to; null without rates
 * @param search what was tried, in words
 * @param scaling advice to standardise the features, where that was seen to help
 * @param notes what the user should know, a sentence each
 */
@Internal
public record ExpectedPlan(
    Map<String, Object> settings,
    @Nullable Estimate gap,
    TriedRun chosen,
    TriedRun best,
    TriedRun own,
    boolean helps,
    @Nullable TriedRun guaranteed,
    @Nullable TriedRun withinOverhead,
    @Nullable TriedRun withinMeanOverhead,
    @Nullable TriedRun oneMachine,
    @Nullable TriedRun alone,
    List<TriedRun> schemes,
    @Nullable HeldOut heldOut,
    @Nullable Target target,
    String search,
    @Nullable String scaling,
    List<String> notes) {
  /**
   * How models are scored on the rows that the study holds out.
   *
   * @param metric {@code accuracy} or {@code rmse}
   * @param best the score of the model with the least training loss
   */
  @Internal
  public record HeldOut(String metric, double best) {}

  /**
   * An error to reach.
   *
   * @param measure the held-out metric, or else {@code gap}
   */
  @Internal
  public record Target(String measure, double value) {
    boolean metBy(TriedRun.Point point) {
      double reached = reading(measure, point);
      return measure.equals("accuracy") ? reached >= value : reached <= value;
    }

    static double reading(String measure, TriedRun.Point point) {
      return measure.equals("gap")
          ? point.gap()
          : point.score() == null ? Double.NaN : point.score();
    }
  }
}
