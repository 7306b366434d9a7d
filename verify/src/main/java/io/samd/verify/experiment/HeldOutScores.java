package io.samd.verify.experiment;

import io.samd.core.Internal;
import io.samd.core.data.DataProblem;
import io.samd.core.data.HeldOut;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.Run;
import java.util.Optional;

/** Scores a run's models on the rows that its study holds out. */
@Internal
public final class HeldOutScores {
  private HeldOutScores() {}

  /** Empty unless the study has {@code test:}. */
  public static Optional<HeldOut> of(ProblemSource problems) {
    return problems.representative() instanceof DataProblem data
        ? data.heldOut()
        : Optional.empty();
  }

  /** The same run, whose summaries hold the score if there is one. */
  public static Run measured(Run run) {
    return of(run.problems()).map(rows -> run.withMeasure(rows::score)).orElse(run);
  }
}
