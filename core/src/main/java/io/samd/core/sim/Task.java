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
    double gap = 0;
    for (long round : curves ? checkpoints(run.updates()) : new long[] {run.updates()}) {
      gap = Arrays.stream(trial.advanceTo(round).gaps()).average().orElseThrow();
      if (curves) {
        double spread = trial.spread();
        curve.add(
            new Summary.Point(
                round, Moments.of(gap), Moments.of(spread), Moments.of(spread * spread)));
      }
    }
    return trial.diverged(gap)
        ? new Summary(1, 1, Moments.NONE, List.of())
        : new Summary(1, 0, Moments.of(gap), curve);
  }
}
