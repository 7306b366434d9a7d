package io.samd.core.sim;

import io.samd.core.Internal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds the step with the smallest mean gap, on random streams that the reported trials never use.
 *
 * <p>It walks downhill by factors of 4 from the run's own step, and then halves the stride twice on
 * the logarithmic scale. Every step sees the same trials, so few are needed to rank them.
 */
@Internal
public final class StepTuner {
  private static final double STRIDE = 4;
  private static final int MOST_STRIDES = 12;
  private static final int FEWEST_TRIALS = 8;
  private static final int MOST_TRIALS = 48;

  private final Simulator simulator;
  private final Run run;
  private final int trials;
  private final Map<Double, Double> gaps = new TreeMap<>();

  private StepTuner(Simulator simulator, Run run, int trials) {
    this.simulator = simulator;
    this.run = run;
    this.trials = trials;
  }

  /** Spends about a third of what {@code reportedTrials} will cost. */
  public static double tune(Simulator simulator, Run run, long reportedTrials) {
    return new StepTuner(
            simulator,
            run,
            (int) Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, reportedTrials / 30)))
        .search();
  }

  private double search() {
    double best = run.schedule().step();
    for (int strides = 0; strides < MOST_STRIDES; strides++) {
      double previous = best;
      best = bestAround(best, STRIDE);
      if (best == previous) {
        break;
      }
    }
    return bestAround(bestAround(best, 2), Math.sqrt(2));
  }

  private double bestAround(double step, double factor) {
    List<Double> candidates = List.of(step, step / factor, step * factor);
    List<Double> untried =
        candidates.stream().filter(candidate -> !gaps.containsKey(candidate)).toList();
    List<Summary> summaries =
        simulator.heldOut(untried.stream().map(run::withStep).toList(), 0, trials);
    for (int k = 0; k < untried.size(); k++) {
      gaps.put(
          untried.get(k),
          summaries.get(k).diverged() > 0
              ? Double.POSITIVE_INFINITY
              : summaries.get(k).gap().mean());
    }
    double best = Collections.min(candidates, Comparator.comparingDouble(this::gap));
    return Double.isInfinite(gap(best)) ? step / factor : best;
  }

  private double gap(double step) {
    return Objects.requireNonNull(gaps.get(step));
  }
}
