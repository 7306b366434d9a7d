package io.samd.reports.results;

import static io.samd.bounds.theory.Edition.PRINTED;
import static io.samd.bounds.theory.Edition.SHARP;
import static io.samd.bounds.theory.Quantity.GAP;
import static io.samd.bounds.theory.Quantity.MEAN_GAP;
import static io.samd.bounds.theory.Quantity.SPREAD;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.DataStream;
import io.samd.reports.results.ConvergenceCurves.Point;
import io.samd.reports.results.ConvergenceCurves.Series;
import io.samd.verify.experiment.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best registered bounds on a run, wherever it is stopped.
 *
 * @param obstacle why no theorem speaks of what is simulated, whatever its hypotheses say
 */
record BoundCurves(RunFacts run, @Nullable String obstacle) {
  /** The same run, stopped after so many updates. */
  BoundCurves after(long updates) {
    DataStream shorter = run.facts().stream().withSamples(updates * run.schedule().batch());
    return new BoundCurves(RunFacts.of(run.facts().withStream(shorter), run.schedule()), obstacle);
  }

  Point gap(@Nullable Estimate observed, @Nullable Double exact) {
    return new Point(
        samples(), observed, exact, text(SHARP, GAP), text(PRINTED, GAP), text(SHARP, MEAN_GAP));
  }

  Point spread(@Nullable Estimate observed) {
    return new Point(samples(), observed, null, text(SHARP, SPREAD), text(PRINTED, SPREAD), null);
  }

  Series series(List<Point> points, Quantity quantity) {
    return new Series(points, failure(SHARP, quantity), failure(PRINTED, quantity));
  }

  /** What the paper's theorem states, if this run has the one step at which it is stated. */
  @Nullable String statedGap() {
    return Theorems.paper(run.schedule().scheme())
        .filter(paper -> bound(PRINTED, GAP).applies() && paper.atBestStep(run))
        .map(paper -> paper.statement(run))
        .filter(Bound::applies)
        .map(stated -> stated.value().toString())
        .orElse(null);
  }

  private long samples() {
    return run.facts().stream().samples();
  }

  private Bound bound(Edition edition, Quantity quantity) {
    if (obstacle != null) {
      return Bound.notApplicable(obstacle);
    }
    if (quantity == SPREAD) {
      return Theorems.bound(run, edition, quantity);
    }
    // The paper's statement holds at one step alone, and so at one point of a curve.
    return edition == SHARP
        ? Theorems.known(run, quantity)
        : Theorems.paper(run.schedule().scheme())
            .map(paper -> paper.atAnyStep(run))
            .orElseGet(() -> Theorems.bound(run, edition, quantity));
  }

  private @Nullable String text(Edition edition, Quantity quantity) {
    Bound bound = bound(edition, quantity);
    return bound.applies() ? bound.value().toString() : null;
  }

  private @Nullable String failure(Edition edition, Quantity quantity) {
    Bound bound = bound(edition, quantity);
    return bound.applies() ? null : bound.failure();
  }
}
