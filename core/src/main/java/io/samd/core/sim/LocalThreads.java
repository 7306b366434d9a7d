package io.samd.core.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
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
        inOrder.accept(await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Summary await(Future<Summary> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the simulation was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    }
  }
}
