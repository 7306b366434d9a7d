package io.samd.verify.advice;

import io.samd.core.Internal;
import io.samd.core.study.Goal;
import io.samd.verify.experiment.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some settings, and what they gave on trials that no search has seen.
 *
 * @param settings an {@code algorithm:} section, and {@code yaml} the same as text
 * @param gap as a mean over the nodes; null if the run diverges
 * @param exact whether that is the expectation itself, and not a mean of trials
 * @param bound samd's bound on every node's gap, and {@code meanBound} that on their mean
 * @param overhead by the first of those, and {@code meanOverhead} by the second
 * @param score on the held-out rows
 * @param whole what the whole run takes; null without rates
 * @param toTarget what it takes to reach the target and stay there; null if it does not, or without
 *     rates
 * @param curve empty unless the study has rates or held-out rows
 */
@Internal
public record TriedRun(
    String scheme,
    String label,
    Map<String, Object> settings,
    String description,
    String yaml,
    @Nullable Estimate gap,
    boolean exact,
    @Nullable Double bound,
    @Nullable Double meanBound,
    @Nullable Double overhead,
    @Nullable Double meanOverhead,
    @Nullable Estimate score,
    @Nullable Cost whole,
    @Nullable Cost toTarget,
    List<Point> curve) {
  /** A smaller gain than this is not worth a change. */
  private static final double WORTHWHILE = 1.05;

  /** The time, and what one node sends: each round's message once, however many hear it. */
  @Internal
  public record Cost(double seconds, double bytes) {}

  /** The state once each node has seen so many samples. */
  @Internal
  public record Point(long samples, @Nullable Double seconds, double gap, @Nullable Double score) {}

  /** Whether this gap is below the other's by more than 5%, and by more than chance. */
  public boolean beats(TriedRun other) {
    Estimate theirs = other.gap;
    if (gap == null || theirs == null) {
      return gap != null;
    }
    double chance = 2 * Math.hypot(gap.standardError(), theirs.standardError());
    return WORTHWHILE * gap.mean() < theirs.mean() && gap.mean() + chance < theirs.mean();
  }

  /**
   * The same with the cost of reaching a target, which is that of the run up to a point of its
   * curve.
   */
  TriedRun aimingAt(ExpectedPlan.Target target) {
    int first = curve.size();
    while (first > 0 && target.metBy(curve.get(first - 1))) {
      first--;
    }
    Cost cost = null;
    if (whole != null && first < curve.size()) {
      double share =
          (double) curve.get(first).samples() / (double) curve.get(curve.size() - 1).samples();
      cost = new Cost(share * whole.seconds(), share * whole.bytes());
    }
    return new TriedRun(
        scheme,
        label,
        settings,
        description,
        yaml,
        gap,
        exact,
        bound,
        meanBound,
        overhead,
        meanOverhead,
        score,
        whole,
        cost,
        curve);
  }

  /** The same with the setting that makes {@code check} judge the bound on the mean. */
  TriedRun judgedByMean() {
    Map<String, Object> more = new LinkedHashMap<>(settings);
    more.put("minimize", Goal.MEAN_BOUND.id());
    String block = yaml + "\n  minimize: " + Goal.MEAN_BOUND.id();
    return new TriedRun(
        scheme,
        label,
        more,
        description,
        block,
        gap,
        exact,
        bound,
        meanBound,
        overhead,
        meanOverhead,
        score,
        whole,
        toTarget,
        curve);
  }
}
