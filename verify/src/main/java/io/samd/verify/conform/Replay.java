package io.samd.verify.conform;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import java.util.Optional;

/**
 * A reference that is fed another run's gradients, and compared with it after every update.
 *
 * <p>Once an iterate has been accepted, the reference goes on from it. Otherwise rounding errors
 * would pile up, in exact diffusion as the square of the run's length.
 */
final class Replay {
  /** The allowance grows by the tolerance in this many updates, as a running mean's error does. */
  private static final double UPDATES_TO_DOUBLE = 100;

  private final Schedule schedule;
  private final double tolerance;
  private final Algorithm.State reference;
  private double[][] gradients = {};
  private long completed;
  private double scale;
  private double largestShare;
  private boolean overflowed;

  /** Against the run's built-in scheme. */
  Replay(Run run, double tolerance) {
    this(run, Algorithm.of(run.schedule().scheme()), tolerance);
  }

  Replay(Run run, Algorithm algorithm, double tolerance) {
    this.schedule = run.schedule();
    this.tolerance = tolerance;
    reference = Trial.start(run.withAlgorithm(env -> algorithm.start(fed(env))), 0).state();
  }

  private Environment fed(Environment env) {
    return env.withSampler(
        env.oracle(),
        (at, into) -> {
          for (int i = 0; i < into.length; i++) {
            System.arraycopy(gradients[i], 0, into[i], 0, into[i].length);
          }
        });
  }

  /** Takes the next update. After a difference, the replay is of no further use. */
  Optional<Difference> next(Update seen) {
    gradients = seen.gradients();
    reference.step(++completed);
    scale = Math.max(scale, schedule.stepAt(completed) * largest(gradients));
    scale = Math.max(scale, Math.max(largest(reference.queries()), largest(reference.iterates())));
    overflowed = !Double.isFinite(scale);
    if (overflowed) {
      return Optional.empty();
    }
    Optional<Difference> difference =
        compare(Difference.QUERY, reference.queries(), seen.queries())
            .or(() -> compare(Difference.ITERATE, reference.iterates(), seen.iterates()))
            .or(() -> compare(Difference.OUTPUT, reference.outputs(), seen.outputs()));
    double[][] own = reference.iterates();
    for (int i = 0; i < own.length && difference.isEmpty(); i++) {
      System.arraycopy(seen.iterates()[i], 0, own[i], 0, seen.iterates()[i].length);
    }
    return difference;
  }

  /** Whether the reference itself has left the range of a double, so that nothing can be judged. */
  boolean overflowed() {
    return overflowed;
  }

  /** The largest distance so far, as a share of what was allowed. */
  double largestShare() {
    return largestShare;
  }

  static double allowance(double tolerance, double scale, long update) {
    return tolerance * scale * (1 + (double) update / UPDATES_TO_DOUBLE);
  }

  private Optional<Difference> compare(String quantity, double[][] expected, double[][] actual) {
    double allowed = allowance(tolerance, scale, completed);
    for (int i = 0; i < expected.length; i++) {
      double apart = 0;
      for (int k = 0; k < actual[i].length; k++) {
        apart = Math.max(apart, Difference.apart(expected[i][k], actual[i][k]));
      }
      largestShare = Math.max(largestShare, apart == 0 ? 0 : apart / allowed);
      if (apart > allowed) {
        return Optional.of(
            Difference.ofPoints(completed, i, quantity, expected[i], actual[i], allowed));
      }
    }
    return Optional.empty();
  }

  private static double largest(double[][] values) {
    double largest = 0;
    for (double[] row : values) {
      for (double value : row) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return largest;
  }
}
