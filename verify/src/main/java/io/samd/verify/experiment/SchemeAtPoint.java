package io.samd.verify.experiment;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.tuning.GapMinimizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One scheme at one point, checked and ready to run.
 *
 * @param value the swept key's value here; null without a sweep
 * @param tuned whether the schedule's step is only where a search starts
 * @param search what {@code minimize: gap} must keep, while the schedule only stands in for its
 *     choice
 * @param program the user's own algorithm, which runs with the schedule's settings
 */
record SchemeAtPoint(
    LoadedStudy loaded,
    String label,
    @Nullable String value,
    Schedule schedule,
    boolean tuned,
    @Nullable AlgorithmSpec search,
    @Nullable Algorithm program,
    List<String> warnings) {
  /** The study's algorithm, and then its {@code compare} list. */
  static List<SchemeAtPoint> all(LoadedStudy loaded, @Nullable String value) {
    List<SchemeAtPoint> entries = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (AlgorithmSpec spec :
        Stream.concat(Stream.of(loaded.study().algorithm()), loaded.study().compare().stream())
            .toList()) {
      Scheme scheme = spec.scheme();
      // The planner may pick either algorithm along a sweep, and the curve must stay one curve.
      String name =
          Objects.requireNonNullElse(spec.label(), scheme != null ? scheme.label() : "Planned");
      String label = name;
      for (int copy = 2; !labels.add(label); copy++) {
        label = name + " (" + copy + ")";
      }
      try {
        SchemeAtPoint entry = of(loaded, spec, label, value);
        // Refuses now what could not run later.
        loaded.run(entry.schedule);
        entries.add(entry);
      } catch (InputException e) {
        throw entries.isEmpty()
            ? e
            : new InputException(
                "compare." + (entries.size() - 1) + " (" + label + "): " + e.getMessage(), e);
      }
    }
    return entries;
  }

  private static SchemeAtPoint of(
      LoadedStudy loaded, AlgorithmSpec spec, String label, @Nullable String value) {
    if (Schedules.searches(spec)) {
      Schedule standIn =
          new GapMinimizer(loaded, Simulator.onThreads(1), Progress.SILENT).standIn(spec);
      return new SchemeAtPoint(loaded, label, value, standIn, false, spec, null, loaded.warnings());
    }
    ResolvedAlgorithm resolved = AlgorithmResolver.resolve(loaded, spec);
    return new SchemeAtPoint(
        loaded,
        label,
        value,
        resolved.schedule(),
        resolved.tuned(),
        null,
        null,
        Schedules.settledWarnings(resolved));
  }

  /** The user's algorithm with this entry's settings. */
  SchemeAtPoint runBy(Algorithm algorithm, String name) {
    return new SchemeAtPoint(loaded, name, value, schedule, tuned, search, algorithm, List.of());
  }

  /** About how many random numbers the entry draws, which its time is roughly proportional to. */
  double cost() {
    Problem problem = loaded.problem().orElseThrow().representative();
    double nodes = loaded.network().nodes();
    // A quadratic's batch mean is one draw.
    double samples =
        problem instanceof Quadratic
            ? 0
            : (double) schedule.scheme().definition().samplesUsed(schedule.batch());
    double learners = schedule.scheme().centralized() ? 1 : nodes;
    double updates = Math.floor((double) loaded.stream().samples() / (double) schedule.batch());
    return (nodes * samples + learners * problem.dimension()) * updates * loaded.study().trials();
  }

  /** Says so if the gaps are too small to tell from the error of ψ*. */
  static Optional<String> blur(Summary summary) {
    return summary.gapError() > 0.01 * summary.gap().mean()
            && summary.gapError() > Double.MIN_NORMAL
        ? Optional.of(
            "the gap is known only to within "
                + Numbers.digits(summary.gapError(), 2)
                + ", through rounding and the error of the least possible loss.")
        : Optional.empty();
  }

  /** The warning, if any, that the step found by search calls for. */
  Optional<String> warningAt(double step) {
    return tuned && program == null
        ? Stability.warning(RunFacts.of(StudyFacts.of(loaded), schedule.withStep(step)))
        : Optional.empty();
  }

  SchemeResult result(Run run, Summary summary) {
    Schedule used = run.schedule();
    VaryingStep varying = used.varying();
    return new SchemeResult(
        run.custom() ? "program" : used.scheme().id(),
        label,
        value,
        loaded.network().nodes(),
        loaded.stream().samples(),
        loaded.stream().ratio(),
        used.batch(),
        used.scheme().networked() ? used.rounds() : 0,
        used.step(),
        used.averaging().id(),
        tuned,
        summary.trials(),
        summary.diverged(),
        summary.diverged() > 0 ? null : Estimate.of(summary.gap()),
        ExactMoments.of(run).map(ExactMoments::meanGap).orElse(null),
        sharpGap(run),
        ScheduleText.unusualRounds(used) ? used.consensus().id() : null,
        varying == null ? null : varying.formula(),
        HeldOutScores.of(run.problems())
            .filter(rows -> summary.diverged() == 0)
            .map(
                rows ->
                    new SchemeResult.Score(
                        rows.measure().id(), Estimate.of(summary.measure()), rows.best()))
            .orElse(null));
  }

  private @Nullable Double sharpGap(Run run) {
    if (run.custom() || run.problems().redrawn()) {
      return null;
    }
    Bound bound = Theorems.gap(RunFacts.of(StudyFacts.of(loaded), run.schedule()));
    return bound.applies() && Double.isFinite(bound.value().doubleValue())
        ? bound.value().doubleValue()
        : null;
  }
}
