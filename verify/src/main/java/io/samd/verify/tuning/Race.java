package io.samd.verify.tuning;

import static io.samd.verify.tuning.GapMeter.REJECTED;
import static io.samd.verify.tuning.SearchSpace.DOUBLING;

import io.samd.core.algorithm.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares settings on more and more trials, and drops those that fall clearly behind. It ranks by
 * {@link #risk}, so that nothing at the edge of divergence wins.
 */
final class Race {
  /** How far behind a candidate may be after 2, 8, 32 and 128 trials. */
  private static final double[] SLACK = {2, 1.4, 1.15, 1.08};

  /** A move must gain this much, or a search would wander after noise. */
  private static final double GAIN = 0.99;

  private static final double STEEP = 1.5;
  private static final double BLOWS_UP = 10;
  private static final int MOST_MOVES = 6;

  private final SearchSpace space;
  private final GapMeter meter;
  private final int level;

  Race(SearchSpace space, GapMeter meter, int level) {
    this.space = space;
    this.meter = meter;
    this.level = level;
  }

  /**
   * The gap, raised where a longer step does far worse: to two thirds of the gap at a step 9%
   * longer, and by 15% if a step 30% longer has ten times the gap. Where single rows overshoot, a
   * few trials see the edge only from well beyond it, so the gap is doubled if a step 54% longer
   * has ten times the gap.
   */
  double risk(Schedule schedule) {
    double gap = meter.gap(schedule, level);
    if (gap == REJECTED) {
      return gap;
    }
    return gap
        * Math.max(1, growth(schedule, 1, STEEP) / STEEP)
        * (growth(schedule, 3, BLOWS_UP) > BLOWS_UP ? 1.15 : 1)
        * (meter.overshoots(schedule) && growth(schedule, 5, BLOWS_UP) > BLOWS_UP ? 2 : 1);
  }

  /**
   * By how many times a longer step raises the gap. Two trials settle it unless it looks alarming.
   */
  private double growth(Schedule schedule, int notches, double alarming) {
    Schedule longer = space.withStep(schedule, notches).orElse(schedule);
    double growth = 1;
    for (int lap : new int[] {0, Math.min(level, 2)}) {
      double here = meter.glance(schedule, lap);
      growth = here > 0 ? meter.glanceAnywhere(longer, lap) / here : 1;
      if (growth <= alarming) {
        break;
      }
    }
    return growth;
  }

  /** The candidate with the least risk, if any has less than {@code factor} times the rival's. */
  Optional<Schedule> best(List<Schedule> candidates, Schedule rival, double factor) {
    double least = factor * risk(rival);
    Schedule best = null;
    for (Schedule candidate : survivors(candidates, rival, factor)) {
      if (meter.glance(candidate, level) < least && risk(candidate) < least) {
        best = candidate;
        least = risk(candidate);
      }
    }
    return Optional.ofNullable(best);
  }

  private List<Schedule> survivors(List<Schedule> candidates, Schedule rival, double factor) {
    List<Schedule> left =
        new ArrayList<>(candidates.stream().distinct().filter(one -> !one.equals(rival)).toList());
    double handicap = factor * Math.max(1, risk(rival) / meter.glance(rival, level));
    for (int lap = 0; lap < level && risk(rival) < REJECTED; lap++) {
      int now = lap;
      double limit = SLACK[lap] * handicap * meter.glance(rival, lap);
      left.removeIf(candidate -> meter.glance(candidate, now) > limit);
    }
    // The keys are fixed first, since a reading that the budget refuses is not remembered.
    record Ranked(Schedule schedule, double gap) {}
    return left.stream()
        .map(one -> new Ranked(one, meter.glance(one, level)))
        .sorted(Comparator.comparingDouble(Ranked::gap))
        .map(Ranked::schedule)
        .toList();
  }

  /** Walks downhill, with strides from {@code longest} notches down to {@code shortest}. */
  Schedule descend(Schedule start, int longest, int shortest) {
    Schedule at = start;
    for (int stride = longest; stride >= shortest; stride /= 2) {
      for (int moves = 0; moves < MOST_MOVES; moves++) {
        Optional<Schedule> next = best(neighbours(at, stride), at, GAIN);
        if (next.isEmpty()) {
          break;
        }
        at = next.get();
      }
    }
    return at;
  }

  /** The best step grows with the batch, as its square in an accelerated scheme. */
  private List<Schedule> neighbours(Schedule at, int stride) {
    double factor = Math.pow(2, (double) stride / DOUBLING);
    int along = at.scheme().definition().averages() ? stride : 2 * stride;
    // An odd number of rounds can be unstable where an even one is not.
    long even = at.rounds() - at.rounds() % 2;
    return Stream.of(
            space.withStep(at, stride),
            space.withStep(at, -stride),
            space.withBatch(at, factor, 0),
            space.withBatch(at, factor, along),
            space.withBatch(at, 1 / factor, 0),
            space.withBatch(at, 1 / factor, -along),
            space.at(at, (double) at.batch(), even, 0))
        .flatMap(Optional::stream)
        .toList();
  }
}
