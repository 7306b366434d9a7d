package io.samd.core.sim;

import io.samd.core.Futures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs tasks on this machine's threads, holding only a few finished summaries at a time. */
record LocalThreads(int count) implements TrialRunner {
  private static final int AHEAD_PER_THREAD = 8;

  @Override
  public void run(List<Task> tasks, Consumer<Summary> inOrder) {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            count,
            work -> {
              Thread thread = new Thread(work, "samd-trials");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<List<Summary>>> pending = new ArrayDeque<>();
      for (int next = 0; next < tasks.size() || !pending.isEmpty(); ) {
        while (next < tasks.size() && pending.size() < count * AHEAD_PER_THREAD) {
          List<Task> group = nextGroup(tasks.subList(next, tasks.size()));
          pending.add(pool.submit(() -> Task.execute(group)));
          next += group.size();
        }
        Futures.await(pending.remove()).forEach(inOrder);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** The first tasks that can run in lockstep, but no more than one thread's share of them all. */
  private List<Task> nextGroup(List<Task> waiting) {
    Task head = waiting.get(0);
    int width = Lockstep.width(head.run());
    int share = (waiting.size() + count - 1) / count;
    int size = 1;
    while (size < share
        && waiting.get(size).follows(waiting.get(size - 1))
        && waiting.get(size).end() - head.first() <= width) {
      size++;
    }
    return waiting.subList(0, size);
  }
}
