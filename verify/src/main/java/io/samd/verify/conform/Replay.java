package io.samd.verify.conform;

import io.samd.core.Numbers;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Norm;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A reference that is fed another run's gradients, and compared with it after every update.
 *
 * <p>While every iterate is seen, the reference goes on from the last that it accepted. Otherwise
 * rounding errors would pile up, in exact diffusion as the square of the run's length.
 */
final class Replay {
  /** The allowance grows by the tolerance in this many updates, as a running mean's error does. */
  private static final double UPDATES_TO_DOUBLE = 100;

  private final Schedule schedule;
  private final double tolerance;
  private final boolean entropy;
  private final Algorithm.State reference;
  private double[][] gradients = {};
  private long completed;
  private double scale;
  private double largestShare;
  private boolean overflowed;
  private boolean following = true;
  private long hiddenSteps;

  /** Against the run's built-in scheme. */
  Replay(Run run, double tolerance) {
    this(run, Algorithm.of(run.schedule().scheme()), tolerance);
  }

  Replay(Run run, Algorithm algorithm, double tolerance) {
    this.schedule = run.schedule();
    this.tolerance = tolerance;
    entropy = run.problems().representative().mirror().norm().equals(Norm.ONE);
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
    double step = schedule.stepAt(completed) * largest(gradients);
    scale =
        Math.max(
            Math.max(scale, step),
            Math.max(largest(reference.queries()), largest(reference.iterates())));
    overflowed = !Double.isFinite(scale);
    if (overflowed) {
      return Optional.empty();
    }
    double stride = step * schedule.scheme().definition().stepFactor(completed);
    double allowed = allowance(tolerance, scale, completed);
    double ofIterates =
        following ? tolerance * Math.max(scale, stride) : Math.max(allowed, tolerance * stride);
    hiddenSteps += stride > 0 && stride <= ofIterates ? 1 : 0;
    Optional<Difference> difference =
        compareQueries(seen.queries())
            .or(
                () ->
                    compare(Difference.ITERATE, reference.iterates(), seen.iterates(), ofIterates))
            .or(() -> compare(Difference.OUTPUT, reference.outputs(), seen.outputs(), allowed));
    following &= Arrays.stream(seen.iterates()).allMatch(point -> point.length > 0);
    if (following) {
      follow(seen.iterates());
    }
    return difference;
  }

  /** With those of the last update. */
  Optional<Difference> compareQueries(double[][] queries) {
    return overflowed
        ? Optional.empty()
        : compare(
            Difference.QUERY, reference.queries(), queries, allowance(tolerance, scale, completed));
  }

  private void follow(double[][] iterates) {
    double[][] own = reference.iterates();
    for (int i = 0; i < own.length; i++) {
      for (int k = 0; k < own[i].length; k++) {
        // A share that was rounded to 0 or below has no logarithm.
        own[i][k] = entropy && iterates[i][k] <= 0 ? own[i][k] : iterates[i][k];
      }
    }
  }

  /** What a run without a difference may still hide, a line each. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (overflowed) {
      caveats.add(
          "the reference itself overflows in update "
              + Numbers.count(completed)
              + ", so nothing from there on was judged");
    }
    if (2 * hiddenSteps > completed) {
      caveats.add(
          "in %s of %s updates the whole step is smaller than the tolerance allows for rounding, so a wrong step there would not show"
              .formatted(Numbers.count(hiddenSteps), Numbers.count(completed)));
    }
    return caveats;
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

  private Optional<Difference> compare(
      String quantity, double[][] expected, double[][] actual, double allowed) {
    int first = -1;
    int wrong = 0;
    for (int i = 0; i < expected.length; i++) {
      double apart = 0;
      for (int k = 0; k < actual[i].length; k++) {
        apart = Math.max(apart, Difference.apart(expected[i][k], actual[i][k]));
      }
      largestShare = Math.max(largestShare, apart == 0 ? 0 : apart / allowed);
      if (apart > allowed && wrong++ == 0) {
        first = i;
      }
    }
    return first < 0
        ? Optional.empty()
        : Optional.of(
            Difference.ofPoints(
                completed, first, quantity, expected[first], actual[first], allowed, wrong - 1));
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
