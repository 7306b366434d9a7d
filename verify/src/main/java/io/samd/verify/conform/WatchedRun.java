package io.samd.verify.conform;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Sequence;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One trial of an implementation, with a record of what it asks and gives in each update. */
final class WatchedRun {
  /** An update, or else why nothing can be made of it. */
  record Seen(@Nullable Update update, @Nullable Difference fault) {}

  private final Trial trial;

  private @Nullable SampleLedger ledger;
  private int nodes;
  private long completed;

  WatchedRun(
      Run run, Algorithm implementation, long index, boolean sameGradients, StreamWatch streams) {
    Algorithm watched =
        env -> {
          nodes = env.nodes();
          ledger = new SampleLedger(env, run.seed() + index, sameGradients, streams);
          return implementation.start(ledger.watched());
        };
    trial = Trial.start(run.withAlgorithm(watched), index);
  }

  Seen next() {
    trial.advance();
    completed++;
    Algorithm.State state = trial.state();
    for (Sequence sequence : Sequence.values()) {
      Difference misshapen = misshapen(Difference.quantity(sequence), sequence.of(state));
      if (misshapen != null) {
        return new Seen(null, misshapen);
      }
    }
    SampleLedger.Account account =
        Objects.requireNonNull(ledger).settle(completed, state.queries());
    if (account.fault() != null) {
      return new Seen(null, account.fault());
    }
    return new Seen(
        new Update(
            account.queries(),
            account.gradients(),
            Update.copy(state.iterates()),
            Update.copy(state.outputs())),
        null);
  }

  /** Where the implementation says that it last asked. */
  double[][] reportedQueries() {
    return trial.state().queries();
  }

  /** See {@link SampleLedger}. */
  double[] impulse() {
    return Objects.requireNonNull(ledger).impulse();
  }

  private @Nullable Difference misshapen(String quantity, double[][] points) {
    int dimension = trial.problem().dimension();
    for (int i = 0; i < Math.max(nodes, points.length); i++) {
      int due = i < nodes ? dimension : 0;
      double[] given = i < points.length ? points[i] : new double[0];
      if (given.length != due) {
        return Difference.of(
            completed,
            i,
            quantity,
            new double[0],
            given,
            "the " + quantity + " should have " + due + " coordinates but has " + given.length);
      }
    }
    return null;
  }
}
