package io.samd.verify.results;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.Choices;
import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.Planner;
import io.samd.bounds.plan.Resolved;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Setup;
import io.samd.bounds.theory.SharpGap;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.algorithm.Schedule;
import io.samd.core.network.NetworkSummary;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import io.samd.core.study.Scenario;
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
public final class Gatherer {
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
  public Gatherer(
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
  public static Gatherer onEveryCore() {
    int threads = Runtime.getRuntime().availableProcessors();
    return new Gatherer(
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
    Scenario scenario = Scenario.of(study);
    // Built first, so that a bad entry is refused before anything long runs.
    Experiment compared = study.compare().isEmpty() ? null : Experiment.compared(scenario);
    Resolved resolved = Schedules.of(scenario, simulator);
    Set<String> warnings = new LinkedHashSet<>(resolved.warnings());
    if (compared != null) {
      warnings.addAll(compared.warnings());
    }
    if (redrawn(scenario)) {
      warnings.add(
          "Each trial draws its own problem, so the conditions, the overhead and the plan are for the constants of one draw.");
    }
    return new Results(
        study.title(),
        Provenance.of(study.seed(), arguments, study.with(resolved.schedule()).toYaml()),
        List.copyOf(warnings),
        scenario.notes(),
        analyse(scenario, resolved, compared),
        null,
        null);
  }

  private Analysis analyse(Scenario scenario, Resolved resolved, @Nullable Experiment compared) {
    Configuration run = resolved.configuration();
    // The verdicts come before the simulation, as they refuse a claim whose formula is wrong.
    List<Finding> findings = Verification.of(scenario, run.schedule(), threads, progress);
    Course course = course(scenario, run);
    SimulationResult comparison =
        compared == null ? null : withOwn(run(compared), own(scenario.study(), resolved, course));
    progress.update("planning", 0, 1);
    Setup setup = run.setup();
    return new Analysis(
        run.schedule().scheme().label(),
        symbols(run),
        NetworkSummary.of(scenario.network()),
        Drawing.of(scenario.network()).orElse(null),
        check(scenario, run),
        best(scenario, setup),
        PlanResult.of(scenario, run, PlanResult.DEFAULT_MAX_OVERHEAD),
        BoundsResult.of(run),
        course,
        OverheadMap.all(setup),
        comparison,
        findings);
  }

  private static Analysis.Best best(Scenario scenario, Setup setup) {
    Configuration free = Planner.plan(setup, Choices.of(scenario.study().algorithm()).released());
    Bound gap = SharpGap.known(free);
    return new Analysis.Best(
        check(scenario, free), gap.applies() ? gap.value().doubleValue() : null);
  }

  private static CheckResult check(Scenario scenario, Configuration run) {
    return CheckResult.of(scenario, run, Edition.PRINTED, null);
  }

  private Course course(Scenario scenario, Configuration configuration) {
    if (scenario.problem().isEmpty() || scenario.network().mixing().isEmpty()) {
      return Course.of(configuration, Summary.EMPTY, Map.of(), redrawn(scenario));
    }
    Run run = scenario.run(configuration.schedule());
    return Course.of(
        configuration,
        curves(run, scenario.study()),
        ExactMoments.of(run).map(ExactMoments::curve).orElse(Map.of()),
        redrawn(scenario));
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

  private static boolean redrawn(Scenario scenario) {
    return scenario.problem().map(ProblemSource::redrawn).orElse(false);
  }

  private SimulationResult run(Experiment experiment) {
    return experiment.run(simulator, savedPoints.apply(experiment.identity()), progress);
  }

  /** The study's own algorithm as a row of the comparison, from the trials that gave its course. */
  private static SchemeResult own(Study study, Resolved resolved, Course course) {
    Schedule schedule = resolved.schedule();
    Setup setup = resolved.configuration().setup();
    Course.Point end = course.gap().last();
    return new SchemeResult(
        schedule.scheme().id(),
        Objects.requireNonNullElse(study.algorithm().label(), schedule.scheme().label()),
        null,
        (int) setup.nodes(),
        setup.stream().samples(),
        setup.stream().ratio(),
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

  private static Map<String, Double> symbols(Configuration run) {
    Map<String, Double> symbols = new LinkedHashMap<>();
    for (Symbol symbol : Symbol.values()) {
      if (symbol != Symbol.UPDATE && run.values().known().contains(symbol)) {
        symbols.put(symbol.ascii(), run.values().get(symbol));
      }
    }
    return symbols;
  }
}
