package io.samd.bounds.plan;

import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds the best batch. The bound is smooth in ln b but for the teeth that ⌊bρ⌋ and ⌊T/b⌋ cut into
 * it, and it may have two valleys. So this walks a geometric grid, tries the ends of the teeth
 * there, and narrows in on the best points.
 */
final class BatchSearch {
  private static final double SPACING = 1.25;
  private static final int[] POINTS_NARROWED = {3, 2, 1};
  private static final int CUTS = 4;

  /** With more rounds than this, a tooth is too narrow for its middle to differ from its start. */
  private static final long WIDE_TEETH = 50;

  private final DataStream stream;
  private final Scheme scheme;
  private final long least;
  private final LongFunction<Optional<Candidate>> attempt;
  private final Map<Long, Optional<Candidate>> tried = new TreeMap<>();
  private double lowestCovered = Double.POSITIVE_INFINITY;

  private BatchSearch(
      DataStream stream, Scheme scheme, long least, LongFunction<Optional<Candidate>> attempt) {
    this.stream = stream;
    this.scheme = scheme;
    this.least = least;
    this.attempt = attempt;
  }

  /**
   * The best attempt with a batch from {@code least} to T.
   *
   * @param floor a gap that no attempt beats with this batch or a larger one
   */
  static Optional<Candidate> best(
      DataStream stream,
      Scheme scheme,
      long least,
      LongFunction<Optional<Candidate>> attempt,
      LongToDoubleFunction floor) {
    BatchSearch search = new BatchSearch(stream, scheme, least, attempt);
    double batch = (double) least;
    search.visit(batch);
    while (batch < (double) stream.samples()
        && floor.applyAsDouble((long) batch) <= search.lowestCovered) {
      batch *= SPACING;
      search.visit(batch);
    }
    double spacing = SPACING;
    for (int points : POINTS_NARROWED) {
      search.narrow(points, spacing);
      spacing = Math.pow(spacing, 1.0 / CUTS);
    }
    return search.ranked().findFirst();
  }

  private Stream<Candidate> ranked() {
    return tried.values().stream().flatMap(Optional::stream).sorted(Candidate.BEST_FIRST);
  }

  /** Cuts up the grid on both sides of its best points. */
  private void narrow(int points, double spacing) {
    List<Long> centres = new ArrayList<>();
    for (Candidate candidate : ranked().toList()) {
      long batch = candidate.schedule().batch();
      // The two ends of one tooth count as one point, or they would crowd out a second valley.
      if (centres.size() < points
          && centres.stream()
              .allMatch(
                  other ->
                      Math.abs(Math.log((double) batch / (double) other))
                          > Math.log(spacing) / 2)) {
        centres.add(batch);
      }
    }
    for (long centre : centres) {
      for (int cut = 1 - CUTS; cut < CUTS; cut++) {
        visit((double) centre * Math.pow(spacing, (double) cut / CUTS));
      }
    }
  }

  private void visit(double near) {
    long batch = allowed(Math.round(near));
    long rounds = stream.mostRounds(scheme, batch);
    tryFull(stream.leastBatch(scheme, rounds));
    if (rounds < WIDE_TEETH) {
      tryFull(batch);
      tryFull(stream.leastBatch(scheme, rounds + 1));
    }
    tryFull(stream.samples() / (stream.samples() / batch + 1));
  }

  /** Tries the largest batch with as many updates as this one, which wastes the fewest samples. */
  private void tryFull(long batch) {
    tried
        .computeIfAbsent(stream.samples() / (stream.samples() / allowed(batch)), attempt::apply)
        .filter(candidate -> !candidate.unstable() && !candidate.uncovered())
        .ifPresent(candidate -> lowestCovered = Math.min(lowestCovered, candidate.gap()));
  }

  private long allowed(long batch) {
    return Math.max(least, Math.min(stream.samples(), batch));
  }
}
