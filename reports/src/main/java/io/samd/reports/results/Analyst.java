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
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Progress;
import io.samd.core.algorithm.Schedule;
import io.samd.core.network.NetworkSummary;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.Run;
import io.samd.core.sim.Summary;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.Finding;
import io.samd.verify.advice.Advisor;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.Experiment;
import io.samd.verify.experiment.ScheduleText;
import io.samd.verify.experiment.Schedules;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import io.samd.verify.program.Program;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks, verifies, simulates and reviews one configuration. */
final class Analyst {
  /** Runs the study's trials. Runs of one study that differ must differ in name or schedule. */
  interface Trials {
    Summary of(String name, Run run, boolean curves);
  }

  private final LoadedStudy loaded;
  private final ResolvedAlgorithm resolved;
  private final Schedule schedule;
  private final Advisor advisor;
  private final Trials trials;
  private final int threads;
  private final Progress progress;

  Analyst(
      LoadedStudy loaded,
      ResolvedAlgorithm resolved,
      Advisor advisor,
      Trials trials,
      int threads,
      Progress progress) {
    this.loaded = loaded;
    this.resolved = resolved;
    this.schedule = resolved.schedule();
    this.advisor = advisor;
    this.trials = trials;
    this.threads = threads;
    this.progress = progress;
  }

  boolean redrawn() {
    return loaded.problem().map(ProblemSource::redrawn).orElse(false);
  }

  /** {@code others} runs the study's {@code compare} list. */
  StudyAnalysis ofStudy(Supplier<List<SchemeResult>> others, @Nullable Double target) {
    RunFacts facts = resolved.runFacts();
    // The verdicts come before the simulation, as they refuse a claim whose formula is wrong.
    List<Finding> findings = verify(null);
    BoundCurves bounds =
        new BoundCurves(
            facts, redrawn() ? "each trial draws its own problem, with its own constants" : null);
    ConvergenceCurves course;
    SimulationResult comparison = null;
    List<IdealRun> ideals = List.of();
    if (loaded.problem().isEmpty() || loaded.network().mixing().isEmpty()) {
      course = ConvergenceCurves.of(bounds);
    } else {
      Run run = loaded.run(schedule);
      Summary summary = trials.of("the study", run, true);
      course = ConvergenceCurves.of(bounds, run, summary, loaded.network().names());
      List<SchemeResult> compared = others.get();
      if (!compared.isEmpty()) {
        comparison = comparison(List.of(ownRow(run, summary)), compared);
      }
      ideals = IdealRun.all(run, trials);
    }
    ExpectedPlan expected = advisor.review(schedule, target).orElse(null);
    progress.update("planning", 0, 1);
    return new StudyAnalysis(
        schedule.scheme().label(),
        ScheduleText.describe(schedule),
        Schedules.searches(loaded.study().algorithm()),
        symbols(facts),
        NetworkSummary.of(loaded.network()),
        NetworkDrawing.of(loaded.network()).orElse(null),
        CheckResult.of(loaded, facts, Edition.PRINTED, null),
        leastBound(facts.facts()),
        PlanResult.of(loaded, facts, PlanResult.DEFAULT_MAX_OVERHEAD),
        BoundsResult.of(facts),
        course,
        OverheadMap.all(facts.facts()),
        comparison,
        findings,
        expected,
        advisor.obstacle().orElse(null),
        ideals);
  }

  ProgramAnalysis ofProgram(
      Program program, Supplier<List<SchemeResult>> others, @Nullable Double target) {
    Run builtIn = loaded.run(schedule);
    Run run = builtIn.withAlgorithm(program);
    List<Finding> findings = verify(program);
    Summary summary = trials.of("your program", run, true);
    List<SchemeResult> leading =
        List.of(
            Experiment.row(loaded, run, ProgramAnalysis.LABEL, resolved.tuned(), summary),
            ownRow(builtIn, trials.of("the study's algorithm", builtIn, false)));
    ExpectedPlan expected = advisor.review(schedule, target).orElse(null);
    return new ProgramAnalysis(
        program.name(),
        NetworkSummary.of(loaded.network()),
        NetworkDrawing.of(loaded.network()).orElse(null),
        ConvergenceCurves.of(
            new BoundCurves(resolved.runFacts(), "no built-in theorem covers your program"),
            run,
            summary,
            loaded.network().names()),
        summary.diverged() > 0 ? List.of() : summary.curve().stream().map(this::timed).toList(),
        comparison(leading, others.get()),
        expected,
        advisor.obstacle().orElse(null),
        findings);
  }

  private TriedRun.Point timed(Summary.Point point) {
    long samples = point.round() * schedule.batch();
    return new TriedRun.Point(
        samples,
        loaded
            .study()
            .rates()
            .map(rates -> (double) samples / rates.samplesPerSecond())
            .orElse(null),
        point.gap().mean(),
        point.measure().count() == 0 ? null : point.measure().mean());
  }

  private List<Finding> verify(@Nullable Program program) {
    return Verification.of(loaded, schedule, program, Verification.FALSE_ALARM, threads, progress);
  }

  private SchemeResult ownRow(Run run, Summary summary) {
    String label =
        Objects.requireNonNullElse(loaded.study().algorithm().label(), schedule.scheme().label());
    return Experiment.row(loaded, run, label, resolved.tuned(), summary);
  }

  private SimulationResult comparison(List<SchemeResult> leading, List<SchemeResult> compared) {
    return new SimulationResult(
        loaded.study().title(),
        loaded.study().seed(),
        null,
        Stream.concat(leading.stream(), compared.stream()).toList(),
        List.of(),
        List.of());
  }

  private StudyAnalysis.@Nullable Best leastBound(StudyFacts facts) {
    return Planner.attempt(facts, Choices.of(loaded.study().algorithm()).released())
        .map(
            free -> {
              Bound gap = Theorems.known(free);
              return new StudyAnalysis.Best(
                  CheckResult.of(loaded, free, Edition.PRINTED, null),
                  gap.applies() ? gap.value().doubleValue() : null);
            })
        .orElse(null);
  }

  private static Map<String, Double> symbols(RunFacts run) {
    Map<String, Double> symbols = new LinkedHashMap<>();
    for (Symbol symbol : Symbol.values()) {
      // The trace may cost a whole spectrum, and only a bound on the mean has use for it.
      boolean unused =
          symbol == Symbol.UPDATE
              || (symbol == Symbol.TRACE && !Theorems.covered(run, Quantity.MEAN_GAP));
      if (!unused && run.values().known().contains(symbol)) {
        symbols.put(symbol.ascii(), run.values().get(symbol));
      }
    }
    Stream.of(Symbol.HETEROGENEITY, Symbol.LINK_FAILURE, Symbol.STRONG_CONVEXITY)
        .forEach(symbol -> symbols.remove(symbol.ascii(), 0.0));
    return symbols;
  }
}
