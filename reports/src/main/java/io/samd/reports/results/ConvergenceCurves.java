package io.samd.reports.results;

import io.samd.bounds.theory.Quantity;
import io.samd.core.Internal;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Moments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Summary;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.HeldOutScores;
import io.samd.verify.experiment.SchemeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A run from its first update to its last: what was observed, and what the bounds allow.
 *
 * @param trials how many were simulated; 0 for a study with nothing to simulate
 * @param diverged how many of them blew up; if any did, nothing counts as observed
 * @param gap a mean over the nodes
 * @param spread the root of the mean square of the largest distance between two nodes' iterates
 * @param statedGap the theorem's own statement, where the step is the one at which it is claimed
 * @param gapError how far any gap may be from the truth because the optimum is not known exactly
 * @param score of the final models on the held-out rows, if the study has any
 */
@Internal
public record ConvergenceCurves(
    long trials,
    long diverged,
    Series gap,
    Series spread,
    @Nullable String statedGap,
    @Nullable NodeGaps nodes,
    @Nullable Double gapError,
    SchemeResult.@Nullable Score score) {
  private static final int POINTS = 40;

  /**
   * The gap or the spread, point by point.
   *
   * @param noSharp why samd's bound is missing, as a clause
   * @param noPrinted why the paper's bound is missing
   */
  @Internal
  public record Series(List<Point> points, @Nullable String noSharp, @Nullable String noPrinted) {
    public Series {
      if (points.isEmpty() || points.stream().anyMatch(point -> point.samples() < 1)) {
        throw new IllegalArgumentException("a course has at least one point, each after a sample");
      }
    }

    public Point last() {
      return points.get(points.size() - 1);
    }
  }

  /**
   * The state after so many samples at each node. Bounds are decimal strings, as they can pass
   * 10³⁰⁸.
   *
   * @param sharp samd's bound, which for the gap holds at every node
   * @param printed the paper's bound
   * @param sharpMean samd's bound on the mean of the nodes' gaps, which need not hold at any one
   *     node
   */
  @Internal
  public record Point(
      long samples,
      @Nullable Estimate observed,
      @Nullable Double exact,
      @Nullable String sharp,
      @Nullable String printed,
      @Nullable String sharpMean) {
    public boolean bounded() {
      return sharp != null || printed != null || sharpMean != null;
    }

    public Point withoutBounds() {
      return new Point(samples, observed, exact, null, null, null);
    }
  }

  /** The final gap: exact where that is known, and null if nothing ran or a trial diverged. */
  public @Nullable Estimate finalGap() {
    Point end = gap.last();
    Double exact = end.exact();
    return exact == null || end.observed() == null
        ? end.observed()
        : new Estimate(exact, 0, exact, exact);
  }

  /** The bounds alone, for a study with nothing to simulate. */
  static ConvergenceCurves of(BoundCurves bounds) {
    return of(bounds, Summary.EMPTY, Map.of(), null, null, null);
  }

  /** {@code names} are the nodes', in W's order. */
  static ConvergenceCurves of(BoundCurves bounds, Run run, Summary summary, List<String> names) {
    Optional<ExactMoments> exact = ExactMoments.of(run);
    double error = Math.max(summary.gapError(), exact.map(ExactMoments::gapError).orElse(0.0));
    return of(
        bounds,
        summary,
        exact.map(ExactMoments::curve).orElse(Map.of()),
        NodeGaps.of(summary, exact, names).orElse(null),
        error > 0 ? error : null,
        HeldOutScores.of(run.problems())
            .filter(rows -> summary.diverged() == 0)
            .map(
                rows ->
                    new SchemeResult.Score(
                        rows.measure().id(), Estimate.of(summary.measure()), rows.best()))
            .orElse(null));
  }

  private static ConvergenceCurves of(
      BoundCurves bounds,
      Summary summary,
      Map<Long, Double> exact,
      @Nullable NodeGaps nodes,
      @Nullable Double gapError,
      SchemeResult.@Nullable Score score) {
    Map<Long, Summary.Point> observed = new TreeMap<>();
    // A mean over the trials that survived would flatter the run.
    if (summary.diverged() == 0) {
      summary.curve().forEach(point -> observed.put(point.round(), point));
    }
    Set<Long> updates = new TreeSet<>(observed.isEmpty() ? exact.keySet() : observed.keySet());
    if (updates.isEmpty()) {
      updates.addAll(OverheadMap.logSpaced(bounds.run().updates(), POINTS));
    }
    List<Point> gaps = new ArrayList<>();
    List<Point> spreads = new ArrayList<>();
    for (long s : updates) {
      Summary.Point seen = observed.get(s);
      BoundCurves stopped = bounds.after(s);
      gaps.add(stopped.gap(seen == null ? null : Estimate.of(seen.gap()), exact.get(s)));
      spreads.add(stopped.spread(seen == null ? null : root(seen.spreadSquared())));
    }
    return new ConvergenceCurves(
        summary.trials(),
        summary.diverged(),
        bounds.series(gaps, Quantity.GAP),
        bounds.series(spreads, Quantity.SPREAD),
        bounds.statedGap(),
        nodes,
        gapError,
        score);
  }

  private static Estimate root(Moments squares) {
    Estimate square = Estimate.of(squares);
    double root = Math.sqrt(square.mean());
    return new Estimate(
        root,
        root == 0 ? 0 : square.standardError() / (2 * root),
        Math.sqrt(square.low()),
        Math.sqrt(square.high()));
  }
}
