package io.samd.verify.conform;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Sequence;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an implementation must do on one run. Nothing here is statistical, and nothing depends on
 * the order in which it queries the oracle or draws its random numbers.
 *
 * @param tolerance what rounding may do, as a share of the largest point or step so far
 */
@Internal
public record RunComparison(Algorithm implementation, double tolerance) {
  public static final double TOLERANCE = 1e-9;

  private static final double LEAST_TOLERANCE = 1e-14;
  private static final double MOST_TOLERANCE = 0.05;
  private static final int UPDATES_OF_SHORT_TRIAL = 5;

  /**
   * What one run showed.
   *
   * @param updates how many were judged; fewer than the run has if the reference overflowed
   */
  record Result(
      @Nullable Difference difference, long updates, Recording recording, List<String> caveats) {
    Result(@Nullable Difference difference, long updates, Recording recording) {
      this(difference, updates, recording, List.of());
    }
  }

  public RunComparison {
    requireTolerance(tolerance);
  }

  public static double requireTolerance(double tolerance) {
    if (!(tolerance >= LEAST_TOLERANCE && tolerance <= MOST_TOLERANCE)) {
      throw new InputException(
          "the tolerance must be from %s to %s, not %s; 1e-4 suits single precision"
              .formatted(
                  Numbers.brief(LEAST_TOLERANCE),
                  Numbers.brief(MOST_TOLERANCE),
                  Numbers.brief(tolerance)));
    }
    return tolerance;
  }

  /** Every query, iterate and output is the reference's, on the same gradients. */
  Result whole(Run run) {
    return compare(run, false);
  }

  /** The same where all nodes get the same noise, so that consensus has nothing to do. */
  Result withoutDisagreement(Run run) {
    return compare(run, true);
  }

  private Result compare(Run run, boolean sameGradients) {
    WatchedRun watched = new WatchedRun(run, implementation, 0, sameGradients, new StreamWatch());
    Recording recording = new Recording(run, tolerance);
    Replay replay = new Replay(run, tolerance);
    for (long s = 1; s <= run.updates(); s++) {
      WatchedRun.Seen seen = watched.next();
      Update update = seen.update();
      if (update == null) {
        return new Result(seen.fault(), s, new Recording(run, tolerance));
      }
      recording.add(update);
      if (s == 1) {
        recording.setImpulse(watched.impulse());
        update = recording.firstAsRunBy(Algorithm.of(run.schedule().scheme()));
      }
      Optional<Difference> difference =
          replay.next(update).or(() -> replay.compareQueries(watched.reportedQueries()));
      if (difference.isPresent()) {
        recordMore(watched, recording, Math.min(Recording.UPDATES_PAST, run.updates() - s));
        return new Result(difference.get(), s, recording);
      }
      if (replay.overflowed()) {
        return new Result(null, s - 1, recording, replay.caveats());
      }
    }
    return new Result(null, run.updates(), recording, replay.caveats());
  }

  private static void recordMore(WatchedRun watched, Recording recording, long updates) {
    try {
      for (long more = 0; more < updates; more++) {
        Update update = watched.next().update();
        if (update == null) {
          return;
        }
        recording.add(update);
      }
    } catch (InputException afterTheDifference) {
      // A wrong program may well overflow next. The difference came first, and says more.
    }
  }

  /**
   * Each node draws one batch in each update, and no sample serves twice, in this trial or another.
   */
  Result samples(Run run) {
    Result first = samplesOnOneSeed(run);
    // Right code that seeds its streams from few bits gives two of them the same seed now and then.
    return first.difference() == null
            || samplesOnOneSeed(run.withSeed(~run.seed())).difference() != null
        ? first
        : new Result(null, first.updates(), first.recording());
  }

  private Result samplesOnOneSeed(Run run) {
    StreamWatch streams = new StreamWatch();
    Recording none = new Recording(run, tolerance);
    int repeatingNode = -1;
    for (int index = 0; index < 2; index++, streams.nextTrial()) {
      WatchedRun watched = new WatchedRun(run, implementation, index, false, streams);
      long updates = index == 0 ? Math.min(run.updates(), UPDATES_OF_SHORT_TRIAL) : run.updates();
      for (long s = 1; s <= updates; s++) {
        WatchedRun.Seen seen = watched.next();
        Update update = seen.update();
        if (update == null) {
          return new Result(seen.fault(), s, none);
        }
        if (repeatingNode < 0 && streams.firstRepeat() == s) {
          repeatingNode = streams.nodeOfFirstRepeat(update.queries());
        }
        Optional<Difference> reuse = streams.reuse(Math.max(0, repeatingNode));
        if (reuse.isPresent()) {
          return new Result(reuse.get(), s, none);
        }
      }
    }
    return new Result(null, run.updates(), none);
  }

  /** Every query, iterate and output lies in X. Where X is unbounded, nothing is judged. */
  Result feasible(Run run) {
    MirrorMap mirror = run.problems().representative().mirror();
    Domain domain = mirror.domain();
    Recording none = new Recording(run, tolerance);
    if (!domain.bounded()) {
      return new Result(null, 0, none);
    }
    double diameter = domain.diameter(Norm.MAX, mirror.dimension());
    Trial trial = Trial.start(run.withAlgorithm(implementation), 0);
    for (long s = 1; trial.advance(); s++) {
      double allowed =
          Replay.allowance(tolerance, Math.max(diameter, Norm.MAX.of(mirror.start())), s);
      for (Sequence sequence : Sequence.values()) {
        double[][] points = sequence.of(trial.state());
        for (int i = 0; i < points.length; i++) {
          double[] projected = points[i].clone();
          domain.project(projected);
          if (!(Norm.MAX.distance(points[i], projected) <= allowed)) {
            String quantity = Difference.quantity(sequence);
            String what = "the " + quantity + " " + Difference.show(points[i]) + " lies outside X";
            return new Result(Difference.of(s, i, quantity, projected, points[i], what), s, none);
          }
        }
      }
    }
    return new Result(null, run.updates(), none);
  }
}
