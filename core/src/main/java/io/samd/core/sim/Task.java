package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trials of a run from {@code first} up to, but without, {@code end}: the unit that is handed
 * out.
 */
@Internal
public record Task(Run run, long first, long end, boolean curves) implements Serializable {
  private static final int CURVE_POINTS = 32;

  /** Past this, the nodes' own gaps would swell every saved or shipped summary. */
  private static final int MOST_LISTED_NODES = 10_000;

  /** The rounds at which a curve is recorded: evenly spaced on a logarithmic axis, from 1 to S. */
  static long[] checkpoints(long updates) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToLong(k -> Math.round(Math.pow((double) updates, (double) k / CURVE_POINTS)))
        .distinct()
        .toArray();
  }

  public Summary execute() {
    Summary summary = Summary.EMPTY;
    for (long index = first; index < end; index++) {
      summary = summary.merge(observe(Trial.start(run, index)));
    }
    return summary;
  }

  private Summary observe(Trial trial) {
    List<Summary.Point> curve = new ArrayList<>();
    double[] gaps = {};
    Moments measured = Moments.NONE;
    Measure measure = run.measure();
    for (long round : curves ? checkpoints(run.updates()) : new long[] {run.updates()}) {
      gaps = trial.advanceTo(round).gaps();
      measured = measure == null ? Moments.NONE : mean(trial.atOutputs(measure));
      if (curves) {
        double spread = trial.spread();
        curve.add(
            new Summary.Point(
                round, mean(gaps), Moments.of(spread), Moments.of(spread * spread), measured));
      }
    }
    Moments gap = mean(gaps);
    if (trial.diverged(gap.mean())) {
      return Summary.ONE_DIVERGED;
    }
    List<Moments> nodeGaps =
        gaps.length > MOST_LISTED_NODES
            ? List.of()
            : Arrays.stream(gaps).mapToObj(Moments::of).toList();
    return new Summary(1, 0, gap, nodeGaps, measured, trial.gapError(), curve);
  }

  private static Moments mean(double[] overNodes) {
    return Moments.of(Arrays.stream(overNodes).average().orElseThrow());
  }
}
