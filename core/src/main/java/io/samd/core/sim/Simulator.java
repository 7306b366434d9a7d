package io.samd.core.sim;

import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Runs many trials and merges them.
 *
 * <p>Trials are cut into blocks by their number alone and the blocks are merged in order. So the
 * result is the same to the last bit on any runner, and after a resumption.
 */
@Internal
public final class Simulator {
  private static final int MOST_BLOCKS = 1024;

  private final TrialRunner runner;

  public Simulator(TrialRunner runner) {
    this.runner = runner;
  }

  public static Simulator onThreads(int threads) {
    return new Simulator(TrialRunner.threads(threads));
  }

  /** The final gap alone. */
  public Summary run(Run run, long trials) {
    return resume(run, trials, false, Summary.EMPTY, sofar -> {});
  }

  /**
   * Goes on from a summary that {@code listener} heard in an earlier call with the same arguments.
   * With {@code curves} it records the gap and the spread all along the run.
   */
  public Summary resume(
      Run run, long trials, boolean curves, Summary done, Consumer<Summary> listener) {
    long block = (trials + MOST_BLOCKS - 1) / MOST_BLOCKS;
    List<Task> tasks = new ArrayList<>();
    for (long first = done.trials(); first < trials; first += block) {
      tasks.add(new Task(run, first, Math.min(trials, first + block), curves));
    }
    AtomicReference<Summary> total = new AtomicReference<>(done);
    if (!tasks.isEmpty()) {
      runner.run(
          tasks, summary -> listener.accept(total.accumulateAndGet(summary, Summary::merge)));
    }
    return Objects.requireNonNull(total.get());
  }

  /**
   * Each run on the same few trials, at negative indices, which no reported trial has. Those trials
   * are numbered from 0 too, and {@code first} says where to begin among them.
   */
  public List<Summary> heldOut(List<Run> runs, int first, int trials) {
    List<Task> tasks =
        runs.stream()
            .flatMap(
                run ->
                    LongStream.range(-(long) first - trials, -first)
                        .mapToObj(index -> new Task(run, index, index + 1, false)))
            .toList();
    List<Summary> each = new ArrayList<>();
    runner.run(tasks, each::add);
    return IntStream.range(0, runs.size())
        .mapToObj(
            k ->
                each.subList(k * trials, (k + 1) * trials).stream()
                    .reduce(Summary.EMPTY, Summary::merge))
        .toList();
  }
}
