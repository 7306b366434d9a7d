package io.samd.core.algorithm;

import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * r rounds of averaging with W, carried out in the cheapest of the ways that agree up to rounding.
 * The choice depends on the run alone, never on the machine, so results repeat exactly.
 */
final class PlainRounds implements Consensus {
  private static final long serialVersionUID = 1L;

  /** W^r takes 32 MB at this size, shared by all threads. */
  static final int MOST_DENSE_NODES = 2000;

  /** A dense multiply-add runs in vector registers, and takes about this share of a sparse one. */
  static final double DENSE_COST = 0.3;

  /** Disagreement below this factor is lost in rounding. */
  static final double NEGLIGIBLE = 1e-18;

  private static final int MOST_PAIRED = 4;

  enum Method {
    SPARSE_ROUNDS,
    DENSE_POWER,
    MEAN,
    FAILING_ROUNDS
  }

  private final Links links;
  private final long rounds;
  private final Method method;
  private transient @Nullable DensePower power;

  PlainRounds(Links links, long rounds, Method method) {
    this.links = links;
    this.rounds = rounds;
    this.method = method;
  }

  static PlainRounds of(Links links, long rounds, double uses) {
    if (rounds == 0) {
      return new PlainRounds(links, 0, Method.SPARSE_ROUNDS);
    }
    if (links.failure() == 0) {
      return new PlainRounds(links, rounds, cheapest(links.mixing(), rounds, uses));
    }
    boolean agreed =
        rounds >= 20
            && Math.pow(links.mixing().effectiveLambda2(links.failure()), (double) rounds)
                < NEGLIGIBLE;
    return new PlainRounds(links, rounds, agreed ? Method.MEAN : Method.FAILING_ROUNDS);
  }

  static double gain(double eigenvalue, long rounds, double lo, double hi) {
    return Math.pow(eigenvalue, (double) rounds);
  }

  static Method cheapest(MixingMatrix mixing, long rounds, double uses) {
    // λ₂ can cost more than a short run, and below 20 rounds it hardly ever decides.
    if (mixing.isUniform()
        || (rounds >= 20 && Math.pow(mixing.lambda2(), (double) rounds) < NEGLIGIBLE)) {
      return Method.MEAN;
    }
    double m = mixing.size();
    double sparse = uses * (double) rounds * mixing.weights().length;
    double dense = DENSE_COST * m * m * (uses + m * DensePower.products(rounds));
    return m <= MOST_DENSE_NODES && dense < sparse ? Method.DENSE_POWER : Method.SPARSE_ROUNDS;
  }

  @Override
  public Consumer<double[][]> mixer(int dimension, RandomGenerator random) {
    if (rounds == 0) {
      return values -> {};
    }
    return switch (method) {
      case SPARSE_ROUNDS ->
          dimension <= MOST_PAIRED
              ? new PairedRounds(links.mixing(), rounds)
              : new SparseRounds(links.mixing(), rounds, dimension);
      case DENSE_POWER -> power().mixer(dimension);
      case FAILING_ROUNDS -> new FailingRounds(links, rounds, dimension, random);
      case MEAN -> PlainRounds::replaceByMean;
    };
  }

  private synchronized DensePower power() {
    if (power == null) {
      power = new DensePower(links.mixing(), rounds);
    }
    return power;
  }

  private static void replaceByMean(double[][] values) {
    double[] mean = values[0];
    for (int i = 1; i < values.length; i++) {
      Vectors.addScaled(mean, 1, values[i]);
    }
    Vectors.scale(mean, 1.0 / values.length);
    for (int i = 1; i < values.length; i++) {
      System.arraycopy(mean, 0, values[i], 0, mean.length);
    }
  }
}
