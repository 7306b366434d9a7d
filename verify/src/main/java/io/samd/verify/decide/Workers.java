package io.samd.verify.decide;

import io.samd.core.Futures;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Threads that compute numbered results, which come back in order whoever computed them. */
@Internal
public final class Workers implements AutoCloseable {
  public static final Workers CALLER = new Workers(1);

  private final int threads;
  private final @Nullable ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool =
        threads == 1
            ? null
            : Executors.newFixedThreadPool(
                threads,
                work -> {
                  Thread thread = new Thread(work, "samd-verify");
                  thread.setDaemon(true);
                  return thread;
                });
  }

  public <T> List<T> map(int count, IntFunction<T> work) {
    if (pool == null) {
      return IntStream.range(0, count).mapToObj(work).toList();
    }
    List<Future<T>> pending = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int index = k;
      pending.add(pool.submit(() -> work.apply(index)));
    }
    return pending.stream().map(Futures::await).toList();
  }

  /**
   * The same function for a caller that counts up from 0, computed a block ahead and never at
   * {@code end} or past it.
   */
  public <T> LongFunction<T> ahead(long end, LongFunction<T> work) {
    if (pool == null) {
      return work;
    }
    Map<Long, T> block = new HashMap<>();
    return index -> {
      if (!block.containsKey(index)) {
        block.clear();
        List<T> results =
            map(
                (int) Math.min(Math.max(Budget.LEAST_TRIALS, threads), end - index),
                k -> work.apply(index + k));
        for (int k = 0; k < results.size(); k++) {
          block.put(index + k, results.get(k));
        }
      }
      return Objects.requireNonNull(block.get(index));
    };
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
