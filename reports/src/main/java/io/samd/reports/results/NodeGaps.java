package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Summary;
import io.samd.verify.experiment.Estimate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The expected gap of each node at the end of a run.
 *
 * @param each in W's order; empty where the nodes are too many to draw
 * @param worstLabel the name of the node with the largest gap
 * @param standsOut whether that gap is above the mean by more than chance would put the largest
 */
@Internal
public record NodeGaps(
    List<Double> each, int worstIndex, String worstLabel, Estimate worst, boolean standsOut) {
  private static final double NOTICEABLE = 1.05;

  public NodeGaps {
    if (!each.isEmpty() && (worstIndex < 0 || worstIndex >= each.size())) {
      throw new IllegalArgumentException("the worst node is not one of the nodes");
    }
  }

  /** Empty for a single learner, and for a run in which a trial diverged. */
  static Optional<NodeGaps> of(Summary summary, Optional<ExactMoments> exact, List<String> names) {
    List<Estimate> gaps =
        exact
            .map(
                moments ->
                    Arrays.stream(moments.nodeGaps())
                        .mapToObj(gap -> new Estimate(gap, 0, gap, gap))
                        .toList())
            .orElseGet(() -> summary.nodeGaps().stream().map(Estimate::of).toList());
    if (summary.diverged() > 0
        || gaps.size() < 2
        || !gaps.stream().allMatch(gap -> Double.isFinite(gap.mean()))) {
      return Optional.empty();
    }
    Estimate worst = Collections.max(gaps, Comparator.comparingDouble(Estimate::mean));
    double mean = gaps.stream().mapToDouble(Estimate::mean).average().orElseThrow();
    // The largest of m equal gaps is seen about √(2 ln m) standard errors too high.
    double chance = (1 + Math.sqrt(2 * Math.log(gaps.size()))) * worst.standardError();
    boolean measured = exact.isPresent() || summary.trials() > 1;
    int index = gaps.indexOf(worst);
    return Optional.of(
        new NodeGaps(
            gaps.size() > NetworkDrawing.MOST_NODES
                ? List.of()
                : gaps.stream().map(Estimate::mean).toList(),
            index,
            names.get(index),
            worst,
            measured && worst.mean() > Math.max(NOTICEABLE * mean, mean + chance)));
  }
}
