package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * What some trials came to.
 *
 * @param trials how many ran
 * @param diverged how many of them blew up; those are in none of the moments
 * @param gap the final gap, as a mean over the nodes
 * @param nodeGaps each node's final gap; empty past 10,000 nodes
 * @param measure the run's {@link Measure} at the end, as a mean over the nodes, if it has one
 * @param gapError the most by which any node's final gap may be off, through ψ*'s error and
 *     rounding
 * @param curve the course of the run, if it was asked for
 */
@Internal
public record Summary(
    long trials,
    long diverged,
    Moments gap,
    List<Moments> nodeGaps,
    Moments measure,
    double gapError,
    List<Point> curve)
    implements Serializable {
  public static final Summary EMPTY =
      new Summary(0, 0, Moments.NONE, List.of(), Moments.NONE, 0, List.of());

  static final Summary ONE_DIVERGED =
      new Summary(1, 1, Moments.NONE, List.of(), Moments.NONE, 0, List.of());

  /** The state after {@code round} mini-batch rounds, so the spread is a_s at s = round + 1. */
  public record Point(
      long round, Moments gap, Moments spread, Moments spreadSquared, Moments measure)
      implements Serializable {
    Point merge(Point other) {
      return new Point(
          round,
          gap.merge(other.gap),
          spread.merge(other.spread),
          spreadSquared.merge(other.spreadSquared),
          measure.merge(other.measure));
    }
  }

  /** These trials together with later ones of the same run. */
  public Summary merge(Summary later) {
    return new Summary(
        trials + later.trials,
        diverged + later.diverged,
        gap.merge(later.gap),
        pairwise(nodeGaps, later.nodeGaps, Moments::merge),
        measure.merge(later.measure),
        Math.max(gapError, later.gapError),
        pairwise(curve, later.curve, Point::merge));
  }

  private static <T> List<T> pairwise(List<T> first, List<T> second, BinaryOperator<T> merge) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    return IntStream.range(0, first.size())
        .mapToObj(k -> merge.apply(first.get(k), second.get(k)))
        .toList();
  }
}
