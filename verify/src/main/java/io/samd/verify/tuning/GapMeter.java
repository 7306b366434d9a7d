package io.samd.verify.tuning;

import io.samd.core.algorithm.Schedule;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Overshoot;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Measures the expected gap of candidate settings: exactly where it can, and otherwise on trials
 * that every candidate shares and no reported result uses.
 *
 * <p>A quadratic that may touch its boundary has no exact gap. It gets that of the unconstrained
 * problem, times the ratio that trials of the two show. The ratio is exactly 1 while the boundary
 * is left alone, so a few trials do the work of thousands.
 */
final class GapMeter {
  /** The gap of settings that diverge, are not allowed, or cost more than the budget has left. */
  static final double REJECTED = Double.POSITIVE_INFINITY;

  /** Level k has 2·4^k trials. */
  static final int TOP_LEVEL = 4;

  private static final class Reading {
    double exact = Double.NaN;
    double unconstrained = Double.NaN;
    final List<Summary> own = new ArrayList<>();
    final List<Summary> twin = new ArrayList<>();
  }

  private final Testbed testbed;
  private final Simulator simulator;
  private final Allowance allowance;
  private final Predicate<Schedule> allowed;
  private final Map<Schedule, Reading> readings = new HashMap<>();
  private final Map<Schedule, Boolean> verdicts = new HashMap<>();

  /** Runs that differ in their step alone share the work of preparing their rounds. */
  private final List<Run> recent = new ArrayList<>();

  private long trials;

  GapMeter(Testbed testbed, Simulator simulator, Allowance allowance, Predicate<Schedule> allowed) {
    this.testbed = testbed;
    this.simulator = simulator;
    this.allowance = allowance;
    this.allowed = allowed;
  }

  static int trials(int level) {
    return 2 << (2 * level);
  }

  /** The cheapest reading that says where to look: it leaves a quadratic's boundary out. */
  double glance(Schedule schedule, int level) {
    return isAllowed(schedule) ? glanceAnywhere(schedule, level) : REJECTED;
  }

  /** The same, also for settings that may not be chosen. */
  double glanceAnywhere(Schedule schedule, int level) {
    return reading(schedule)
        .map(
            read ->
                Double.isNaN(read.unconstrained) ? measure(schedule, level) : read.unconstrained)
        .orElse(REJECTED);
  }

  /** The gap at this level of precision. */
  double gap(Schedule schedule, int level) {
    return isAllowed(schedule) ? measure(schedule, level) : REJECTED;
  }

  /** The gap on trials that have had no part in any choice so far, if it takes trials at all. */
  double freshGap(Schedule schedule, int level) {
    Reading reading = readings.get(schedule);
    if (reading == null || !Double.isNaN(reading.exact) || !Double.isNaN(reading.unconstrained)) {
      return gap(schedule, level);
    }
    Run run = run(schedule);
    if (!allowance.spend(trials(level) * TrialCost.of(run))) {
      return REJECTED;
    }
    trials += trials(level);
    Summary fresh = simulator.heldOut(List.of(run), trials(TOP_LEVEL), trials(level)).get(0);
    return fresh.diverged() > 0 ? REJECTED : fresh.gap().mean();
  }

  boolean overshoots(Schedule schedule) {
    return Overshoot.threatens(run(schedule));
  }

  private boolean isAllowed(Schedule schedule) {
    return verdicts.computeIfAbsent(schedule, allowed::test);
  }

  private double measure(Schedule schedule, int level) {
    Reading reading = reading(schedule).orElse(null);
    if (reading == null) {
      return REJECTED;
    }
    if (!Double.isNaN(reading.exact)) {
      return reading.exact;
    }
    if (Double.isNaN(reading.unconstrained)) {
      return mean(run(schedule), reading.own, level);
    }
    if (reading.unconstrained == 0) {
      return mean(run(schedule), reading.own, 0);
    }
    double ratio = ratio(schedule, reading, 0);
    // Trials that the boundary has not changed at all need no more beside them.
    return reading.unconstrained * (level > 0 && ratio != 1 ? ratio(schedule, reading, 1) : ratio);
  }

  private double ratio(Schedule schedule, Reading reading, int level) {
    double own = mean(run(schedule), reading.own, level);
    double twin = mean(testbed.unconstrainedRun(schedule).orElseThrow(), reading.twin, level);
    if (own == REJECTED || twin == REJECTED) {
      return REJECTED;
    }
    // A ratio below 1 is mostly luck, which a search would chase.
    return own == twin ? 1 : Math.max(Math.nextUp(1.0), own / twin);
  }

  /** About what one glance at these settings costs. */
  double glanceCost(Schedule schedule, int level) {
    Run run = testbed.run(schedule);
    double exact =
        Math.min(
            TrialCost.exact(run),
            testbed.unconstrainedRun(schedule).map(TrialCost::exact).orElse(REJECTED));
    return Double.isFinite(exact) ? exact : trials(level) * TrialCost.of(run);
  }

  /** The same for the gap itself, which on a bounded quadratic takes trials too. */
  double gapCost(Schedule schedule, int level) {
    return testbed.unconstrained() == null
        ? glanceCost(schedule, level)
        : 2 * trials(Math.min(level, 1)) * TrialCost.of(testbed.run(schedule));
  }

  private Optional<Reading> reading(Schedule schedule) {
    return Optional.ofNullable(
        readings.computeIfAbsent(schedule, key -> firstReading(key).orElse(null)));
  }

  private Optional<Reading> firstReading(Schedule schedule) {
    Reading reading = new Reading();
    Run run = run(schedule);
    Run linear = testbed.unconstrainedRun(schedule).orElse(run);
    double cost = TrialCost.exact(linear);
    if (!Double.isFinite(cost)) {
      return Optional.of(reading);
    }
    if (!allowance.spend(cost)) {
      return Optional.empty();
    }
    double gap = ExactMoments.meanGapForSearch(linear).orElse(Double.NaN);
    if (testbed.unconstrained() == null || gap == REJECTED) {
      reading.exact = gap;
    } else {
      reading.unconstrained = gap;
    }
    return Optional.of(reading);
  }

  /** {@code done} holds the trials so far, level by level, and gains those that are missing. */
  private double mean(Run run, List<Summary> done, int level) {
    while (done.size() <= level) {
      Summary before = done.isEmpty() ? Summary.EMPTY : done.get(done.size() - 1);
      int more = trials(done.size()) - (int) before.trials();
      if (before.diverged() > 0
          || !allowance.spend(
              more * TrialCost.of(run) + (done.isEmpty() ? TrialCost.setUp(run) / 4 : 0))) {
        return REJECTED;
      }
      trials += more;
      done.add(before.merge(simulator.heldOut(List.of(run), (int) before.trials(), more).get(0)));
    }
    return done.get(level).diverged() > 0 ? REJECTED : done.get(level).gap().mean();
  }

  private Run run(Schedule schedule) {
    for (Run run : recent) {
      if (run.schedule().withStep(schedule.step()).equals(schedule)) {
        return run.withStep(schedule.step());
      }
    }
    if (recent.size() == 8) {
      recent.remove(0);
    }
    recent.add(testbed.run(schedule));
    return recent.get(recent.size() - 1);
  }

  int settingsTried() {
    return readings.size();
  }

  long trialsRun() {
    return trials;
  }
}
