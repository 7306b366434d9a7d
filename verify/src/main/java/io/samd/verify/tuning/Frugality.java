package io.samd.verify.tuning;

import io.samd.core.algorithm.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Among settings within 5% of the best, finds those that send least. */
final class Frugality {
  private static final double AS_GOOD = 1.05;

  /** Where nothing is sent there is only computing to save, which is worth less. */
  private static final double AS_GOOD_ALONE = 1.01;

  private static final int MOST_MOVES = 12;

  private final SearchSpace space;
  private final Race race;
  private final Schedule best;

  Frugality(SearchSpace space, Race race, Schedule best) {
    this.space = space;
    this.race = race;
    this.best = best;
  }

  /** The vectors that a node sends in the whole run. */
  private double sent(Schedule schedule) {
    long updates = space.testbed().stream().samples() / schedule.batch();
    return (double) updates * (double) schedule.rounds() * schedule.scheme().definition().vectors();
  }

  /** Of two that send alike, the one with fewer updates has less to compute. */
  Comparator<Schedule> leanestFirst() {
    return Comparator.comparingDouble(this::sent).thenComparingLong(one -> -one.batch());
  }

  boolean asGood(Schedule schedule) {
    return schedule.equals(best)
        || race.best(List.of(schedule), best, AS_GOOD).isPresent()
        || race.risk(schedule) == 0;
  }

  /** Halves what these settings send, and then trims it, while they stay as good. */
  Schedule thin(Schedule start) {
    Schedule at = start;
    for (int stride = SearchSpace.DOUBLING; stride >= SearchSpace.DOUBLING / 4; stride /= 2) {
      for (int moves = 0; moves < MOST_MOVES; moves++) {
        Optional<Schedule> next =
            race.best(thinner(at, stride), best, sent(best) > 0 ? AS_GOOD : AS_GOOD_ALONE);
        if (next.isEmpty()) {
          break;
        }
        at = next.get();
      }
    }
    return at;
  }

  private List<Schedule> thinner(Schedule at, int stride) {
    double factor = Math.pow(2, (double) stride / SearchSpace.DOUBLING);
    double batch = (double) at.batch();
    long fewer = (long) ((double) at.rounds() / factor);
    return Stream.of(
            space.at(at, batch, fewer, 0),
            space.at(at, batch, fewer, -stride / 2),
            space.at(at, batch, fewer, stride / 2),
            space.at(at, batch / factor, (long) ((double) fewer / factor), -stride),
            space.at(at, batch * factor * factor, (long) (factor * (double) at.rounds()), stride),
            space.at(
                at, batch * factor * factor, (long) (factor * (double) at.rounds()), 2 * stride),
            space.keepingRounds(at, factor, 0),
            space.keepingRounds(at, factor, stride / 2),
            space.keepingRounds(at, factor, stride))
        .flatMap(Optional::stream)
        .filter(candidate -> leanestFirst().compare(candidate, at) < 0)
        .toList();
  }
}
