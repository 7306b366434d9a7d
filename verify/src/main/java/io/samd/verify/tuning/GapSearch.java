package io.samd.verify.tuning;

import static io.samd.verify.tuning.GapMeter.REJECTED;
import static io.samd.verify.tuning.SearchSpace.DOUBLING;

import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One search, in three stages that each use more trials on fewer settings: a sweep over every
 * scheme, a descent from the leaders, and a final that also weighs what is sent. Each stage takes
 * its share of what the earlier ones have left.
 */
final class GapSearch {
  private static final double SWEEP_SHARE = 0.4;
  private static final double DESCENT_SHARE = 0.45;
  private static final double CHECK_SHARE = 0.35;

  /** The 5% within which settings count as equal, and as much again for chance. */
  private static final double KEEPS_UP = 1.1;

  private static final int MOST_CHECKED = 4;

  /** A scheme whose sweep ends this many times behind the leader's gets no descent. */
  private static final double OUT_OF_REACH = 2.5;

  private static final double IN_THE_FINAL = 1.3;
  private static final int MOST_SIMULATED_LEADERS = 3;

  /** About how many settings a descent and a final try at their own level. */
  private static final int DESCENT_SETTINGS = 14;

  private static final int FINAL_SETTINGS = 16;

  private final SearchSpace space;
  private final GapMeter meter;
  private final Allowance allowance;

  private record Standing(Schedule schedule, double risk) {}

  /** The best known of each scheme and protocol, in the order of the last stage that it reached. */
  private final List<Standing> standings = new ArrayList<>();

  GapSearch(SearchSpace space, GapMeter meter, Allowance allowance) {
    this.space = space;
    this.meter = meter;
    this.allowance = allowance;
  }

  /** What a sweep of these schemes costs at the least. */
  double sweepCost(List<Schedule> starts, int level) {
    return BatchSweep.SETTINGS
        * starts.stream().mapToDouble(start -> meter.glanceCost(space.typical(start), level)).sum();
  }

  /** Whether the budget has room for a sweep. */
  boolean affords(List<Schedule> starts) {
    return sweepCost(starts, 0) <= allowance.left();
  }

  void sweep(List<Schedule> starts) {
    double share = SWEEP_SHARE * allowance.left();
    int level = level(at -> 2 * sweepCost(starts, at), share, 1);
    double reserve = allowance.left() - share;
    Race race = new Race(space, meter, space.testbed().unconstrained() == null ? level : 0);
    for (int k = 0; k < starts.size(); k++) {
      // A scheme may take twice its even share, since most need less.
      allowance.allow((allowance.left() - reserve) * Math.min(1, 2.0 / (starts.size() - k + 1)));
      List<Schedule> found = new BatchSweep(space, meter, level).from(starts.get(k));
      allowance.allow(reserve / 10);
      if (!found.isEmpty()) {
        Schedule first = found.get(0);
        List<Schedule> others = new ArrayList<>(found.subList(1, Math.min(4, found.size())));
        space.withStep(first, -DOUBLING / 2).ifPresent(others::add);
        enter(race.best(others, first, 1).orElse(first), race);
      }
    }
  }

  /** Takes these settings as the leaders, in place of a sweep. */
  void enter(List<Schedule> schedules) {
    Race race = new Race(space, meter, 0);
    schedules.stream().distinct().forEach(schedule -> enter(schedule, race));
  }

  private void enter(Schedule schedule, Race race) {
    standings.add(new Standing(schedule, race.risk(schedule)));
    standings.sort(Comparator.comparingDouble(Standing::risk));
  }

  /** Empty if nothing that was tried could run. */
  Optional<Schedule> finish() {
    if (standings.isEmpty() || standings.get(0).risk() == REJECTED) {
      return Optional.empty();
    }
    List<Schedule> leaders = near(standings, OUT_OF_REACH);
    double share = DESCENT_SHARE * allowance.left();
    int level = level(at -> DESCENT_SETTINGS * cost(leaders, at), share, 2);
    Race race = new Race(space, meter, level);
    double reserve = allowance.left() - share;
    // Risks from different numbers of trials do not compare, so the leaders are ranked anew.
    List<Standing> descended = new ArrayList<>();
    for (Schedule leader : leaders) {
      allowance.allow(
          (allowance.left() - reserve)
              * Math.min(1, 2.0 / (leaders.size() - descended.size() + 1)));
      Schedule end = race.descend(leader, DOUBLING, exact() ? 1 : DOUBLING / 2);
      descended.add(new Standing(end, race.risk(end)));
    }
    descended.sort(Comparator.comparingDouble(Standing::risk));
    standings.addAll(0, descended);
    return Optional.of(decide(near(descended, IN_THE_FINAL), level));
  }

  private Schedule decide(List<Schedule> finalists, int descentLevel) {
    double reserve = CHECK_SHARE * allowance.left();
    double share = allowance.left() - reserve;
    allowance.allow(share / 2);
    int level =
        level(
            at -> (FINAL_SETTINGS + finalists.size()) * meter.gapCost(finalists.get(0), at),
            share,
            GapMeter.TOP_LEVEL - 1);
    Race race = new Race(space, meter, Math.max(level, descentLevel));
    Schedule leader = race.best(finalists, finalists.get(0), 1).orElse(finalists.get(0));
    Schedule descended = race.descend(leader, DOUBLING / 4, DOUBLING / 4);
    Schedule best =
        race.best(space.withOtherAveraging(descended).stream().toList(), descended, 1)
            .orElse(descended);
    allowance.allow(allowance.left() - reserve);
    Frugality frugality = new Frugality(space, race, best);
    List<Schedule> rivals = finalists.stream().filter(one -> !one.equals(leader)).toList();
    List<Schedule> thinned =
        Stream.concat(Stream.of(best), rivals.stream())
            .flatMap(space::underEachProtocol)
            .distinct()
            .filter(frugality::asGood)
            .map(frugality::thin)
            .sorted(frugality.leanestFirst())
            .toList();
    allowance.allow(allowance.left());
    if (exact()) {
      return thinned.get(0);
    }
    return check(
        Stream.of(thinned.subList(0, Math.min(2, thinned.size())), List.of(best), rivals)
            .flatMap(List::stream)
            .distinct()
            .limit(MOST_CHECKED)
            .toList());
  }

  /**
   * Of many settings, some do well on the shared trials by luck. This takes the first that keeps up
   * with the others on fresh ones.
   */
  private Schedule check(List<Schedule> preferred) {
    int level = level(at -> cost(preferred, at), allowance.left(), GapMeter.TOP_LEVEL - 1);
    if (preferred.size() == 1 || level == 0) {
      return preferred.get(0);
    }
    double[] gaps = preferred.stream().mapToDouble(one -> meter.freshGap(one, level)).toArray();
    double least = Arrays.stream(gaps).min().orElseThrow();
    return preferred.get(
        IntStream.range(0, gaps.length)
            .filter(k -> gaps[k] <= KEEPS_UP * least)
            .findFirst()
            .orElse(0));
  }

  /**
   * Those within a factor of the first. Where trials are needed, only a few, of different schemes.
   */
  private List<Schedule> near(List<Standing> ranked, double factor) {
    List<Schedule> near =
        ranked.stream()
            .filter(one -> one.risk() <= factor * ranked.get(0).risk())
            .map(Standing::schedule)
            .toList();
    return exact() ? near : firstOfEachScheme(near.stream()).limit(MOST_SIMULATED_LEADERS).toList();
  }

  private static Stream<Schedule> firstOfEachScheme(Stream<Schedule> schedules) {
    Set<Scheme> seen = EnumSet.noneOf(Scheme.class);
    return schedules.filter(one -> seen.add(one.scheme()));
  }

  private boolean exact() {
    return meter.trialsRun() == 0;
  }

  /** The highest level within the share, up to the usual one, or one more where that is cheap. */
  private static int level(IntToDoubleFunction cost, double share, int usual) {
    int level = 0;
    while (level <= usual && cost.applyAsDouble(level + 1) <= (level < usual ? share : share / 4)) {
      level++;
    }
    return level;
  }

  private double cost(List<Schedule> schedules, int level) {
    return schedules.stream().mapToDouble(one -> meter.gapCost(one, level)).sum();
  }

  /** The winner, and then the best of each other scheme, least gap first. */
  List<Schedule> bestOfEach(Schedule winner) {
    return firstOfEachScheme(
            Stream.concat(Stream.of(winner), standings.stream().map(Standing::schedule)))
        .toList();
  }
}
