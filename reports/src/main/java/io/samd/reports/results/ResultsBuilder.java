package io.samd.reports.results;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.Choices;
import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.Planner;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.algorithm.Schedule;
import io.samd.core.network.NetworkSummary;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.Experiment;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.experiment.Schedules;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does all the work behind a study's report. The results depend on the study alone. */
@Internal
public final class ResultsBuilder {
  private final Simulator simulator;
  private final int threads;
  private final Function<String, SavedPoints> savedPoints;
  private final Progress progress;

  /**
   * Simulates wherever the simulator runs.
   *
   * @param threads for the verdicts, whose trials are taken one after another and so stay local
   * @param savedPoints where the work of each identity keeps its finished trials
   */
  public ResultsBuilder(
      Simulator simulator,
      int threads,
      Function<String, SavedPoints> savedPoints,
      Progress progress) {
    this.simulator = simulator;
    this.threads = threads;
    this.savedPoints = savedPoints;
    this.progress = progress;
  }

  /** One that is silent and saves nothing on the way. */
  public static ResultsBuilder onEveryCore() {
    int threads = Runtime.getRuntime().availableProcessors();
    return new ResultsBuilder(
        Simulator.onThreads(threads), threads, identity -> SavedPoints.none(), Progress.SILENT);
  }

  /** {@code arguments} are the words after {@code samd} that repeat the work. */
  public Results gather(Study study, List<String> arguments) {
    if (study.sweep() != null) {
      Experiment experiment = Experiment.of(study);
      return new Results(
          study.title(),
          Provenance.of(study.seed(), arguments, study.toYaml()),
          experiment.warnings(),
          experiment.notes(),
          null,
          run(experiment),
          null);
    }
    progress.update("reading the study", 0, 1);
    LoadedStudy loaded = LoadedStudy.of(study);
    // Built first, so that a bad entry is refused before anything long runs.
    Experiment compared = study.compare().isEmpty() ? null : Experiment.compared(loaded);
    ResolvedAlgorithm resolved = Schedules.of(loaded, simulator);
    Set<String> warnings = new LinkedHashSet<>(resolved.warnings());
    if (compared != null) {
      warnings.addAll(compared.warnings());
    }
    if (redrawn(loaded)) {
      warnings.add(
          "Each trial draws its own problem, so the conditions, the overhead and the plan are for the constants of one draw.");
    }
    return new Results(
        study.title(),
        Provenance.of(study.seed(), arguments, study.with(resolved.schedule()).toYaml()),
        List.copyOf(warnings),
        loaded.notes(),
        analyse(loaded, resolved, compared),
        null,
        null);
  }

  private StudyAnalysis analyse(
      LoadedStudy loaded, ResolvedAlgorithm resolved, @Nullable Experiment compared) {
    RunFacts run = resolved.runFacts();
    // The verdicts come before the simulation, as they refuse a claim whose formula is wrong.
    List<Finding> findings = Verification.of(loaded, run.schedule(), threads, progress);
    ConvergenceCurves course = course(loaded, run);
    SimulationResult comparison =
        compared == null ? null : withOwn(run(compared), own(loaded.study(), resolved, course));
    progress.update("planning", 0, 1);
    return new StudyAnalysis(
        run.schedule().scheme().label(),
        symbols(run),
        NetworkSummary.of(loaded.network()),
        NetworkDrawing.of(loaded.network()).orElse(null),
        CheckResult.of(loaded, run, Edition.PRINTED, null),
        best(loaded, run.facts()),
        PlanResult.of(loaded, run, PlanResult.DEFAULT_MAX_OVERHEAD),
        BoundsResult.of(run),
        course,
        OverheadMap.all(run.facts()),
        comparison,
        findings);
  }

  private static StudyAnalysis.Best best(LoadedStudy loaded, StudyFacts facts) {
    RunFacts free = Planner.plan(facts, Choices.of(loaded.study().algorithm()).released());
    Bound gap = Theorems.known(free);
    return new StudyAnalysis.Best(
        CheckResult.of(loaded, free, Edition.PRINTED, null),
        gap.applies() ? gap.value().doubleValue() : null);
  }

  private ConvergenceCurves course(LoadedStudy loaded, RunFacts runFacts) {
    if (loaded.problem().isEmpty() || loaded.network().mixing().isEmpty()) {
      return ConvergenceCurves.of(runFacts, Summary.EMPTY, Map.of(), redrawn(loaded));
    }
    Run run = loaded.run(runFacts.schedule());
    return ConvergenceCurves.of(
        runFacts,
        curves(run, loaded.study()),
        ExactMoments.of(run).map(ExactMoments::curve).orElse(Map.of()),
        redrawn(loaded));
  }

  private Summary curves(Run run, Study study) {
    SavedPoints saved = savedPoints.apply("curves of " + study.fingerprint() + run.schedule());
    int trials = study.trials();
    boolean moreFollows = !study.compare().isEmpty();
    return simulator.resume(
        run,
        trials,
        true,
        saved.trials(0),
        sofar -> {
          saved.offer(0, run.schedule().step(), sofar, sofar.trials() == trials && moreFollows);
          progress.update("simulating", sofar.trials(), trials);
        });
  }

  private static boolean redrawn(LoadedStudy loaded) {
    return loaded.problem().map(ProblemSource::redrawn).orElse(false);
  }

  private SimulationResult run(Experiment experiment) {
    return experiment.run(simulator, savedPoints.apply(experiment.identity()), progress);
  }

  /** The study's own algorithm as a row of the comparison, from the trials that gave its course. */
  private static SchemeResult own(
      Study study, ResolvedAlgorithm resolved, ConvergenceCurves course) {
    Schedule schedule = resolved.schedule();
    StudyFacts facts = resolved.runFacts().facts();
    ConvergenceCurves.Point end = course.gap().last();
    return new SchemeResult(
        schedule.scheme().id(),
        Objects.requireNonNullElse(study.algorithm().label(), schedule.scheme().label()),
        null,
        (int) facts.nodes(),
        facts.stream().samples(),
        facts.stream().ratio(),
        schedule.batch(),
        schedule.rounds(),
        schedule.step(),
        schedule.averaging().id(),
        resolved.tuned(),
        course.trials(),
        course.diverged(),
        end.observed(),
        end.exact(),
        Optional.ofNullable(end.sharp())
            .map(Double::valueOf)
            .filter(Double::isFinite)
            .orElse(null));
  }

  private static SimulationResult withOwn(SimulationResult others, SchemeResult own) {
    return new SimulationResult(
        others.title(),
        others.seed(),
        null,
        Stream.concat(Stream.of(own), others.results().stream()).toList(),
        List.of(),
        List.of());
  }

  private static Map<String, Double> symbols(RunFacts run) {
    Map<String, Double> symbols = new LinkedHashMap<>();
    for (Symbol symbol : Symbol.values()) {
      if (symbol != Symbol.UPDATE && run.values().known().contains(symbol)) {
        symbols.put(symbol.ascii(), run.values().get(symbol));
      }
    }
    return symbols;
  }
}
