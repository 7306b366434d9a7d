package io.samd.verify.tuning;

import io.samd.core.algorithm.Schedule;
import io.samd.core.sim.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Searches a quadratic's {@link Unconstrained} twin by exact gaps, which is quick, and keeps the
 * winner if a few trials show that the boundary does it no harm. If it does, the next scheme gets
 * its turn.
 */
final class BoundaryShortcut {
  private static final double HARMLESS = 1.05;

  /** A scheme this far behind the first winner may lose to that one with a shorter step. */
  private static final double CLOSE = 1.15;

  private BoundaryShortcut() {}

  static Optional<Choice> search(SearchSpace space, Simulator simulator, Allowance allowance) {
    GapMeter real = new GapMeter(space.testbed(), simulator, allowance, schedule -> true);
    GapMeter blind =
        new GapMeter(space.testbed().withoutBoundary(), simulator, allowance, schedule -> true);
    List<Schedule> starts = new ArrayList<>(space.starts());
    GapSearch first = null;
    double least = GapMeter.REJECTED;
    while (!starts.isEmpty()) {
      GapSearch search = new GapSearch(space, blind, allowance);
      first = first == null ? search : first;
      search.sweep(starts);
      Schedule winner = search.finish().orElse(null);
      if (winner == null || blind.gap(winner, 0) > CLOSE * least) {
        break;
      }
      least = Math.min(least, blind.gap(winner, 0));
      if (real.gap(winner, 1) <= HARMLESS * blind.gap(winner, 0)) {
        long trials = real.trialsRun() + blind.trialsRun();
        return Optional.of(
            new Choice(
                winner,
                first.bestOfEach(winner),
                blind.settingsTried(),
                trials,
                0,
                allowance.ranShort()));
      }
      // The final may move a winner to a protocol that has had its turn, so the whole scheme goes.
      starts.removeIf(start -> start.scheme() == winner.scheme());
    }
    return Optional.empty();
  }
}
