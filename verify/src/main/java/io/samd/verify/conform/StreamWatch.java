package io.samd.verify.conform;

import io.samd.core.geometry.Norm;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices samples that are used twice, on any problem. It is shown one number from the random
 * stream of each call to the oracle, and two calls with the same number would draw the same
 * samples.
 */
final class StreamWatch {
  // Even with each call seeded from only 32 bits, chance gives that many repeats among that many
  // calls less than once in 10¹⁰ runs.
  private static final int MOST_KEPT = 10_000;
  private static final int REPEATS_TO_CONVICT = 5;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Call(long trial, long update, double[] point) {}

  private final Map<Long, Call> calls = new HashMap<>();
  private long trial;
  private int seen;
  private int repeats;
  private @Nullable Call original;
  private @Nullable Call repeat;

  /** Later calls belong to another trial, which must have other samples. */
  void nextTrial() {
    trial++;
  }

  void saw(long number, long update, double[] point) {
    if (seen++ >= MOST_KEPT) {
      return;
    }
    Call call = new Call(trial, update, point.clone());
    Call earlier = calls.putIfAbsent(number, call);
    if (earlier != null && repeats++ == 0) {
      original = earlier;
      repeat = call;
    }
  }

  /** The update of the first repeated call, or 0. */
  long firstRepeat() {
    return repeat == null ? 0 : repeat.update;
  }

  /** The node whose query lies nearest to the first repeated call. */
  int nodeOfFirstRepeat(double[][] queries) {
    double[] point = repeat == null ? queries[0] : repeat.point;
    return IntStream.range(0, queries.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Norm.MAX.distance(queries[i], point)))
        .orElseThrow();
  }

  Optional<Difference> reuse(int node) {
    if (repeats < REPEATS_TO_CONVICT || original == null || repeat == null) {
      return Optional.empty();
    }
    String source =
        original.trial != repeat.trial
            ? "another trial; take the randomness from Environment.random()"
            : original.update == repeat.update
                ? "an earlier call in the same update; nodes, and parts of a batch, each need their own"
                : "update " + original.update + "; a stream must go on, and never start over";
    return Optional.of(
        Difference.of(
            repeat.update,
            node,
            Difference.SAMPLES,
            new double[0],
            new double[0],
            "the oracle was given a random stream that repeats the samples of " + source));
  }
}
