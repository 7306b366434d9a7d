package io.samd.verify;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Oracle;
import io.samd.verify.kit.Generators;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.statistics.Statistics;

/**
 * Lemmas 2 and 3 of Nokleby and Bajwa, and their condition on the prox mapping, to be read beside
 * the paper. The left sides come from samd's simulator, and the right sides are copied from the
 * paper.
 *
 * <p>Each noise vector here is +u or −u on the toss of a coin. So an expectation is an exact mean
 * over every fall of the coins, and no property needs a statistical test.
 */
@PropertyDefaults(tries = 300)
class PaperProperties {
  private static final String SEED = "1704";
  private static final double ROUNDING = 1e-9;
  private static final int DIMENSION = 2;
  private static final MirrorMap UNIT_BALL = MirrorMaps.euclidean(new Domain.Ball(1), DIMENSION);

  /** H = Ḡ + E + Z̄ + Z̃, where E = GW^r − Ḡ and Z̃ = ZW^r − Z̄. */
  @Property(seed = SEED)
  void lemma2SplitsTheMixedGradientsIntoFourParts(
      @ForAll("networks") MixingMatrix w,
      @ForAll @IntRange(min = 1, max = 8) int r,
      @ForAll("oneForEachNode") double[][] g,
      @ForAll("oneForEachNode") double[][] z) {
    int m = w.size();
    double[][] theta = new double[m][];
    Arrays.setAll(theta, i -> sum(g[i], z[i]));
    double[][] h = consensus(w, r, theta);

    double[] gBar = mean(g, m);
    double[] zBar = mean(z, m);
    double largestError = 0;
    for (int i = 0; i < m; i++) {
      double[] e = Vectors.difference(timesPower(g, w, r)[i], gBar);
      double[] zTilde = Vectors.difference(timesPower(z, w, r)[i], zBar);
      assertThat(Norm.MAX.distance(h[i], sum(gBar, e, zBar, zTilde))).isLessThan(ROUNDING);
      largestError = Math.max(largestError, Math.min(Norm.MAX.of(e), Norm.MAX.of(zTilde)));
    }
    requireShare(40, "neither E nor Z̃ is 0", largestError > 1e-6);
  }

  /** E‖z̄‖²_* ≤ Cσ²/(mb). */
  @Property(seed = SEED)
  void lemma2BoundsTheMeanNoise(
      @ForAll @IntRange(min = 1, max = 4) int m,
      @ForAll @IntRange(min = 1, max = 2) int b,
      @ForAll("norms") Norm dual,
      @ForAll("oneForEachNode") double[][] u) {
    double sigma = longest(u, m, dual);
    double observed = expectation(m * b, coins -> pow(dual.of(mean(noise(u, m, b, coins), m)), 2));

    double bound = c(dual) * sigma * sigma / (m * b);
    assertThat(observed).isLessThanOrEqualTo(bound + ROUNDING);
    requireShare(25, "within half of the bound", observed > bound / 2);
  }

  /** ‖e_i‖_* ≤ m²√C λ₂^r max‖g_j − g_k‖_*. */
  @Property(seed = SEED)
  void lemma2BoundsTheConsensusErrorOfTheGradients(
      @ForAll("networks") MixingMatrix w,
      @ForAll @IntRange(min = 1, max = 24) int r,
      @ForAll("norms") Norm dual,
      @ForAll("oneForEachNode") double[][] g) {
    int m = w.size();
    double apart = spread(Arrays.copyOf(g, m), dual);
    double bound = m * m * sqrt(c(dual)) * pow(w.lambda2(), r) * apart;

    for (double[] mixed : consensus(w, r, g)) {
      assertThat(dual.distance(mixed, mean(g, m))).isLessThanOrEqualTo(bound + ROUNDING);
    }
    requireShare(20, "says more than no consensus", 1e3 * ROUNDING < bound && bound < apart);
  }

  /** E‖z̃_i‖²_* ≤ λ₂^(2r) m² Cσ²/b. */
  @Property(seed = SEED)
  void lemma2BoundsTheConsensusErrorOfTheNoise(
      @ForAll("smallNetworks") MixingMatrix w,
      @ForAll @IntRange(min = 1, max = 8) int r,
      @ForAll @IntRange(min = 1, max = 2) int b,
      @ForAll("norms") Norm dual,
      @ForAll("oneForEachNode") double[][] u) {
    int m = w.size();
    double sigma = longest(u, m, dual);
    double bound = pow(w.lambda2(), 2 * r) * m * m * c(dual) * sigma * sigma / b;

    for (int node = 0; node < m; node++) {
      int i = node;
      double observed =
          expectation(
              m * b,
              coins -> {
                double[][] z = noise(u, m, b, coins);
                return pow(dual.distance(consensus(w, r, z)[i], mean(z, m)), 2);
              });
      assertThat(observed).isLessThanOrEqualTo(bound + ROUNDING);
    }
    requireShare(
        20, "says more than no consensus", 1e3 * ROUNDING < bound && bound < sigma * sigma / b);
  }

  /**
   * E[a_s] ≤ B and E[a_s²] ≤ B², where B = (M + σ/√b)/L · ((1 + αm²√C λ₂^r)^s − 1). D-SAMD runs on
   * ψ(x) = (L/2)‖x − x*‖² + (M/√n)‖x‖₁ over the unit ball, where α = C = 1, with b = 1.
   */
  @Property(seed = SEED)
  void lemma3BoundsTheSpreadOfTheIterates(
      @ForAll("smallNetworks") MixingMatrix w,
      @ForAll @IntRange(min = 1, max = 12) int r,
      @ForAll @IntRange(min = 2, max = 4) int s,
      @ForAll @DoubleRange(min = 0.5, max = 10) double smoothness,
      @ForAll @DoubleRange(min = 0, max = 1) double lipschitz,
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double stepTimesL,
      @ForAll("vectors") double[] optimum,
      @ForAll("vectors") double[] u) {
    int m = w.size();
    Schedule schedule =
        new Schedule(Scheme.D_SAMD, 1, r, stepTimesL / smoothness, Averaging.PRINTED);
    IntToDoubleFunction a =
        coins -> {
          AtomicInteger tossed = new AtomicInteger();
          Oracle oracle =
              (x, batch, random, into) -> {
                int sign = sign(coins, tossed.getAndIncrement());
                for (int k = 0; k < DIMENSION; k++) {
                  into[k] =
                      smoothness * (x[k] - optimum[k])
                          + lipschitz / sqrt(DIMENSION) * Math.signum(x[k])
                          + sign * u[k];
                }
              };
          Algorithm.State run = Algorithm.of(Scheme.D_SAMD).start(environment(w, schedule, oracle));
          IntStream.range(1, s).forEach(run::step);
          return spread(run.iterates(), Norm.EUCLIDEAN);
        };
    double first = expectation(m * (s - 1), a);
    double second = expectation(m * (s - 1), coins -> pow(a.applyAsDouble(coins), 2));

    double sigma = Norm.EUCLIDEAN.of(u);
    double bound = (lipschitz + sigma) / smoothness * (pow(1 + m * m * pow(w.lambda2(), r), s) - 1);
    assertThat(first).isLessThanOrEqualTo(bound + ROUNDING);
    assertThat(sqrt(second)).isLessThanOrEqualTo(bound + ROUNDING);
    requireShare(15, "nodes part, and B is below X's diameter", first > ROUNDING && bound < 2);
  }

  @Property(seed = SEED)
  void theEuclideanProxMappingIsLipschitz(
      @ForAll("insideTheBall") double[] x,
      @ForAll("insideTheBall") double[] x2,
      @ForAll("vectors") double[] y,
      @ForAll("vectors") double[] y2) {
    assertProxIsLipschitz(UNIT_BALL, x, x2, y, y2);
    requireShare(30, "the projection acts", Norm.EUCLIDEAN.distance(x, y) > 1);
  }

  /** The paper says that this holds for every p > 1. It does not: see the erratum p-norm. */
  @Property(seed = SEED, tries = 5000)
  @PerProperty(MustBeFalsified.class)
  void thePNormProxMappingIsLipschitz(
      @ForAll @DoubleRange(min = 1.1, max = 1.9) double p,
      @ForAll("vectors") double[] x,
      @ForAll("vectors") double[] x2,
      @ForAll("vectors") double[] y) {
    assertProxIsLipschitz(MirrorMaps.pNorm(new Domain.Unbounded(), DIMENSION, p), x, x2, y, y);
  }

  /** The paper says that this fails, and is right. */
  @Property(seed = SEED, tries = 5000)
  @PerProperty(MustBeFalsified.class)
  void theEntropyProxMappingIsLipschitz(
      @ForAll("insideTheSimplex") double[] x,
      @ForAll("insideTheSimplex") double[] x2,
      @ForAll("vectors") double[] y) {
    assertProxIsLipschitz(MirrorMaps.entropy(DIMENSION), x, x2, y, y);
  }

  /** ‖P_x(y) − P_x′(y′)‖ ≤ ‖x − x′‖ + ‖y − y′‖_*. */
  private static void assertProxIsLipschitz(
      MirrorMap mirror, double[] x, double[] x2, double[] y, double[] y2) {
    double[] image = x.clone();
    double[] image2 = x2.clone();
    mirror.prox(image, 1, y.clone());
    mirror.prox(image2, 1, y2.clone());
    Norm norm = mirror.norm();
    assertThat(norm.distance(image, image2))
        .isLessThanOrEqualTo(norm.distance(x, x2) + norm.dual().distance(y, y2) + 1e-6);
  }

  /** Passes only if jqwik finds a counterexample. An exception is not one. */
  static class MustBeFalsified implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("jqwik found no counterexample to a claim that is false");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      boolean falsified = result.throwable().filter(AssertionError.class::isInstance).isPresent();
      return falsified ? result.mapToSuccessful() : result;
    }
  }

  /** Fails the property unless this per cent of its cases could have broken it. */
  private static void requireShare(int percent, String label, boolean counts) {
    Statistics.label(label)
        .collect(counts)
        .coverage(coverage -> coverage.check(true).percentage(share -> share >= percent));
  }

  @Provide
  Arbitrary<MixingMatrix> networks() {
    return Generators.mixingMatrices();
  }

  /** Few enough nodes to go through every fall of their coins. */
  @Provide
  Arbitrary<MixingMatrix> smallNetworks() {
    return networks().filter(w -> w.size() <= 3);
  }

  @Provide
  Arbitrary<Norm> norms() {
    return Arbitraries.of(List.of(Norm.EUCLIDEAN, Norm.MAX));
  }

  @Provide
  Arbitrary<double[]> vectors() {
    return Arbitraries.doubles().between(-3, 3).array(double[].class).ofSize(DIMENSION);
  }

  /** A network of m nodes uses the first m. */
  @Provide
  Arbitrary<double[][]> oneForEachNode() {
    return vectors().array(double[][].class).ofSize(8);
  }

  @Provide
  Arbitrary<double[]> insideTheBall() {
    return Generators.points(UNIT_BALL);
  }

  @Provide
  Arbitrary<double[]> insideTheSimplex() {
    return Arbitraries.doubles().between(0.01, 0.99).map(t -> new double[] {t, 1 - t});
  }

  /** Lemma 1's C for a dual norm. */
  private static double c(Norm dual) {
    return dual.equals(Norm.MAX) ? DIMENSION : 1;
  }

  /** The mean over every fall of that many coins, each fall given as the bits of an int. */
  private static double expectation(int coins, IntToDoubleFunction value) {
    return IntStream.range(0, 1 << coins).mapToDouble(value).average().orElseThrow();
  }

  private static int sign(int coins, int which) {
    return ((coins >> which) & 1) == 0 ? 1 : -1;
  }

  /** Z: node i averages b samples, each of them ±u[i]. */
  private static double[][] noise(double[][] u, int m, int b, int coins) {
    double[][] z = new double[m][DIMENSION];
    for (int sample = 0; sample < m * b; sample++) {
      Vectors.addScaled(z[sample / b], (double) sign(coins, sample) / b, u[sample / b]);
    }
    return z;
  }

  /** What the simulator's r rounds make of the nodes' vectors. */
  private static double[][] consensus(MixingMatrix w, int r, double[][] vectors) {
    double[][] mixed = new double[w.size()][];
    Arrays.setAll(mixed, i -> vectors[i].clone());
    Schedule schedule = new Schedule(Scheme.D_SAMD, 1, r, 1, Averaging.PRINTED);
    environment(w, schedule, (x, batch, random, into) -> {}).mix(mixed);
    return mixed;
  }

  private static Environment environment(MixingMatrix w, Schedule schedule, Oracle oracle) {
    return Environment.of(UNIT_BALL, oracle, w, schedule, new SplittableRandom(0));
  }

  /** The columns of V·W^r, by plain multiplication. */
  private static double[][] timesPower(double[][] v, MixingMatrix w, int r) {
    double[][] next = new double[w.size()][DIMENSION];
    for (int i = 0; i < w.size(); i++) {
      for (int j = 0; j < w.size(); j++) {
        Vectors.addScaled(next[i], w.get(j, i), v[j]);
      }
    }
    return r == 1 ? next : timesPower(next, w, r - 1);
  }

  private static double[] sum(double[]... vectors) {
    double[] sum = new double[DIMENSION];
    Arrays.stream(vectors).forEach(vector -> Vectors.addScaled(sum, 1, vector));
    return sum;
  }

  private static double[] mean(double[][] vectors, int m) {
    double[] mean = sum(Arrays.copyOf(vectors, m));
    Vectors.scale(mean, 1.0 / m);
    return mean;
  }

  private static double longest(double[][] vectors, int m, Norm norm) {
    return Arrays.stream(vectors, 0, m).mapToDouble(norm::of).max().orElseThrow();
  }

  private static double spread(double[][] points, Norm norm) {
    return Arrays.stream(points)
        .flatMapToDouble(x -> Arrays.stream(points).mapToDouble(y -> norm.distance(x, y)))
        .max()
        .orElseThrow();
  }
}
