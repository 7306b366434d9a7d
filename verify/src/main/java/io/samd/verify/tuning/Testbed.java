package io.samd.verify.tuning;

import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Domain;
import io.samd.core.problem.ProblemSource;
import io.samd.core.problem.Quadratic;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a search runs its candidates on.
 *
 * @param unconstrained the same problem without its domain, where that has exact moments and the
 *     same optimum
 */
record Testbed(
    ProblemSource problems,
    @Nullable ProblemSource unconstrained,
    Links links,
    DataStream stream,
    long seed) {
  static Testbed of(LoadedStudy loaded) {
    Run any = loaded.run(SearchSpace.ALONE);
    return new Testbed(
        any.problems(),
        unconstrained(loaded, any.problems()),
        new Links(any.mixing(), loaded.network().linkFailure()),
        any.stream(),
        any.seed());
  }

  private static @Nullable ProblemSource unconstrained(LoadedStudy loaded, ProblemSource problems) {
    if (problems.representative() instanceof Quadratic quadratic
        && loaded.euclidean()
        && loaded.bounded()
        && !(quadratic.mirror().domain() instanceof Domain.Simplex)
        && Arrays.equals(quadratic.minimizer(), quadratic.optimum())) {
      return LoadedStudy.of(loaded.study().with("problem.domain", "unbounded"), loaded)
          .problem()
          .orElseThrow();
    }
    return null;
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
