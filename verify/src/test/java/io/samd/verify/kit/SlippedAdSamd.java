package io.samd.verify.kit;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** AD-SAMD with one of the slips that come from tuning or tidying code which once was right. */
final class SlippedAdSamd implements Algorithm.State {
  enum Slip {
    NONE,
    SINGLE_PRECISION,
    SEEDS_OF_32_BITS,
    MOMENTUM_RESTARTS_EVERY_50,
    ZEROED_PAST_THE_FOURTH,
    NAN_AT_ZERO_GRADIENT,
    CONSENSUS_IN_PLACE,
    CONSENSUS_STOPS_WHEN_NEARLY_STILL,
    SMALL_WEIGHTS_DROPPED,
    POWER_BY_SQUARING_ROUNDS_DOWN,
    GRADIENTS_CLIPPED,
    GRADIENT_ONE_UPDATE_STALE,
    NODES_SHARE_ONE_AGGREGATE_ROW,
    SEED_IS_NODE_PLUS_UPDATE,
    BATCH_IN_CHUNKS_DROPS_THE_REST,
    STEP_CAPPED_AT_100,
    AGGREGATE_PROJECTED_NOT_X,
    TINY_VALUES_FLUSHED,
    CONSENSUS_STOPS_WHEN_ALL_CLOSE,
    FREEZES_WHEN_NEARLY_STILL
  }

  private final Environment env;
  private final Slip slip;
  private final double[][] x;
  private final double[][] middle;
  private final double[][] aggregate;
  private final double[][] w;
  private final long seed;
  private final SplittableRandom[] streams;
  private double[][] stale;

  private SlippedAdSamd(Environment env, Slip slip) {
    this.env = env;
    this.slip = slip;
    x = env.startingPoints();
    middle = env.startingPoints();
    aggregate = env.startingPoints();
    stale = env.zeros();
    w = env.mixing().toArray();
    seed = env.random().nextLong();
    streams = new SplittableRandom[x.length];
    Arrays.setAll(
        streams,
        i ->
            new SplittableRandom(
                slip == Slip.SEEDS_OF_32_BITS ? env.random().nextInt() : env.random().nextLong()));
    if (slip == Slip.NODES_SHARE_ONE_AGGREGATE_ROW) {
      Arrays.fill(aggregate, aggregate[0]);
    }
    for (double[] row : w) {
      Arrays.setAll(
          row, j -> slip == Slip.SMALL_WEIGHTS_DROPPED && row[j] < 0.01 ? 0 : stored(row[j]));
    }
  }

  static Algorithm with(Slip slip) {
    return env -> new SlippedAdSamd(env, slip);
  }

  @Override
  public void step(long s) {
    double beta = ((slip == Slip.MOMENTUM_RESTARTS_EVERY_50 ? (s - 1) % 50 + 1 : s) + 1) / 2.0;
    blend(middle, 1 / beta);
    double[][] h = new double[x.length][];
    Arrays.setAll(h, i -> gradient(i, s));
    if (slip == Slip.GRADIENT_ONE_UPDATE_STALE) {
      double[][] fresh = h;
      h = s == 1 ? Arrays.stream(h).map(double[]::clone).toArray(double[][]::new) : stale;
      stale = fresh;
    }
    h = mix(h);
    double step = stored(beta * env.schedule().step());
    for (int i = 0; i < x.length; i++) {
      double[] point = x[i];
      if (slip == Slip.FREEZES_WHEN_NEARLY_STILL && step * Norm.MAX.of(h[i]) < 1e-10) {
        continue;
      }
      if (slip == Slip.AGGREGATE_PROJECTED_NOT_X && env.mirror().norm().equals(Norm.EUCLIDEAN)) {
        Vectors.addScaled(point, -step, h[i]);
      } else {
        env.mirror()
            .prox(point, slip == Slip.STEP_CAPPED_AT_100 ? Math.min(step, 100) : step, h[i]);
      }
      Arrays.setAll(
          point,
          k ->
              slip == Slip.TINY_VALUES_FLUSHED && Math.abs(point[k]) < 1e-10
                  ? 0
                  : stored(point[k]));
    }
    blend(aggregate, 1 / beta);
    if (slip == Slip.AGGREGATE_PROJECTED_NOT_X) {
      Arrays.stream(aggregate).forEach(env.mirror().domain()::project);
    }
  }

  private double[] gradient(int node, long s) {
    long batch = env.schedule().batch();
    double[] g = new double[x[node].length];
    env.oracle()
        .sample(
            middle[node],
            slip == Slip.BATCH_IN_CHUNKS_DROPS_THE_REST && batch > 256 ? batch / 256 * 256 : batch,
            slip == Slip.SEED_IS_NODE_PLUS_UPDATE
                ? new SplittableRandom(seed + node + s)
                : streams[node],
            g);
    double length = Norm.EUCLIDEAN.of(g);
    if (slip == Slip.GRADIENTS_CLIPPED && length > 1e4) {
      Vectors.scale(g, 1e4 / length);
    }
    Arrays.setAll(
        g,
        k ->
            slip == Slip.NAN_AT_ZERO_GRADIENT
                ? g[k] / length * length
                : slip == Slip.ZEROED_PAST_THE_FOURTH && k >= 4 ? 0 : stored(g[k]));
    return g;
  }

  private double[][] mix(double[][] values) {
    long rounds = env.schedule().rounds();
    double[][] now = values;
    for (long left =
            slip == Slip.POWER_BY_SQUARING_ROUNDS_DOWN ? Long.highestOneBit(rounds) : rounds;
        left > 0;
        left--) {
      double[][] next = slip == Slip.CONSENSUS_IN_PLACE ? now : now.clone();
      double moved = 0;
      for (int i = 0; i < w.length; i++) {
        double[] sum = new double[now[i].length];
        for (int j = 0; j < w.length; j++) {
          for (int k = 0; w[i][j] != 0 && k < sum.length; k++) {
            sum[k] = stored(sum[k] + w[i][j] * now[j][k]);
          }
        }
        moved = Math.max(moved, Norm.MAX.distance(sum, now[i]));
        next[i] = sum;
      }
      if (slip == Slip.CONSENSUS_STOPS_WHEN_ALL_CLOSE && moved < 1e-6 * Norm.MAX.of(next[0])) {
        return next;
      }
      now = next;
      if (slip == Slip.CONSENSUS_STOPS_WHEN_NEARLY_STILL && moved < 1e-8) {
        break;
      }
    }
    return now;
  }

  private void blend(double[][] into, double share) {
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < x[i].length; k++) {
        into[i][k] = stored(stored(share) * x[i][k] + stored(1 - share) * aggregate[i][k]);
      }
    }
  }

  private double stored(double value) {
    return slip == Slip.SINGLE_PRECISION ? (double) (float) value : value;
  }

  @Override
  public double[][] iterates() {
    return x;
  }

  @Override
  public double[][] queries() {
    return middle;
  }

  @Override
  public double[][] outputs() {
    return aggregate;
  }
}
