package io.samd.verify.kit;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Both algorithms written apart from the built-in ones, with one fault or none. Like a user's, it
 * goes its own way: the last node queries first, each from its own stream, in two parts.
 */
final class PlainAlgorithm implements Algorithm.State {
  enum Fault {
    NONE,
    ROUND_SHORT,
    ROW_STOCHASTIC,
    SHARED_STREAM,
    BATCH_SUMMED,
    QUERY_AT_X,
    BETA_OFF_BY_ONE,
    STEP_NOT_SCALED,
    ITERATES_MIXED,
    NO_PROJECTION,
    LAST_ITERATE,
    SAMPLES_REUSED
  }

  private final Environment env;
  private final Fault fault;
  private final boolean accelerated;
  private final double[][] w;
  private final double[][] queries;
  private final double[][] outputs;
  private final RandomGenerator[] streams;
  private final long seed;
  private double[][] x;

  private PlainAlgorithm(Environment env, Fault fault) {
    this.env = env;
    this.fault = fault;
    accelerated = env.schedule().scheme() == Scheme.AD_SAMD;
    w =
        fault == Fault.ROW_STOCHASTIC
            ? equalAmongNeighbours(env.mixing().toArray())
            : env.mixing().toArray();
    x = env.startingPoints();
    queries = env.startingPoints();
    outputs = env.startingPoints();
    streams = new RandomGenerator[env.nodes()];
    seed = env.random().nextLong();
  }

  static Algorithm with(Fault fault) {
    return env -> new PlainAlgorithm(env, fault);
  }

  /** Rows sum to 1, and where degrees differ, columns do not. */
  static double[][] equalAmongNeighbours(double[][] w) {
    return Arrays.stream(w)
        .map(
            row -> {
              long neighbours = Arrays.stream(row).filter(weight -> weight > 0).count();
              return Arrays.stream(row)
                  .map(weight -> weight > 0 ? 1.0 / (double) neighbours : 0)
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  @Override
  public void step(long s) {
    if (s == 1 || fault == Fault.SAMPLES_REUSED) {
      SplittableRandom source = new SplittableRandom(seed);
      Arrays.setAll(
          streams, i -> fault == Fault.SHARED_STREAM ? new SplittableRandom(seed) : source.split());
    }
    double beta = accelerated ? (s + (fault == Fault.BETA_OFF_BY_ONE ? 2 : 1)) / 2.0 : 1;
    double[][] h = new double[x.length][];
    for (int i = x.length - 1; i >= 0; i--) {
      queries[i] = between(x[i], outputs[i], fault == Fault.QUERY_AT_X ? 1 : 1 / beta);
      h[i] = gradient(queries[i], streams[i]);
    }
    h = fault == Fault.ITERATES_MIXED ? h : mix(h);
    double step = env.schedule().step() * (fault == Fault.STEP_NOT_SCALED ? 1 : beta);
    for (int i = 0; i < x.length; i++) {
      if (fault == Fault.NO_PROJECTION) {
        Vectors.addScaled(x[i], -step, h[i]);
      } else {
        env.mirror().prox(x[i], step, h[i]);
      }
    }
    x = fault == Fault.ITERATES_MIXED ? mix(x) : x;
    boolean before = !accelerated && env.schedule().averaging() == Averaging.PRINTED;
    double weight = fault == Fault.LAST_ITERATE ? 1 : accelerated ? 1 / beta : 1.0 / s;
    for (int i = 0; i < x.length; i++) {
      outputs[i] = between(before ? queries[i] : x[i], outputs[i], weight);
    }
  }

  private double[] gradient(double[] at, RandomGenerator stream) {
    long batch = env.schedule().batch();
    double[] mean = new double[at.length];
    double[] part = new double[at.length];
    for (long size : new long[] {batch / 2, batch - batch / 2}) {
      if (size > 0) {
        env.oracle().sample(at, size, stream, part);
        Vectors.addScaled(
            mean, (double) size / (double) (fault == Fault.BATCH_SUMMED ? 1 : batch), part);
      }
    }
    return mean;
  }

  private double[][] mix(double[][] values) {
    double[][] mixed = values;
    for (long round = fault == Fault.ROUND_SHORT ? 1 : 0;
        round < env.schedule().rounds();
        round++) {
      double[][] next = env.zeros();
      for (int i = 0; i < w.length; i++) {
        for (int j = 0; j < w.length; j++) {
          Vectors.addScaled(next[i], w[i][j], mixed[j]);
        }
      }
      mixed = next;
    }
    return mixed;
  }

  private static double[] between(double[] first, double[] second, double weight) {
    double[] point = new double[first.length];
    Arrays.setAll(point, k -> weight * first[k] + (1 - weight) * second[k]);
    return point;
  }

  @Override
  public double[][] iterates() {
    return x;
  }

  @Override
  public double[][] queries() {
    return queries;
  }

  @Override
  public double[][] outputs() {
    return outputs;
  }
}
