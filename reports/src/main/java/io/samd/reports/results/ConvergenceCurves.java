package io.samd.reports.results;

import static io.samd.bounds.theory.Edition.PRINTED;
import static io.samd.bounds.theory.Edition.SHARP;
import static io.samd.bounds.theory.Quantity.GAP;
import static io.samd.bounds.theory.Quantity.SPREAD;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.sim.Moments;
import io.samd.core.sim.Summary;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
 */
@Internal
public record ConvergenceCurves(
    long trials, long diverged, Series gap, Series spread, @Nullable String statedGap) {
  private static final int POINTS = 40;

  /**
   * The gap or the spread, point by point.
   *
   * @param noSharp why the sharp bound is missing, as a clause
   * @param noPrinted why the printed bound is missing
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
   */
  @Internal
  public record Point(
      long samples,
      @Nullable Estimate observed,
      @Nullable Double exact,
      @Nullable String sharp,
      @Nullable String printed) {}

  /**
   * @param exact the expected gap by update, where it is known
   * @param redrawn whether each trial has its own problem, and so its own constants
   */
  static ConvergenceCurves of(
      RunFacts run, Summary summary, Map<Long, Double> exact, boolean redrawn) {
    Map<Long, Summary.Point> observed = new TreeMap<>();
    // A mean over the trials that survived would flatter the run.
    if (summary.diverged() == 0) {
      summary.curve().forEach(point -> observed.put(point.round(), point));
    }
    Set<Long> updates = new TreeSet<>(observed.isEmpty() ? exact.keySet() : observed.keySet());
    if (updates.isEmpty()) {
      updates.addAll(OverheadMap.logSpaced(run.updates(), POINTS));
    }
    List<Point> gaps = new ArrayList<>();
    List<Point> spreads = new ArrayList<>();
    for (long s : updates) {
      long samples = s * run.schedule().batch();
      RunFacts stopped =
          RunFacts.of(
              run.facts().withStream(run.facts().stream().withSamples(samples)), run.schedule());
      Summary.Point seen = observed.get(s);
      gaps.add(
          new Point(
              samples,
              seen == null ? null : Estimate.of(seen.gap()),
              exact.get(s),
              text(bound(stopped, SHARP, GAP, redrawn)),
              text(bound(stopped, PRINTED, GAP, redrawn))));
      spreads.add(
          new Point(
              samples,
              seen == null ? null : root(seen.spreadSquared()),
              null,
              text(bound(stopped, SHARP, SPREAD, redrawn)),
              text(bound(stopped, PRINTED, SPREAD, redrawn))));
    }
    return new ConvergenceCurves(
        summary.trials(),
        summary.diverged(),
        series(gaps, run, GAP, redrawn),
        series(spreads, run, SPREAD, redrawn),
        Theorems.paper(run.schedule().scheme())
            .filter(paper -> !redrawn && paper.atAnyStep(run).applies() && paper.atBestStep(run))
            .map(paper -> text(paper.statement(run)))
            .orElse(null));
  }

  private static Series series(
      List<Point> points, RunFacts run, Quantity quantity, boolean redrawn) {
    return new Series(
        points,
        failure(bound(run, SHARP, quantity, redrawn)),
        failure(bound(run, PRINTED, quantity, redrawn)));
  }

  private static Bound bound(RunFacts run, Edition edition, Quantity quantity, boolean redrawn) {
    if (redrawn) {
      return Bound.notApplicable("each trial draws its own problem, with its own constants");
    }
    if (quantity != GAP) {
      return Theorems.bound(run, edition, quantity);
    }
    // The paper's statement holds at one step alone, and so at one point of a curve.
    return edition == SHARP
        ? Theorems.known(run)
        : Theorems.paper(run.schedule().scheme())
            .map(paper -> paper.atAnyStep(run))
            .orElseGet(() -> Theorems.bound(run, edition, quantity));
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

  private static @Nullable String text(Bound bound) {
    return bound.applies() ? bound.value().toString() : null;
  }

  private static @Nullable String failure(Bound bound) {
    return bound.applies() ? null : bound.failure();
  }
}
