package io.samd.core.sim;

import io.samd.core.Futures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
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
      Deque<Future<Summary>> pending = new ArrayDeque<>();
      for (Iterator<Task> waiting = tasks.iterator(); waiting.hasNext() || !pending.isEmpty(); ) {
        while (waiting.hasNext() && pending.size() < count * AHEAD_PER_THREAD) {
          pending.add(pool.submit(waiting.next()::execute));
        }
        inOrder.accept(Futures.await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
