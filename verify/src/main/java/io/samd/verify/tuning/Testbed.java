package io.samd.verify.tuning;

import io.samd.core.InputException;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a search runs its candidates on.
 *
 * @param unconstrained the problem's {@link Unconstrained} twin, if it has one
 */
record Testbed(
    ProblemSource problems,
    @Nullable ProblemSource unconstrained,
    Links links,
    DataStream stream,
    long seed) {
  static Testbed of(LoadedStudy loaded) {
    if (loaded.problem().isEmpty() || loaded.network().mixing().isEmpty()) {
      throw new InputException(
          loaded.study().where("algorithm")
              + ": minimize: gap runs the study, so it needs a problem and a network with its links; without them use minimize: bound");
    }
    Run any = loaded.run(SearchSpace.ALONE);
    return new Testbed(
        any.problems(),
        Unconstrained.of(loaded).flatMap(LoadedStudy::problem).orElse(null),
        new Links(any.mixing(), loaded.network().linkFailure()),
        any.stream(),
        any.seed());
  }

  Testbed withoutBoundary() {
    return new Testbed(
        Objects.requireNonNullElse(unconstrained, problems), null, links, stream, seed);
  }

  Testbed withSamples(long samples) {
    return new Testbed(problems, unconstrained, links, stream.withSamples(samples), seed);
  }

  Run run(Schedule schedule) {
    return Run.of(problems, links, stream, schedule, seed);
  }

  Optional<Run> unconstrainedRun(Schedule schedule) {
    return Optional.ofNullable(unconstrained)
        .map(free -> Run.of(free, links, stream, schedule, seed));
  }
}
