package io.samd.reports.results;

import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.sim.Simulator;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.advice.Advisor;
import io.samd.verify.experiment.Experiment;
import io.samd.verify.experiment.HeldOutScores;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import io.samd.verify.program.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
    return gather(study, null, null, arguments);
  }

  /**
   * The same with more that a command line can give.
   *
   * @param program reported on in place of the study's own algorithm, whose settings it is given
   * @param target the error to time each run to
   */
  public Results gather(
      Study study, @Nullable Program program, @Nullable Double target, List<String> arguments) {
    if (study.sweep() != null) {
      if (target != null) {
        throw new InputException("--target times a single run, and this study is a sweep");
      }
      return sweep(study, program, arguments);
    }
    progress.update("reading the study", 0, 1);
    LoadedStudy loaded = LoadedStudy.of(study);
    // A bad entry or target is refused before anything long runs.
    Experiment compared = study.compare().isEmpty() ? null : Experiment.compared(loaded);
    Advisor advisor = new Advisor(loaded, simulator, progress);
    advisor.requireTarget(target);
    ResolvedAlgorithm resolved = advisor.resolve();
    Analyst analyst = new Analyst(loaded, resolved, advisor, trials(study), threads, progress);
    Supplier<List<SchemeResult>> others =
        () -> compared == null ? List.of() : run(compared).results();

    Set<String> warnings = new LinkedHashSet<>(resolved.warnings());
    if (compared != null) {
      warnings.addAll(compared.warnings());
    }
    if (program == null && analyst.redrawn()) {
      warnings.add(
          "Each trial draws its own problem, so the conditions, the overhead and the plan are for the constants of one draw.");
    }
    return new Results(
        study.title(),
        Provenance.of(study.seed(), arguments, study.with(resolved.schedule()).toYaml()),
        List.copyOf(warnings),
        loaded.notes(),
        program == null ? analyst.ofStudy(others, target) : null,
        program == null ? null : analyst.ofProgram(program, others, target),
        null,
        null);
  }

  private Results sweep(Study study, @Nullable Program program, List<String> arguments) {
    Experiment experiment = Experiment.of(study);
    SimulationResult result =
        program == null
            ? run(experiment)
            : experiment.withProgram(program).run(simulator, SavedPoints.none(), progress);
    return new Results(
        study.title(),
        Provenance.of(study.seed(), arguments, study.toYaml()),
        result.warnings(),
        experiment.notes(),
        null,
        null,
        result,
        null);
  }

  private SimulationResult run(Experiment experiment) {
    return experiment.run(simulator, savedPoints.apply(experiment.identity()), progress);
  }

  private Analyst.Trials trials(Study study) {
    int trials = study.trials();
    return (name, run, curves) -> {
      // A program's file may have changed since an earlier run.
      SavedPoints saved =
          run.custom()
              ? SavedPoints.none()
              : savedPoints.apply(name + " of " + study.fingerprint() + run.schedule());
      return simulator.resume(
          HeldOutScores.measured(run),
          trials,
          curves,
          saved.trials(0),
          sofar -> {
            saved.offer(0, run.schedule().step(), sofar, sofar.trials() == trials);
            progress.update("simulating " + name, sofar.trials(), trials);
          });
    };
  }
}
