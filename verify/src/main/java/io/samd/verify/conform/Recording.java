package io.samd.verify.conform;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.geometry.Norm;
import io.samd.core.sim.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The start of a run, kept so that other algorithms can be tried on it. */
final class Recording {
  private static final long MOST_NUMBERS = 4_000_000;

  /** Updates kept past a difference, since many faults look alike in the first that they spoil. */
  static final int UPDATES_PAST = 8;

  private static final int FIRST_FEW = 5;
  private static final double LAST_DIGITS = 1e-13;
  private static final double FAR = 0.01;

  private final Run run;
  private final double tolerance;
  private final List<Update> updates = new ArrayList<>();
  private double[] impulse = {};

  Recording(Run run, double tolerance) {
    this.run = run;
    this.tolerance = tolerance;
  }

  Run run() {
    return run;
  }

  double tolerance() {
    return tolerance;
  }

  /** Keeps the update, unless the recording is full. */
  void add(Update update) {
    long numbers = 4L * update.gradients().length * update.gradients()[0].length;
    if (updates.size() < 2 || numbers * updates.size() < MOST_NUMBERS) {
      updates.add(update);
    }
  }

  int length() {
    return updates.size();
  }

  /**
   * Some node's first gradient was this much more than is recorded, and which node is not known.
   */
  void setImpulse(double[] added) {
    impulse = added;
  }

  /** The first update, with the impulse at the node where it best explains what followed. */
  Update firstAsRunBy(Algorithm algorithm) {
    Update first = updates.get(0);
    if (impulse.length == 0) {
      return first;
    }
    int nodes = first.gradients().length;
    Update best = first;
    double least = Double.NaN;
    // Most implementations start with the first node or the last.
    for (int node :
        IntStream.concat(IntStream.of(0, nodes - 1), IntStream.range(1, nodes - 1)).toArray()) {
      double[][] gradients = first.gradients().clone();
      gradients[node] = gradients[node].clone();
      for (int k = 0; k < impulse.length; k++) {
        gradients[node][k] += impulse[k];
      }
      Update reading = first.withGradients(gradients);
      double apart = distance(algorithm, reading);
      if (Double.isNaN(least) || apart < least) {
        best = reading;
        least = apart;
      }
      if (least < RunComparison.TOLERANCE / 1000) {
        break;
      }
    }
    return best;
  }

  /** Relative to the size of the points. */
  private double distance(Algorithm algorithm, Update reading) {
    double generous = 1e6;
    Replay replay = new Replay(run, algorithm, generous);
    replay.next(reading);
    return replay.largestShare() * generous;
  }

  /** Whether this algorithm, on the same gradients, gives all that was recorded. */
  boolean reproducedBy(Algorithm algorithm) {
    return reproducedBy(algorithm, tolerance);
  }

  boolean reproducedBy(Algorithm algorithm, double within) {
    return reproducedBy(algorithm, within, updates.size());
  }

  /** Whether the first few updates are right to the last digits, which rules out low precision. */
  boolean startsExactly(Algorithm algorithm) {
    return updates.size() > FIRST_FEW && reproducedBy(algorithm, LAST_DIGITS, FIRST_FEW);
  }

  /** Whether the first queries are known, and are not x(1). */
  boolean startsElsewhere() {
    double[] start = run.problems().representative().mirror().start();
    return Arrays.stream(updates.get(0).queries())
        .anyMatch(
            query ->
                query.length > 0 && Norm.MAX.distance(query, start) > FAR * Norm.MAX.of(start));
  }

  private boolean reproducedBy(Algorithm algorithm, double within, int length) {
    if (updates.isEmpty()) {
      return false;
    }
    Replay replay = new Replay(run, algorithm, within);
    for (int s = 0; s < length; s++) {
      if (replay.next(s == 0 ? firstAsRunBy(algorithm) : updates.get(s)).isPresent()
          || replay.overflowed()) {
        return false;
      }
    }
    return true;
  }
}
