package io.samd.core.algorithm;

import io.samd.core.geometry.Vectors;
import io.samd.core.network.spectrum.Spectrum;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chebyshev consensus: r rounds apply P(W), where P(λ) = (1 + T_r(t(λ))) / (1 + T_r(t(1))) and t
 * maps the eigenvalues' range [lo, hi] onto [−1, 1]. It needs about the square root of the rounds
 * that plain consensus does.
 *
 * <p>The added 1 keeps P within [0, 1]. Without it P has negative values, and nodes that mix
 * gradients drift apart. T_r(t(1)) overflows, so the recurrence is carried in ratios.
 */
final class ChebyshevRounds implements Consensus {
  private static final long serialVersionUID = 1L;

  static final String ON_FAILING_LINKS =
      "Chebyshev consensus is tuned to links that never fail. With link-failure it can amplify disagreement until the run diverges; consensus: plain cannot.";

  private final Consensus oneRound;
  private final int nodes;
  private final long rounds;
  private final double lo;
  private final double hi;
  private final boolean dense;
  private transient @Nullable DensePower matrix;

  private ChebyshevRounds(Links links, long rounds, double lo, double hi, boolean dense) {
    this.oneRound = PlainRounds.of(links, 1, 0);
    this.nodes = links.mixing().size();
    this.rounds = rounds;
    this.lo = lo;
    this.hi = hi;
    this.dense = dense;
  }

  static Consensus of(Links links, long rounds, double uses) {
    Spectrum spectrum = links.mixing().spectrum();
    double lo = spectrum.lowest();
    double hi = spectrum.highest();
    if (links.failure() > 0) {
      return new ChebyshevRounds(links, rounds, lo, hi, false);
    }
    if (gain(hi, rounds, lo, hi) < PlainRounds.NEGLIGIBLE) {
      return new PlainRounds(links, rounds, PlainRounds.Method.MEAN);
    }
    double m = links.mixing().size();
    double column = (double) rounds * (links.mixing().weights().length + 2 * m);
    boolean dense =
        m <= PlainRounds.MOST_DENSE_NODES
            && PlainRounds.DENSE_COST * m * m * uses + m * column < uses * column;
    return new ChebyshevRounds(links, rounds, lo, hi, dense);
  }

  static double gain(double eigenvalue, long rounds, double lo, double hi) {
    if (eigenvalue >= 1 || hi <= lo) {
      return eigenvalue >= 1 ? 1 : 0;
    }
    double t = Math.max(-1, Math.min(1, ((eigenvalue - lo) - (hi - eigenvalue)) / (hi - lo)));
    return floor(rounds, lo, hi) * (1 + Math.cos((double) rounds * Math.acos(t)));
  }

  /** 1 / (1 + T_r(t(1))), which underflows to 0 where T_r would overflow. */
  private static double floor(long rounds, double lo, double hi) {
    double excess = 2 * Math.max(0, 1 - hi) / (hi - lo);
    double angle = Math.log1p(excess + Math.sqrt(excess * (2 + excess)));
    return 1 / (1 + Math.cosh((double) rounds * angle));
  }

  @Override
  public Consumer<double[][]> mixer(int dimension, RandomGenerator random) {
    return dense ? matrix(random).mixer() : new Recurrence(dimension, random);
  }

  /** P(W) − 11ᵀ/m, which is what the rounds make of I − 11ᵀ/m. */
  private synchronized DensePower matrix(RandomGenerator unused) {
    if (matrix == null) {
      double[][] deviation = new double[nodes][nodes];
      for (int i = 0; i < nodes; i++) {
        Arrays.fill(deviation[i], -1.0 / nodes);
        deviation[i][i] += 1;
      }
      new Recurrence(nodes, unused).accept(deviation);
      matrix = new DensePower(deviation);
    }
    return matrix;
  }

  /** y_k = T_k(t(W))·v / T_k(t(1)), on v less its mean, which no round changes. */
  private final class Recurrence implements Consumer<double[][]> {
    private final Consumer<double[][]> round;
    private final double floor = floor(rounds, lo, hi);
    private final double[] mean;
    private final double[][] mixed;
    private double[][] current;
    private double[][] previous;

    Recurrence(int dimension, RandomGenerator random) {
      round = oneRound.mixer(dimension, random);
      mean = new double[dimension];
      mixed = new double[nodes][dimension];
      current = new double[nodes][dimension];
      previous = new double[nodes][dimension];
    }

    @Override
    public void accept(double[][] values) {
      Arrays.fill(mean, 0);
      for (double[] value : values) {
        Vectors.addScaled(mean, 1.0 / nodes, value);
      }
      for (int i = 0; i < nodes; i++) {
        Vectors.addScaled(values[i], -1, mean);
        System.arraycopy(values[i], 0, current[i], 0, mean.length);
        System.arraycopy(values[i], 0, mixed[i], 0, mean.length);
        Arrays.fill(previous[i], 0);
      }
      double width = (hi - lo) / (2 - lo - hi);
      double weight = 1;
      for (long q = 1; q <= rounds; q++) {
        advance(weight);
        weight = 1 / (1 - width * width * (q == 1 ? 2 : weight) / 4);
      }
      for (int i = 0; i < nodes; i++) {
        Vectors.blend(values[i], floor, values[i], current[i]);
        Vectors.addScaled(values[i], 1, mean);
      }
    }

    /** y⁺ = weight · (W − centre)y / (1 − centre) + (1 − weight) · y⁻. */
    private void advance(double weight) {
      round.accept(mixed);
      double centre = (lo + hi) / 2;
      double scale = weight / (1 - centre);
      for (int i = 0; i < nodes; i++) {
        double[] next = previous[i], now = current[i], averaged = mixed[i];
        for (int k = 0; k < next.length; k++) {
          next[k] = scale * (averaged[k] - centre * now[k]) + (1 - weight) * next[k];
          averaged[k] = next[k];
        }
      }
      double[][] spare = current;
      current = previous;
      previous = spare;
    }
  }
}
