package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.core.network.NetworkSummary;
import io.samd.verify.Finding;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's program, run with a study's settings. It has no bound and no exact gap.
 *
 * @param name the command that starts it
 * @param curve its gap and its held-out score against time
 * @param comparison the program, then the study's own algorithm and its {@code compare} list
 * @param expected the best of the built-in schemes, one machine and a node alone
 * @param noSearch why that is missing
 */
@Internal
public record ProgramAnalysis(
    String name,
    NetworkSummary network,
    @Nullable NetworkDrawing drawing,
    ConvergenceCurves course,
    List<TriedRun.Point> curve,
    SimulationResult comparison,
    @Nullable ExpectedPlan expected,
    @Nullable String noSearch,
    List<Finding> findings) {
  public static final String LABEL = "Your program";

  public ProgramAnalysis {
    if (comparison.results().isEmpty()) {
      throw new IllegalArgumentException("the comparison lacks the program");
    }
  }
}
