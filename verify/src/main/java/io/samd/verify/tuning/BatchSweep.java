package io.samd.verify.tuning;

import io.samd.core.algorithm.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A first look at one scheme: the best step at each of a few batches. It starts from the longest
 * batch, which is the cheapest to run, and stops once shorter ones no longer help.
 */
final class BatchSweep {
  /** About how many settings a sweep tries. */
  static final int SETTINGS = 30;

  private static final double STRIDE = 4;
  private static final double PROGRESS = 0.97;
  private static final int PATIENCE = 2;
  private static final int MOST_STEP_MOVES = 24;

  /** With fewer updates than this, a gap that stands still says nothing of shorter batches. */
  private static final int FEWEST_UPDATES = 16;

  private final SearchSpace space;
  private final GapMeter meter;
  private final int level;

  BatchSweep(SearchSpace space, GapMeter meter, int level) {
    this.space = space;
    this.meter = meter;
    this.level = level;
  }

  /** The settings that were best at each batch, least gap first. */
  List<Schedule> from(Schedule start) {
    List<Schedule> found = new ArrayList<>();
    double least = GapMeter.REJECTED;
    int idle = 0;
    for (Schedule at = start; idle < PATIENCE; ) {
      Schedule best = bestStep(at);
      double gap = gap(best);
      if (gap < GapMeter.REJECTED) {
        found.add(best);
      }
      boolean early = space.testbed().stream().samples() / at.batch() < FEWEST_UPDATES;
      idle = gap < PROGRESS * least || early ? 0 : idle + 1;
      least = Math.min(least, gap);
      // The step is halved, since the best one so far may be unstable over more updates.
      Optional<Schedule> next =
          space.withBatch(gap < GapMeter.REJECTED ? best : at, 1 / STRIDE, -SearchSpace.DOUBLING);
      if (next.isEmpty() || next.get().batch() >= at.batch()) {
        break;
      }
      at = next.get();
    }
    found.sort(Comparator.comparingDouble(this::gap));
    return found;
  }

  private Schedule bestStep(Schedule start) {
    Schedule longer = walk(start, SearchSpace.DOUBLING);
    return longer.equals(start) ? walk(start, -SearchSpace.DOUBLING) : longer;
  }

  /** Goes on while the gap falls. A step that diverges is shortened until it does not. */
  private Schedule walk(Schedule start, int notches) {
    Schedule at = start;
    for (int moves = 0; moves < MOST_STEP_MOVES; moves++) {
      Schedule next = space.withStep(at, notches).orElse(at);
      boolean retreating = notches < 0 && gap(at) == GapMeter.REJECTED;
      if (!(retreating || gap(next) < gap(at))) {
        break;
      }
      at = next;
    }
    return at;
  }

  private double gap(Schedule schedule) {
    return meter.glance(schedule, level);
  }
}
