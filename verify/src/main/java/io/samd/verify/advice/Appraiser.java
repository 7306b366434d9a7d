package io.samd.verify.advice;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Problem;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Moments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Rates;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.HeldOutScores;
import io.samd.verify.experiment.ScheduleText;
import io.samd.verify.tuning.TrialCost;
import io.samd.verify.tuning.Unconstrained;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds what a run really gives: exactly, or on trials that no search has used. */
final class Appraiser {
  /** Flips the study's seed to one of its own. */
  private static final long FRESH = 0x5DEE_CE66_D1CE_4E5BL;

  private static final int FEWEST_TRIALS = 4;
  private static final int FIRST_TRIALS = 16;
  private static final int MOST_TRIALS = 1024;
  private static final int MOST_PAIRS = 32;
  private static final int MOST_CURVE_TRIALS = 64;
  private static final int CURVE_POINTS = 33;

  /** Trials stop once the standard error is this share of the gap. */
  private static final double PRECISION = 0.025;

  private final LoadedStudy loaded;
  private final Simulator simulator;
  private final StudyFacts facts;
  private final @Nullable LoadedStudy unconstrained;

  Appraiser(LoadedStudy loaded, Simulator simulator) {
    this.loaded = loaded;
    this.simulator = simulator;
    this.facts = StudyFacts.of(loaded);
    this.unconstrained = Unconstrained.of(loaded).orElse(null);
  }

  /**
   * The least that an appraisal costs, in {@link TrialCost}'s units. A run that may touch its
   * boundary has no exact gap, which only an attempt shows. So one is made where that decides
   * whether the cost is within {@code limit}.
   */
  static double leastCost(Run run, double limit) {
    double exact = TrialCost.exact(run);
    double trials = FEWEST_TRIALS * TrialCost.of(run);
    return exact <= limit && trials > limit && ExactMoments.meanGapForSearch(run).isEmpty()
        ? trials
        : Math.min(exact, trials);
  }

  /** Spends about {@code budget} on the final gap, and as much on a curve. */
  TriedRun of(Run given, double budget, boolean withCurve) {
    Run run = HeldOutScores.measured(given.withSeed(given.seed() ^ FRESH));
    OptionalDouble exact =
        TrialCost.exact(run) <= Math.max(budget, FEWEST_TRIALS * TrialCost.of(run))
            ? ExactMoments.meanGapForSearch(run)
            : OptionalDouble.empty();
    Optional<Estimate> paired = exact.isPresent() ? Optional.empty() : byTwin(run, budget);
    Summary summary =
        exact.isPresent() || paired.isPresent() ? Summary.EMPTY : simulate(run, budget);
    Estimate gap =
        exact.isPresent()
            ? certain(exact.getAsDouble(), run)
            : summary.diverged() > 0 ? null : paired.orElseGet(() -> Estimate.of(summary.gap()));
    Schedule schedule = run.schedule();
    RunFacts theory =
        run.custom() || run.problems().redrawn() ? null : RunFacts.of(facts, schedule);
    boolean inUnits =
        loaded.study().rates().isPresent() || HeldOutScores.of(run.problems()).isPresent();
    return new TriedRun(
        schedule.scheme().id(),
        schedule.scheme().label(),
        ScheduleText.settings(schedule),
        ScheduleText.describe(schedule),
        ScheduleText.yaml(schedule),
        gap,
        exact.isPresent(),
        theory == null ? null : number(Theorems.gap(theory)),
        theory == null ? null : number(Theorems.meanGap(theory)),
        theory == null ? null : number(Overhead.of(theory)),
        theory == null ? null : number(Overhead.of(theory, Quantity.MEAN_GAP)),
        gap == null || summary.measure().count() == 0 ? null : Estimate.of(summary.measure()),
        loaded.study().rates().map(rates -> whole(run, rates)).orElse(null),
        null,
        withCurve && inUnits && gap != null ? curve(run, exact.isPresent(), budget) : List.of());
  }

  /** Null for an expectation that has blown up, as a trial that ended there would have. */
  private static @Nullable Estimate certain(double gap, Run run) {
    Problem problem = run.problems().representative();
    double noise = problem.constants().noise();
    double scale = problem.gap(problem.mirror().start()) + run.schedule().step() * noise * noise;
    return Double.isFinite(gap) && (scale == 0 || gap <= 1e9 * scale)
        ? new Estimate(gap, 0, gap, gap)
        : null;
  }

  /**
   * The exact gap of the {@link Unconstrained} twin, plus the mean by which trials differ from the
   * twin's. Empty unless that is more precise than trials of the run alone.
   */
  private Optional<Estimate> byTwin(Run run, double budget) {
    if (unconstrained == null || run.custom()) {
      return Optional.empty();
    }
    Run twin = unconstrained.run(run.schedule()).withSeed(run.seed());
    double exact =
        TrialCost.exact(twin) <= budget
            ? ExactMoments.meanGapForSearch(twin).orElse(Double.NaN)
            : Double.NaN;
    int pairs = affordable(budget / 2 / TrialCost.of(run), MOST_PAIRS);
    Moments differences = Moments.NONE;
    for (int k = 0; k < pairs && Double.isFinite(exact); k++) {
      List<Summary> pair = simulator.heldOut(List.of(run, twin), k, 1);
      differences =
          differences.merge(Moments.of(pair.get(0).gap().mean() - pair.get(1).gap().mean()));
      if (pair.get(0).diverged() + pair.get(1).diverged() > 0
          || (k >= FEWEST_TRIALS - 1
              && differences.standardError() * Math.sqrt(k + 1) > exact / 2)) {
        return Optional.empty();
      }
    }
    double mean = exact + differences.mean();
    // One more pair could differ by a whole gap, even if none has differed so far.
    double error = Math.max(differences.standardError(), mean / pairs / 2);
    return mean > 0 && Double.isFinite(mean)
        ? Optional.of(new Estimate(mean, error, Math.max(0, mean - 2 * error), mean + 2 * error))
        : Optional.empty();
  }

  private Summary simulate(Run run, double budget) {
    int most = affordable(budget / TrialCost.of(run), MOST_TRIALS);
    Summary summary = Summary.EMPTY;
    do {
      int done = (int) summary.trials();
      int more = Math.min(most - done, Math.max(FIRST_TRIALS, done));
      summary = summary.merge(simulator.heldOut(List.of(run), done, more).get(0));
    } while (summary.trials() < most
        && summary.diverged() == 0
        && summary.gap().standardError() > PRECISION * summary.gap().mean());
    return summary;
  }

  private static int affordable(double trials, int most) {
    return (int) Math.max(FEWEST_TRIALS, Math.min(most, trials));
  }

  private List<TriedRun.Point> curve(Run run, boolean exact, double budget) {
    // An exact curve takes every update in turn, which can cost far more than its end alone.
    if (exact) {
      return Optional.of(run)
          .filter(same -> TrialCost.of(run) <= 10 * budget)
          .flatMap(ExactMoments::of)
          .stream()
          .flatMap(moments -> moments.curve().entrySet().stream())
          .map(entry -> point(run, entry.getKey(), entry.getValue(), null))
          .toList();
    }
    double cost = TrialCost.of(run) + CURVE_POINTS * TrialCost.look(run);
    int trials = affordable(budget / cost, MOST_CURVE_TRIALS);
    return simulator.resume(run, trials, true, Summary.EMPTY, sofar -> {}).curve().stream()
        .filter(at -> Double.isFinite(at.gap().mean()))
        .map(
            at ->
                point(
                    run,
                    at.round(),
                    at.gap().mean(),
                    at.measure().count() == 0 ? null : at.measure().mean()))
        .toList();
  }

  private TriedRun.Point point(Run run, long updates, double gap, @Nullable Double score) {
    long samples = updates * run.schedule().batch();
    Double seconds =
        loaded
            .study()
            .rates()
            .map(rates -> (double) samples / rates.samplesPerSecond())
            .orElse(null);
    return new TriedRun.Point(samples, seconds, gap, score);
  }

  private TriedRun.Cost whole(Run run, Rates rates) {
    Schedule schedule = run.schedule();
    double updates = (double) run.updates();
    double vectors = (double) schedule.rounds() * schedule.scheme().definition().vectors();
    return new TriedRun.Cost(
        updates * (double) schedule.batch() / rates.samplesPerSecond(),
        updates * vectors * loaded.bytesPerVector());
  }

  private static @Nullable Double number(Bound bound) {
    return bound.applies() && Double.isFinite(bound.value().doubleValue())
        ? bound.value().doubleValue()
        : null;
  }
}
