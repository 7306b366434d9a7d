package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The trials of a run from {@code first} up to, but without, {@code end}: the unit that is handed
 * out.
 */
@Internal
public record Task(Run run, long first, long end, boolean curves) implements Serializable {
  private static final int CURVE_POINTS = 32;

  /** Past this, the nodes' own gaps would swell every saved or shipped summary. */
  private static final int MOST_LISTED_NODES = 10_000;

  /** The rounds at which a curve is recorded: evenly spaced on a logarithmic axis, from 1 to S. */
  static long[] checkpoints(long updates) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToLong(k -> Math.round(Math.pow((double) updates, (double) k / CURVE_POINTS)))
        .distinct()
        .toArray();
  }

  public Summary execute() {
    return execute(List.of(this)).get(0);
  }

  /** Each task's summary, where each {@link #follows} the one before. They may run in lockstep. */
  public static List<Summary> execute(List<Task> tasks) {
    Task head = tasks.get(0);
    long last = tasks.get(tasks.size() - 1).end;
    int width = Lockstep.width(head.run);
    Deque<Summary> observed = new ArrayDeque<>();
    List<Summary> summaries = new ArrayList<>();
    for (Task task : tasks) {
      Summary summary = Summary.EMPTY;
      for (long index = task.first; index < task.end; index++) {
        if (observed.isEmpty()) {
          int count = (int) Math.min(width, last - index);
          observed.addAll(head.observe(Lockstep.start(head.run, index, count)));
        }
        summary = summary.merge(observed.remove());
      }
      summaries.add(summary);
    }
    return summaries;
  }

  /** Whether this goes on where the other ends, in the same run. */
  @SuppressWarnings("ReferenceEquality")
  public boolean follows(Task before) {
    return run == before.run && first == before.end && curves == before.curves;
  }

  private List<Summary> observe(List<Trial> trials) {
    List<Observer> observers = trials.stream().map(Observer::new).toList();
    for (long round : curves ? checkpoints(run.updates()) : new long[] {run.updates()}) {
      observers.forEach(observer -> observer.lookAt(round, this));
    }
    return observers.stream().map(Observer::summary).toList();
  }

  /** What has been seen of one trial. */
  private static final class Observer {
    private final Trial trial;
    private final List<Summary.Point> curve = new ArrayList<>();
    private double[] gaps = {};
    private Moments measured = Moments.NONE;

    Observer(Trial trial) {
      this.trial = trial;
    }

    void lookAt(long round, Task task) {
      Measure measure = task.run.measure();
      gaps = trial.advanceTo(round).gaps();
      measured = measure == null ? Moments.NONE : mean(trial.atOutputs(measure));
      if (task.curves) {
        double spread = trial.spread();
        curve.add(
            new Summary.Point(
                round, mean(gaps), Moments.of(spread), Moments.of(spread * spread), measured));
      }
    }

    Summary summary() {
      Moments gap = mean(gaps);
      if (trial.diverged(gap.mean())) {
        return Summary.ONE_DIVERGED;
      }
      List<Moments> nodeGaps =
          gaps.length > MOST_LISTED_NODES
              ? List.of()
              : Arrays.stream(gaps).mapToObj(Moments::of).toList();
      return new Summary(1, 0, gap, nodeGaps, measured, trial.gapError(), curve);
    }
  }

  private static Moments mean(double[] overNodes) {
    return Moments.of(Arrays.stream(overNodes).average().orElseThrow());
  }
}
