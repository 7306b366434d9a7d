package io.samd.verify.tuning;

import static io.samd.verify.tuning.GapMeter.REJECTED;
import static io.samd.verify.tuning.SearchSpace.DOUBLING;

import io.samd.core.algorithm.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One search, in three stages that each use more trials on fewer settings: a sweep over every
 * scheme, a descent from the leaders, and a final that also weighs what is sent.
 */
final class GapSearch {
  private static final double SWEEP_SHARE = 0.4;
  private static final double DESCENT_SHARE = 0.55;

  /** A scheme whose sweep ends this many times behind the leader's gets no descent. */
  private static final double OUT_OF_REACH = 2.5;

  private static final int MOST_SIMULATED_LEADERS = 4;

  /** About how many settings a descent and a final try at their own level. */
  private static final int DESCENT_SETTINGS = 14;

  private static final int FINAL_SETTINGS = 16;

  private final SearchSpace space;
  private final GapMeter meter;
  private final Allowance allowance;

  /** The best known of each scheme and protocol, and the risk that it last showed. */
  private final Map<Schedule, Double> risks = new HashMap<>();

  private final List<Schedule> standings = new ArrayList<>();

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
    int level = sweepCost(starts, 1) <= share / 2 ? 1 : 0;
    double reserve = allowance.left() - share;
    Race race = new Race(space, meter, level);
    for (int k = 0; k < starts.size(); k++) {
      // A scheme may take twice its even share, since most need less.
      allowance.allow((allowance.left() - reserve) * Math.min(1, 2.0 / (starts.size() - k + 1)));
      List<Schedule> found = new BatchSweep(space, meter, level).from(starts.get(k));
      allowance.allow(reserve / 10);
      if (!found.isEmpty()) {
        Schedule first = found.get(0);
        List<Schedule> others = new ArrayList<>(found.subList(1, Math.min(3, found.size())));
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
    risks.put(schedule, race.risk(schedule));
    standings.add(schedule);
    standings.sort(Comparator.comparingDouble(this::risk));
  }

  private double risk(Schedule schedule) {
    return risks.getOrDefault(schedule, REJECTED);
  }

  /** Empty if nothing that was tried could run. */
  Optional<Schedule> finish() {
    if (standings.isEmpty() || risk(standings.get(0)) == REJECTED) {
      return Optional.empty();
    }
    List<Schedule> leaders = leaders(OUT_OF_REACH);
    double share = DESCENT_SHARE * allowance.left();
    int level = level(leaders, DESCENT_SETTINGS, share, 2);
    Race race = new Race(space, meter, level);
    double reserve = allowance.left() - share;
    for (int k = 0; k < leaders.size(); k++) {
      allowance.allow((allowance.left() - reserve) * Math.min(1, 2.0 / (leaders.size() - k + 1)));
      improve(
          leaders.get(k), race.descend(leaders.get(k), DOUBLING, exact() ? 1 : DOUBLING / 2), race);
    }
    return Optional.of(decide(leaders(1.3), level));
  }

  private void improve(Schedule old, Schedule better, Race race) {
    if (race.risk(better) < REJECTED) {
      standings.remove(old);
      enter(better, race);
    }
  }

  private Schedule decide(List<Schedule> finalists, int descentLevel) {
    allowance.allow(allowance.left());
    int level =
        level(
            finalists.subList(0, 1),
            FINAL_SETTINGS + finalists.size(),
            allowance.left(),
            GapMeter.TOP_LEVEL - 1);
    Race race = new Race(space, meter, Math.max(level, descentLevel));
    Schedule leader = race.best(finalists, finalists.get(0), 1).orElse(finalists.get(0));
    allowance.allow(allowance.left() / 2);
    Schedule descended = race.descend(leader, DOUBLING / 4, DOUBLING / 4);
    Schedule best =
        race.best(space.withOtherAveraging(descended).stream().toList(), descended, 1)
            .orElse(descended);
    allowance.allow(allowance.left());
    Frugality frugality = new Frugality(space, race, best);
    List<Schedule> equals = new ArrayList<>(List.of(best));
    finalists.stream()
        .filter(one -> !one.equals(leader) && frugality.asGood(one))
        .forEach(equals::add);
    Schedule thinnest = best;
    for (Schedule equal : equals) {
      Schedule thin = frugality.thin(equal);
      if (frugality.sent(thin) < frugality.sent(thinnest)) {
        thinnest = thin;
      }
    }
    return thinnest;
  }

  private List<Schedule> leaders(double within) {
    double least = risk(standings.get(0));
    return standings.stream()
        .filter(one -> risk(one) <= within * least)
        .limit(exact() ? standings.size() : MOST_SIMULATED_LEADERS)
        .toList();
  }

  private boolean exact() {
    return meter.trialsRun() == 0;
  }

  /** The highest level at which each of these can try so many settings within the share. */
  private int level(List<Schedule> schedules, int settings, double share, int highest) {
    int level = 0;
    while (level < highest && settings * cost(schedules, level + 1) <= share) {
      level++;
    }
    return level;
  }

  private double cost(List<Schedule> schedules, int level) {
    return schedules.stream().mapToDouble(one -> meter.glanceCost(one, level)).sum();
  }

  /** The winner, and then the best of each other scheme, least gap first. */
  List<Schedule> bestOfEach(Schedule winner) {
    List<Schedule> best = new ArrayList<>(List.of(winner));
    for (Schedule schedule : standings) {
      if (best.stream().noneMatch(one -> one.scheme() == schedule.scheme())) {
        best.add(schedule);
      }
    }
    return best;
  }
}
