package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.Run;
import io.samd.core.sim.Summary;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The study's run with the same settings and seeds, but nearer to the paper's ideal of the same
 * data at every node and links that never fail.
 *
 * @param sameData whether the data, which differ by node in the study, were made the same
 * @param exactLinks whether the links, which fail in the study, were kept from failing
 * @param gap at the end, as a mean over the nodes; null if a trial diverged
 * @param score on the held-out rows, if the study has any
 */
@Internal
public record IdealRun(
    boolean sameData, boolean exactLinks, @Nullable Estimate gap, @Nullable Estimate score) {
  /** One for each way in which the run departs from the ideal, and one for both together. */
  static List<IdealRun> all(Run run, Analyst.Trials trials) {
    Scheme scheme = run.schedule().scheme();
    boolean unequal =
        !run.problems().representative().nodeData().identical() && !scheme.centralized();
    boolean failing = run.linkFailure() > 0 && scheme.networked();
    List<IdealRun> ideals = new ArrayList<>();
    if (unequal) {
      ideals.add(of(run, true, false, trials));
    }
    if (failing) {
      ideals.add(of(run, false, true, trials));
    }
    if (unequal && failing) {
      ideals.add(of(run, true, true, trials));
    }
    return ideals;
  }

  private static IdealRun of(Run run, boolean sameData, boolean exactLinks, Analyst.Trials trials) {
    Run pooled = sameData ? run.withSameData() : run;
    Run ideal = exactLinks ? pooled.withLinkFailure(0) : pooled;
    Summary summary = trials.of("it without " + removed(sameData, exactLinks), ideal, false);
    return new IdealRun(
        sameData,
        exactLinks,
        summary.diverged() > 0 ? null : Estimate.of(summary.gap()),
        summary.diverged() > 0 || summary.measure().count() == 0
            ? null
            : Estimate.of(summary.measure()));
  }

  /** What this run lacks of the study, in words. */
  public String removed() {
    return removed(sameData, exactLinks);
  }

  private static String removed(boolean sameData, boolean exactLinks) {
    return sameData && exactLinks
        ? "unequal data and failing links"
        : sameData ? "unequal data" : "failing links";
  }
}
