package io.samd.verify.advice;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Goal;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.tuning.GapMinimizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Settings that come with one of samd's bounds, and keep whatever the study fixes. */
final class GuaranteedRuns {
  private final LoadedStudy loaded;
  private final AlgorithmSpec spec;
  private final StudyFacts facts;
  private final GapMinimizer minimizer;

  GuaranteedRuns(LoadedStudy loaded, GapMinimizer minimizer) {
    this.loaded = loaded;
    this.spec = loaded.study().algorithm();
    this.facts = StudyFacts.of(loaded);
    this.minimizer = minimizer;
  }

  /** The plan with the least bound that applies: on every node, or failing that on their mean. */
  Optional<Schedule> leastBound() {
    return covered(spec).or(() -> covered(spec.withMinimize(Goal.MEAN_BOUND)));
  }

  private Optional<Schedule> covered(AlgorithmSpec seeking) {
    return planned(seeking)
        .filter(
            schedule -> {
              RunFacts run = RunFacts.of(facts, schedule);
              return Theorems.covered(run, Theorems.judged(run, Quantity.MEAN_GAP));
            });
  }

  /**
   * The least real error among settings whose overhead, by the bound that {@code goal} seeks, is
   * within the limit. The search starts from the plans with the least bound, which are within the
   * limit if any settings are.
   */
  Optional<Schedule> within(double limit, Goal goal, Schedule leastGap) {
    Quantity judged = Quantity.soughtBy(goal);
    Predicate<Schedule> within =
        schedule -> {
          Bound overhead = Overhead.of(RunFacts.of(facts, schedule), judged);
          return overhead.applies() && overhead.value().doubleValue() <= limit;
        };
    if (within.test(leastGap)) {
      return Optional.of(leastGap);
    }
    AlgorithmSpec seeking =
        spec.withMinimize(goal)
            .withAveraging(Objects.requireNonNullElse(spec.averaging(), Averaging.POST_STEP));
    List<Schedule> starts = new ArrayList<>();
    for (Scheme scheme : Theorems.schemes(judged)) {
      for (Protocol protocol : Protocol.values()) {
        boolean open =
            (spec.scheme() == null || spec.scheme() == scheme)
                && (spec.consensus() == null || spec.consensus() == protocol);
        if (open) {
          planned(seeking.withScheme(scheme).withConsensus(protocol))
              .filter(within)
              .ifPresent(starts::add);
        }
      }
    }
    return starts.isEmpty()
        ? Optional.empty()
        : minimizer.bestNear(spec, starts, within).or(() -> Optional.of(starts.get(0)));
  }

  private Optional<Schedule> planned(AlgorithmSpec fixed) {
    try {
      return Optional.of(AlgorithmResolver.resolve(loaded, fixed).schedule());
    } catch (InputException e) {
      // Links too slow for a single round leave only learning alone, which has no such plan.
      return Optional.empty();
    }
  }
}
