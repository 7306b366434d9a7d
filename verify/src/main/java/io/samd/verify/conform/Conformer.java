package io.samd.verify.conform;

import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.sim.Run;
import io.samd.verify.program.Program;
import java.util.List;

/** Runs one check of an implementation, on generated cases or on one study. */
@Internal
public final class Conformer {
  /** What can be asked of an implementation. */
  @Internal
  public enum Check {
    FEASIBLE,
    STEPS,
    WHOLE_RUN,
    SAMPLES
  }

  private final RunComparison comparison;
  private final Check check;

  public Conformer(Algorithm implementation, double tolerance, Check check) {
    this.comparison = new RunComparison(implementation, tolerance);
    this.check = check;
  }

  /** {@code effort} multiplies the number of cases. */
  public Conformance onGeneratedCases(CaseSpace space, long seed, int effort, Progress progress) {
    return new CaseSearch(space, this::judge, seed, effort, progress).run(comparison.tolerance());
  }

  /** On the run's first trial, at its real size. */
  public Conformance on(Run run) {
    try {
      return Conformance.ofOneRun("study", judge(run), null, List.of());
    } catch (Program.Skipped skip) {
      return new Conformance(
          false,
          run.schedule().scheme().id(),
          comparison.tolerance(),
          0,
          1,
          0,
          "nothing",
          List.of(new Conformance.Group("study", 0, 1, false, null)),
          List.of(new Conformance.Skip(skip.reason(), 1)),
          null,
          null,
          null,
          null,
          List.of());
    }
  }

  private RunComparison.Result judge(Run run) {
    return switch (check) {
      case FEASIBLE -> comparison.feasible(run);
      case STEPS -> comparison.withoutDisagreement(run);
      case WHOLE_RUN -> comparison.whole(run);
      case SAMPLES -> comparison.samples(run);
    };
  }
}
