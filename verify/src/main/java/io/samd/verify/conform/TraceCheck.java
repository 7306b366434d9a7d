package io.samd.verify.conform;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Vectors;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Judges the log of a real run, by replaying its gradients. */
@Internal
public final class TraceCheck {
  private TraceCheck() {}

  /**
   * Replays the table under the schedule.
   *
   * @param constantsKnown whether the study's constants describe the logged data, so that a bound
   *     can be set beside the spread
   */
  public static Conformance of(
      TraceTable table,
      LoadedStudy loaded,
      Schedule schedule,
      double tolerance,
      boolean constantsKnown) {
    Run run = loaded.run(schedule);
    requireReplayable(table, run);
    Trace trace =
        TraceAssembly.of(table, schedule.scheme().centralized() ? 1 : run.mixing().size());
    if (trace.updates() > run.updates()) {
      throw new InputException(
          "%s has %s updates, but the study's stream has samples for %s"
              .formatted(
                  table.name(), Numbers.count(trace.updates()), Numbers.count(run.updates())));
    }
    RunComparison.Result result = replay(trace, run, RunComparison.requireTolerance(tolerance));
    Difference difference = result.difference();
    if (difference != null) {
      table.requireNotCutOffAt(difference);
    } else if (result.updates() > 0 && !dependsOnGradients(trace, run, tolerance)) {
      throw new InputException(
          table.name()
              + " would also pass with its gradients reversed, so it shows nothing; log the iterates, or more updates");
    }
    List<String> notes = new ArrayList<>(table.notes());
    if (trace.updates() < run.updates()) {
      notes.add(
          "the log ends after update "
              + Numbers.count(trace.updates())
              + ", and the study has "
              + Numbers.count(run.updates()));
    }
    return Conformance.ofOneRun(
        "trace", result, LoggedSpread.of(trace, loaded, run, constantsKnown).orElse(null), notes);
  }

  private static void requireReplayable(TraceTable table, Run run) {
    int dimension = run.problems().representative().dimension();
    if (dimension != table.dimension()) {
      throw new InputException(
          "%s has %s coordinates, and the study's problem has %s. Remove any column that is no coordinate; for a log of other data, give the problem only its domain and mirror"
              .formatted(table.name(), table.dimension(), dimension));
    }
    if (run.linkFailure() > 0 && run.schedule().scheme().networked()) {
      throw new InputException(
          "a trace does not say which links failed, so a study with network.link-failure cannot be replayed");
    }
  }

  private static RunComparison.Result replay(Trace trace, Run run, double tolerance) {
    Replay replay = new Replay(run, tolerance);
    Recording recording = new Recording(run, tolerance);
    for (int s = 1; s <= trace.updates(); s++) {
      Update update = trace.update(s);
      Optional<Difference> broken = notFinite(s, update.gradients());
      if (broken.isPresent()) {
        return new RunComparison.Result(broken.get(), s, recording);
      }
      recording.add(update);
      Optional<Difference> difference = replay.next(update);
      if (difference.isPresent()) {
        for (int more = s + 1;
            more <= Math.min(trace.updates(), s + Recording.UPDATES_PAST);
            more++) {
          recording.add(trace.update(more));
        }
        return new RunComparison.Result(difference.get(), s, recording);
      }
      if (replay.overflowed()) {
        return new RunComparison.Result(null, s - 1, recording, replay.caveats());
      }
    }
    return new RunComparison.Result(null, trace.updates(), recording, replay.caveats());
  }

  /** The first query, and the first output of the printed average, are only the start. */
  private static boolean dependsOnGradients(Trace trace, Run run, double tolerance) {
    Replay replay = new Replay(run, tolerance);
    for (int s = 1; s <= trace.updates() && !replay.overflowed(); s++) {
      Update logged = trace.update(s);
      double[][] reversed = Update.copy(logged.gradients());
      Arrays.stream(reversed).forEach(gradient -> Vectors.scale(gradient, -1));
      if (replay
          .next(new Update(logged.queries(), reversed, logged.iterates(), logged.outputs()))
          .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Difference> notFinite(int update, double[][] gradients) {
    for (int i = 0; i < gradients.length; i++) {
      for (double value : gradients[i]) {
        if (!Double.isFinite(value)) {
          String what = "the gradient " + Difference.show(gradients[i]) + " holds " + value;
          return Optional.of(
              Difference.of(update, i, Difference.GRADIENT, new double[0], gradients[i], what));
        }
      }
    }
    return Optional.empty();
  }
}
