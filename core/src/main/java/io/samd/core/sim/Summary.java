package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What some trials came to.
 *
 * @param trials how many ran
 * @param diverged how many of them blew up; those are in none of the moments
 * @param gap the final gap, as a mean over the nodes
 * @param curve the course of the run, if it was asked for
 */
@Internal
public record Summary(long trials, long diverged, Moments gap, List<Point> curve)
    implements Serializable {
  public static final Summary EMPTY = new Summary(0, 0, Moments.NONE, List.of());

  /** The state after {@code round} mini-batch rounds, so the spread is a_s at s = round + 1. */
  public record Point(long round, Moments gap, Moments spread, Moments spreadSquared)
      implements Serializable {
    Point merge(Point other) {
      return new Point(
          round,
          gap.merge(other.gap),
          spread.merge(other.spread),
          spreadSquared.merge(other.spreadSquared));
    }
  }

  Summary merge(Summary later) {
    List<Point> merged =
        curve.isEmpty()
            ? later.curve
            : later.curve.isEmpty()
                ? curve
                : IntStream.range(0, curve.size())
                    .mapToObj(k -> curve.get(k).merge(later.curve.get(k)))
                    .toList();
    return new Summary(
        trials + later.trials, diverged + later.diverged, gap.merge(later.gap), merged);
  }
}
