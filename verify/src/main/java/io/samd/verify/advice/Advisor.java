package io.samd.verify.advice;

import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Goal;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import io.samd.verify.experiment.HeldOutScores;
import io.samd.verify.experiment.Schedules;
import io.samd.verify.tuning.Choice;
import io.samd.verify.tuning.GapMinimizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for better settings than a study's, and advises only what it has run. */
@Internal
public final class Advisor {
  /**
   * Shares of the search's budget, for a run that leads the plan and for one that is only listed.
   */
  private static final double LEADING = 0.08;

  private static final double LISTED = 0.015;

  private final LoadedStudy loaded;
  private final Simulator simulator;
  private final Progress progress;
  private final AlgorithmSpec spec;
  private final AlgorithmSpec free;
  private final double budget;
  private final Map<AlgorithmSpec, Choice> choices = new HashMap<>();
  private final Map<Schedule, TriedRun> leading = new HashMap<>();
  private @Nullable String obstacle;

  public Advisor(LoadedStudy loaded, Simulator simulator, Progress progress) {
    this.loaded = loaded;
    this.simulator = simulator;
    this.progress = progress;
    spec = loaded.study().algorithm();
    Setting auto = new Setting.Auto();
    free =
        new AlgorithmSpec(null, null, auto, auto, auto, null, null, Goal.GAP, spec.searchBudget());
    budget = GapMinimizer.BUDGET * spec.searchBudget();
  }

  /** The study's own algorithm with every choice made. A review reuses the search for it. */
  public ResolvedAlgorithm resolve() {
    return Schedules.searches(spec)
        ? Schedules.chosen(loaded, choice(spec))
        : Schedules.of(loaded, simulator, progress);
  }

  /** Whether the study has both a problem and a network with its links. */
  public boolean runs() {
    return loaded.problem().isPresent() && loaded.network().mixing().isPresent();
  }

  /** Refuses a target that no run of this study can be timed to. */
  public void requireTarget(@Nullable Double target) {
    if (target == null) {
      return;
    }
    if (!runs() || loaded.study().rates().isEmpty()) {
      throw new InputException(
          "--target needs a study with a problem, a network and rates: give stream.samples-per-second and stream.link-bits-per-second in place of stream.ratio");
    }
    ErrorTargets.given(target, heldOut());
  }

  private ExpectedPlan.@Nullable HeldOut heldOut() {
    return HeldOutScores.of(loaded.problem().orElseThrow())
        .map(rows -> new ExpectedPlan.HeldOut(rows.measure().id(), rows.best()))
        .orElse(null);
  }

  /** Why a study that has a problem to run got no review. */
  public Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  public Optional<ExpectedPlan> review(Schedule own, @Nullable Double target) {
    return review(own, target, PlanResult.DEFAULT_MAX_OVERHEAD);
  }

  /**
   * Empty if the study cannot be simulated, or is too large for its search budget.
   *
   * @param target the error to time each run to; null for one near where the best run ends
   */
  public Optional<ExpectedPlan> review(Schedule own, @Nullable Double target, double maxOverhead) {
    if (!runs()) {
      return Optional.empty();
    }
    ExpectedPlan.HeldOut heldOut = heldOut();
    ExpectedPlan.Target given = target == null ? null : ErrorTargets.given(target, heldOut);
    try {
      return Optional.of(compare(own, heldOut, given, maxOverhead));
    } catch (InputException e) {
      obstacle = e.getMessage();
      return Optional.empty();
    }
  }

  /** Any run as a review would show it, such as that of the user's own program. */
  public TriedRun measure(Run run, ExpectedPlan.@Nullable Target target) {
    TriedRun tried = new Appraiser(loaded, simulator).of(run, LEADING * budget, true);
    return target == null ? tried : tried.aimingAt(target);
  }

  private ExpectedPlan compare(
      Schedule ownSchedule,
      ExpectedPlan.@Nullable HeldOut heldOut,
      ExpectedPlan.@Nullable Target given,
      double maxOverhead) {
    Choice open = choice(free);
    Choice kept = GapMinimizer.leavesAChoice(spec) ? choice(spec) : open;
    Schedule chosenSchedule = GapMinimizer.leavesAChoice(spec) ? kept.schedule() : ownSchedule;
    TriedRun chosen = required(chosenSchedule);
    TriedRun own = required(ownSchedule);
    TriedRun found = required(open.schedule());
    // The search with nothing fixed has more ground to cover, and can miss what a narrower one
    // finds.
    TriedRun best = chosen.beats(found) && !chosenSchedule.scheme().centralized() ? chosen : found;
    TriedRun oneMachine = baseline(Scheme::centralized);
    TriedRun alone =
        open.schedule().scheme().networked()
            ? baseline(scheme -> !scheme.networked() && !scheme.centralized())
            : found;
    List<TriedRun> schemes = schemes(open, best, alone);
    ExpectedPlan.Target target =
        loaded.study().rates().isEmpty()
            ? null
            : given != null ? given : ErrorTargets.near(chosen, heldOut);
    List<String> notes =
        Stream.of(
                Remarks.noGuarantee(chosen, RunFacts.of(StudyFacts.of(loaded), chosenSchedule)),
                Remarks.paperLoses(schemes),
                Remarks.linksDoNotHelp(best, alone),
                Remarks.blurred(
                    best, loaded.problem().orElseThrow().representative().minimumError()))
            .flatMap(Optional::stream)
            .toList();
    GuaranteedRuns guaranteed = new GuaranteedRuns(loaded, minimizer());
    boolean byMean = spec.minimize() == Goal.MEAN_BOUND;
    Optional<TriedRun> meanGate =
        guaranteed
            .within(maxOverhead, Goal.MEAN_BOUND, chosenSchedule)
            .flatMap(this::appraised)
            .map(TriedRun::judgedByMean);
    Optional<TriedRun> within =
        byMean
            ? meanGate
            : guaranteed.within(maxOverhead, Goal.BOUND, chosenSchedule).flatMap(this::appraised);
    Optional<TriedRun> withinMean = meanGate.filter(run -> within.map(run::beats).orElse(true));
    UnaryOperator<TriedRun> timed = run -> target == null ? run : run.aimingAt(target);
    return new ExpectedPlan(
        chosen.settings(),
        chosen.gap(),
        timed.apply(chosen),
        timed.apply(best),
        timed.apply(own),
        best.beats(own),
        guaranteed.leastBound().flatMap(this::appraised).map(timed).orElse(null),
        within.map(timed).orElse(null),
        withinMean.map(timed).orElse(null),
        Optional.ofNullable(oneMachine).map(timed).orElse(null),
        Optional.ofNullable(alone).map(timed).orElse(null),
        schemes.stream().map(timed).toList(),
        heldOut,
        target,
        kept.effort(),
        ScalingAdvice.of(loaded, best, simulator, free, LEADING * budget).orElse(null),
        notes);
  }

  private Choice choice(AlgorithmSpec fixed) {
    boolean allFree =
        fixed.scheme() == null
            && fixed.averaging() == null
            && fixed.consensus() == null
            && Stream.of(fixed.batch(), fixed.rounds(), fixed.step())
                .allMatch(Setting.Auto.class::isInstance);
    return choices.computeIfAbsent(
        allFree ? free : fixed, key -> new GapMinimizer(loaded, simulator, progress).best(key));
  }

  private GapMinimizer minimizer() {
    return new GapMinimizer(loaded, simulator, Progress.SILENT);
  }

  private @Nullable TriedRun baseline(Predicate<Scheme> schemes) {
    try {
      return appraised(minimizer().bestAmong(free, schemes).schedule()).orElse(null);
    } catch (InputException e) {
      return null;
    }
  }

  private TriedRun required(Schedule schedule) {
    return appraised(schedule)
        .orElseThrow(
            () ->
                new InputException(
                    "a few trials of this study cost more than the search's budget; algorithm.search-budget: %s would be enough"
                        .formatted(
                            Numbers.digits(
                                1.1
                                    * Appraiser.leastCost(loaded.run(schedule), budget)
                                    / GapMinimizer.BUDGET,
                                2))));
  }

  /** Empty if even a few trials are beyond the budget. */
  private Optional<TriedRun> appraised(Schedule schedule) {
    Run run = loaded.run(schedule);
    if (Appraiser.leastCost(run, budget) > budget) {
      return Optional.empty();
    }
    progress.update("confirming on fresh trials", 0, 1);
    return Optional.of(leading.computeIfAbsent(schedule, key -> measure(run, null)));
  }

  /** The winner, and then each other scheme's best, as far as the budget reaches. */
  private List<TriedRun> schemes(Choice open, TriedRun best, @Nullable TriedRun alone) {
    Appraiser appraiser = new Appraiser(loaded, simulator);
    List<TriedRun> others = new ArrayList<>();
    for (Schedule schedule : open.schemes()) {
      String id = schedule.scheme().id();
      Run run = loaded.run(schedule);
      if (id.equals(best.scheme())) {
        continue;
      }
      if (alone != null && id.equals(alone.scheme())) {
        others.add(alone);
      } else if (Appraiser.leastCost(run, LEADING * budget) <= LEADING * budget) {
        others.add(appraiser.of(run, LISTED * budget, false));
      }
    }
    others.sort(
        Comparator.comparingDouble(
            run -> run.gap() == null ? Double.POSITIVE_INFINITY : run.gap().mean()));
    return Stream.concat(Stream.of(best), others.stream()).toList();
  }
}
