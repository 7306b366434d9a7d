package io.samd.verify.tuning;

import io.samd.core.Internal;
import io.samd.core.geometry.Domain;
import io.samd.core.problem.ProblemSource;
import io.samd.core.problem.Quadratic;
import io.samd.core.study.LoadedStudy;
import java.util.Arrays;
import java.util.Optional;

/**
 * A quadratic without its ball or box. A run that may touch the boundary has no exact gap, but this
 * twin of it does, and trials of the two differ only once the boundary is touched.
 */
@Internal
public final class Unconstrained {
  private Unconstrained() {}

  /** Empty unless the twin has exact moments, and the same optimum. */
  public static Optional<LoadedStudy> of(LoadedStudy loaded) {
    boolean twin =
        loaded.problem().map(ProblemSource::representative).orElse(null)
                instanceof Quadratic problem
            && loaded.euclidean()
            && loaded.bounded()
            && loaded.linkFailure() == 0
            && problem.l1() == 0
            && !(problem.mirror().domain() instanceof Domain.Simplex)
            && Arrays.equals(problem.minimizer(), problem.optimum());
    return twin
        ? Optional.of(LoadedStudy.of(loaded.study().with("problem.domain", "unbounded"), loaded))
        : Optional.empty();
  }
}
