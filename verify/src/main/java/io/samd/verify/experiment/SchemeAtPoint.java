package io.samd.verify.experiment;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.Choices;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.SharpGap;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Summary;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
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
 */
record SchemeAtPoint(
    LoadedStudy loaded,
    String label,
    @Nullable String value,
    Schedule schedule,
    boolean tuned,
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
    Scheme scheme = spec.scheme();
    if (scheme == null || !scheme.baseline()) {
      ResolvedAlgorithm resolved = AlgorithmResolver.resolve(loaded, spec);
      return new SchemeAtPoint(
          loaded,
          label,
          value,
          resolved.schedule(),
          resolved.tuned(),
          Schedules.settledWarnings(resolved));
    }
    Averaging averaging =
        Objects.requireNonNullElse(
            spec.averaging(),
            Objects.requireNonNullElse(loaded.study().algorithm().averaging(), Averaging.PRINTED));
    // With no bound to minimise, an auto step is a tuned one.
    boolean tuned = spec.step() instanceof Setting.Auto || spec.step() instanceof Setting.Tuned;
    return new SchemeAtPoint(
        loaded,
        label,
        value,
        Choices.of(spec).baseline(StudyFacts.of(loaded), averaging),
        tuned,
        scheme.networked() || spec.rounds() instanceof Setting.Auto
            ? List.of()
            : List.of("rounds has no effect, since " + scheme.id() + " does not use the links."));
  }

  /** About how many random numbers the entry draws, which its time is roughly proportional to. */
  double cost() {
    Problem problem = loaded.problem().orElseThrow().representative();
    double nodes = loaded.network().nodes();
    // A quadratic's batch mean is one draw, and naive DGD looks at one sample of a batch.
    double samples =
        problem instanceof Quadratic
            ? 0
            : schedule.scheme() == Scheme.NAIVE_DGD ? 1 : (double) schedule.batch();
    double learners = schedule.scheme().centralized() ? 1 : nodes;
    double updates = Math.floor((double) loaded.stream().samples() / (double) schedule.batch());
    return (nodes * samples + learners * problem.dimension()) * updates * loaded.study().trials();
  }

  /** The warning, if any, that the step found by search calls for. */
  Optional<String> warningAt(double step) {
    return tuned && !schedule.scheme().baseline()
        ? Stability.warning(RunFacts.of(StudyFacts.of(loaded), schedule.withStep(step)))
        : Optional.empty();
  }

  SchemeResult result(Run run, Summary summary) {
    Schedule used = run.schedule();
    return new SchemeResult(
        used.scheme().id(),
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
        sharpGap(run));
  }

  private @Nullable Double sharpGap(Run run) {
    if (run.schedule().scheme().baseline() || run.problems().redrawn()) {
      return null;
    }
    Bound bound = SharpGap.gap(RunFacts.of(StudyFacts.of(loaded), run.schedule()));
    return bound.applies() && Double.isFinite(bound.value().doubleValue())
        ? bound.value().doubleValue()
        : null;
  }
}
