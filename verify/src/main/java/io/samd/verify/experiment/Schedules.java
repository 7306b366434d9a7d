package io.samd.verify.experiment;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Goal;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.tuning.Choice;
import io.samd.verify.tuning.GapMinimizer;
import java.util.ArrayList;
import java.util.List;

/** Makes the choices that need a simulation, which the bounds module cannot run. */
@Internal
public final class Schedules {
  private Schedules() {}

  /** Whether {@code minimize: gap} has anything to search for. */
  public static boolean searches(AlgorithmSpec spec) {
    return spec.minimize() == Goal.GAP && GapMinimizer.leavesAChoice(spec);
  }

  public static ResolvedAlgorithm of(LoadedStudy loaded, Simulator simulator) {
    return of(loaded, simulator, Progress.SILENT);
  }

  /** The study's algorithm, with {@code minimize: gap} and {@code step: tuned} carried out. */
  public static ResolvedAlgorithm of(LoadedStudy loaded, Simulator simulator, Progress progress) {
    AlgorithmSpec spec = loaded.study().algorithm();
    if (searches(spec)) {
      return chosen(loaded, new GapMinimizer(loaded, simulator, progress).best(spec));
    }
    ResolvedAlgorithm resolved = AlgorithmResolver.resolve(loaded);
    if (!resolved.tuned()) {
      return resolved;
    }
    double step =
        StepTuner.tune(simulator, loaded.run(resolved.schedule()), loaded.study().trials());
    RunFacts tuned = resolved.runFacts().withStep(step);
    List<String> warnings = new ArrayList<>(settledWarnings(resolved));
    Stability.warning(tuned).ifPresent(warnings::add);
    return new ResolvedAlgorithm(tuned, warnings, true);
  }

  /** What a search ended on. A search on a shortened stream says so. */
  public static ResolvedAlgorithm chosen(LoadedStudy loaded, Choice choice) {
    List<String> warnings = new ArrayList<>(loaded.warnings());
    choice.warning().ifPresent(warnings::add);
    return new ResolvedAlgorithm(
        RunFacts.of(StudyFacts.of(loaded), choice.schedule()), warnings, false);
  }

  /** The warnings that hold whichever step a search ends on. */
  static List<String> settledWarnings(ResolvedAlgorithm resolved) {
    List<String> warnings = new ArrayList<>(resolved.warnings());
    if (resolved.tuned()) {
      Stability.warning(resolved.runFacts()).ifPresent(warnings::remove);
    }
    return warnings;
  }
}
