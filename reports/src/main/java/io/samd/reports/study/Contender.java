package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.page.SchemeTable;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run that a report sets beside others.
 *
 * @param name its part in the report, such as "A node alone"
 * @param description its scheme and settings
 * @param gap null if it diverged
 * @param tried what the search recorded of it, if it did
 */
record Contender(
    String name,
    String description,
    @Nullable Estimate gap,
    @Nullable Estimate score,
    List<TriedRun.Point> curve,
    @Nullable TriedRun tried) {

  /** A smaller gain than this is not worth a change. */
  private static final double WORTHWHILE = 1.05;

  static Contender of(String name, TriedRun run) {
    return new Contender(name, run.description(), run.gap(), run.score(), run.curve(), run);
  }

  static Contender of(String name, SchemeResult result) {
    return new Contender(
        name,
        result.label()
            + " with b = "
            + Numbers.count(result.batch())
            + (result.rounds() == 0 ? "" : ", r = " + SchemeTable.rounds(result))
            + " and γ = "
            + SchemeTable.step(result),
        result.gap(),
        result.score() == null ? null : result.score().value(),
        List.of(),
        null);
  }

  /** The reported run, whose gap and score are those of the study's own trials. */
  static Contender reported(
      String name,
      String description,
      ConvergenceCurves course,
      List<TriedRun.Point> curve,
      @Nullable TriedRun tried) {
    Estimate gap = course.finalGap();
    return gap == null
        ? new Contender(name, description, null, null, List.of(), null)
        : new Contender(
            name,
            description,
            gap,
            course.score() == null ? null : course.score().value(),
            curve,
            tried);
  }

  /** Whether its gap is below the other's by more than chance, and by enough to matter. */
  boolean beats(Contender other) {
    Estimate theirs = other.gap();
    return isWellBelow(other)
        && (theirs == null || Objects.requireNonNull(gap).high() < theirs.low());
  }

  /** The same by the means alone. */
  boolean isWellBelow(Contender other) {
    Estimate theirs = other.gap();
    return gap != null && (theirs == null || WORTHWHILE * gap.mean() < theirs.mean());
  }
}
