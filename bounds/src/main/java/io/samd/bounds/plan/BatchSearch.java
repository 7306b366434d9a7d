package io.samd.bounds.plan;

import io.samd.core.algorithm.DataStream;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * Finds the best batch. The bound is smooth in ln b but for the teeth that ⌊bρ⌋ and ⌊T/b⌋ cut into
 * it, and it may have two valleys. So this walks a geometric grid, tries the ends of the teeth
 * there, and narrows in on the best points.
 */
final class BatchSearch {
  private static final double SPACING = 1.25;
  private static final int[] POINTS_NARROWED = {4, 2, 1};
  private static final int CUTS = 4;

  /** With more rounds than this, a tooth is too narrow for its middle to differ from its start. */
  private static final long WIDE_TEETH = 50;

  private final DataStream stream;
  private final long least;
  private final LongFunction<Optional<Candidate>> attempt;
  private final TreeMap<Long, Optional<Candidate>> tried = new TreeMap<>();

  private BatchSearch(DataStream stream, long least, LongFunction<Optional<Candidate>> attempt) {
    this.stream = stream;
    this.least = least;
    this.attempt = attempt;
  }

  /** The best attempt with a batch from {@code least} to T. */
  static Optional<Candidate> best(
      DataStream stream, long least, LongFunction<Optional<Candidate>> attempt) {
    BatchSearch search = new BatchSearch(stream, least, attempt);
    for (double batch = (double) least; batch < (double) stream.samples(); batch *= SPACING) {
      search.visit((long) batch);
    }
    search.visit(stream.samples());
    for (int points : POINTS_NARROWED) {
      search
          .ranked()
          .limit(points)
          .toList()
          .forEach(candidate -> search.narrow(candidate.schedule().batch()));
    }
    return search.ranked().findFirst();
  }

  private Stream<Candidate> ranked() {
    return tried.values().stream().flatMap(Optional::stream).sorted(Candidate.BEST_FIRST);
  }

  private void narrow(long batch) {
    long below = Objects.requireNonNullElse(tried.lowerKey(batch), batch);
    long above = Objects.requireNonNullElse(tried.higherKey(batch), batch);
    for (int cut = 1; cut < CUTS; cut++) {
      visit(batch - (batch - below) * cut / CUTS);
      visit(batch + (above - batch) * cut / CUTS);
    }
  }

  private void visit(long batch) {
    long rounds = stream.mostRounds(batch);
    tryFull(stream.leastBatch(rounds));
    if (rounds < WIDE_TEETH) {
      tryFull(batch);
      tryFull(stream.leastBatch(rounds + 1));
    }
    tryFull(stream.samples() / (stream.samples() / batch + 1));
  }

  /** Tries the largest batch with as many updates as this one, which wastes the fewest samples. */
  private void tryFull(long batch) {
    long allowed = Math.max(least, Math.min(stream.samples(), batch));
    tried.computeIfAbsent(stream.samples() / (stream.samples() / allowed), attempt::apply);
  }
}
