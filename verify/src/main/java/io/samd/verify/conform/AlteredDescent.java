package io.samd.verify.conform;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Environment;
import io.samd.core.geometry.Vectors;
import java.util.function.LongToDoubleFunction;

/** Mirror descent as D-SAMD and AD-SAMD do it, but with one of the slips that people make. */
final class AlteredDescent implements Algorithm.State {
  enum Slip {
    NONE,
    ITERATES_MIXED,
    BOTH_MIXED,
    STEP_NOT_SCALED,
    QUERY_AT_X,
    LAST_ITERATE,
    AGGREGATE_OF_OLD_X
  }

  private final Environment env;
  private final Slip slip;
  private final LongToDoubleFunction betas;
  private final boolean averages;
  private final double[][] x;
  private final double[][] queries;
  private final double[][] outputs;

  private AlteredDescent(Environment env, Slip slip, LongToDoubleFunction betas) {
    this.env = env;
    this.slip = slip;
    this.betas = betas;
    averages = env.schedule().scheme().definition().averages();
    x = env.startingPoints();
    queries = env.startingPoints();
    outputs = env.startingPoints();
  }

  static Algorithm with(Slip slip) {
    return env -> new AlteredDescent(env, slip, env.schedule().scheme().definition()::stepFactor);
  }

  static Algorithm withBeta(LongToDoubleFunction betas) {
    return env -> new AlteredDescent(env, Slip.NONE, betas);
  }

  @Override
  public void step(long s) {
    double beta = betas.applyAsDouble(s);
    double[][] before = Update.copy(x);
    double[][] h = env.zeros();
    for (int i = 0; i < x.length; i++) {
      Vectors.blend(queries[i], slip == Slip.QUERY_AT_X ? 1 : 1 / beta, x[i], outputs[i]);
    }
    env.sample(queries, h);
    if (slip != Slip.ITERATES_MIXED) {
      env.mix(h);
    }
    double step = env.schedule().stepAt(s) * (slip == Slip.STEP_NOT_SCALED ? 1 : beta);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], step, h[i]);
    }
    if (slip == Slip.ITERATES_MIXED || slip == Slip.BOTH_MIXED) {
      env.mix(x);
    }
    boolean ofOld =
        averages
            ? env.schedule().averaging() == Averaging.PRINTED
            : slip == Slip.AGGREGATE_OF_OLD_X;
    double weight = slip == Slip.LAST_ITERATE ? 1 : averages ? 1 / (double) s : 1 / beta;
    for (int i = 0; i < x.length; i++) {
      Vectors.blend(
          outputs[i], weight, ofOld && slip != Slip.LAST_ITERATE ? before[i] : x[i], outputs[i]);
    }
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
