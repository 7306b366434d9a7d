package io.samd.verify.conform;

import java.util.Optional;
import java.util.function.Function;

/** The simplest failing case that has been met, and the ways to try for a simpler one. */
final class Shrinker {
  /** Shrinking is bounded by work and not by time, so that its result depends on the seed alone. */
  private static final long MOST_UPDATES = 25_000;

  private final Function<ConformanceCase, Optional<Difference>> judge;
  private ConformanceCase simplest;
  private Difference difference;
  private long spent;

  Shrinker(
      ConformanceCase found,
      Difference difference,
      Function<ConformanceCase, Optional<Difference>> judge) {
    this.simplest = found;
    this.difference = difference;
    this.judge = judge;
  }

  ConformanceCase simplest() {
    return simplest;
  }

  Difference difference() {
    return difference;
  }

  /** Keeps the candidate if it fails too. */
  boolean offer(ConformanceCase candidate) {
    if (spent > MOST_UPDATES) {
      return false;
    }
    spent += candidate.size(Size.UPDATES);
    Optional<Difference> found = judge.apply(candidate);
    if (found.isPresent()) {
      simplest = candidate;
      difference = found.get();
    }
    return found.isPresent();
  }

  void shrinkShape() {
    for (Geometry geometry : simplest.space().geometries()) {
      if (geometry == simplest.geometry() || offer(simplest.with(geometry))) {
        break;
      }
    }
    for (Size size : Size.values()) {
      bisect(size);
    }
  }

  private void bisect(Size size) {
    int passes = size.least - 1;
    if (size == Size.UPDATES
        && difference.update() < simplest.size(size)
        && offer(simplest.with(size, (int) difference.update()))) {
      return;
    }
    for (int tried = size.least;
        tried < simplest.size(size);
        tried = (passes + simplest.size(size) + 1) / 2) {
      // A case may be unable to be that small, as the simplex cannot have one coordinate.
      ConformanceCase candidate = simplest.with(size, tried);
      if (candidate.size(size) != tried || !offer(candidate)) {
        passes = tried;
      }
    }
  }
}
