package io.samd.verify.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.Progress;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.core.network.Weights;
import io.samd.core.problem.Oracle;
import io.samd.verify.Verdict;
import io.samd.verify.conform.CaseSpace;
import io.samd.verify.conform.Conformance;
import io.samd.verify.conform.Conformer;
import io.samd.verify.conform.Conformer.Check;
import io.samd.verify.kit.SlippedAdSamd.Slip;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Slips that pass a short, small or tolerant check. Every oracle here states a σ far too large. */
class SlipsTest {
  private static final Checks CHECKS = Checks.standard();
  private static final Checks SINGLE = CHECKS.withTolerance(1e-4);
  private static final MirrorMap BALL = MirrorMaps.euclidean(new Domain.Ball(2), 3);
  private static final double CAUTIOUS = 100;

  /** The gradient of ½‖x − u‖² for u uniform on the unit cube. One sample's noise is 0.5. */
  private static final Oracle RIGHT =
      (x, batch, random, into) -> {
        for (int k = 0; k < x.length; k++) {
          double sum = 0;
          for (long t = 0; t < batch; t++) {
            sum += random.nextDouble();
          }
          into[k] = x[k] - sum / (double) batch;
        }
      };

  private static Evidence check(Checks checks, Oracle oracle) {
    return checks.oracle(
        oracle, x -> Arrays.stream(x).map(value -> value - 0.5).toArray(), CAUTIOUS, BALL);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NONE", "SEEDS_OF_32_BITS"})
  void aSlipInAnAlgorithmIsCaught(Slip slip) {
    Check check = slip == Slip.SEED_IS_NODE_PLUS_UPDATE ? Check.SAMPLES : Check.WHOLE_RUN;

    assertThat(compare(slip, 1e-9, check).difference()).isNotNull();
  }

  /** One of the checks that {@link Checks#algorithm} makes, which is quicker than all. */
  private static Conformance compare(Slip slip, double tolerance, Check check) {
    return new Conformer(SlippedAdSamd.with(slip), tolerance, check)
        .onGeneratedCases(
            CaseSpace.plain(Scheme.AD_SAMD, CaseSpace.MIRRORS), 1, 1, Progress.SILENT);
  }

  static Stream<Arguments> oracles() {
    double[] kept = new double[3];
    double[] last = new double[3];
    return Stream.of(
        oracle(
            "adds into its array",
            "oracle/overwrites",
            (x, batch, random, into) -> {
              double[] g = new double[3];
              RIGHT.sample(x, batch, random, g);
              Vectors.addScaled(into, 1, g);
            }),
        oracle(
            "adds into a buffer of its own",
            "assumption/unbiased",
            (x, batch, random, into) -> {
              RIGHT.sample(x, batch, random, into);
              Arrays.setAll(kept, k -> kept[k] / (double) (batch + 1) + into[k]);
              System.arraycopy(kept, 0, into, 0, 3);
            }),
        oracle(
            "reseeds with a constant",
            "oracle/fresh-samples",
            (x, batch, random, into) -> RIGHT.sample(x, batch, new SplittableRandom(42), into)),
        oracle(
            "is biased by 4% of its noise",
            "assumption/unbiased",
            (x, batch, random, into) -> {
              RIGHT.sample(x, batch, random, into);
              into[1] += 0.02;
            }),
        oracle(
            "divides by the batch plus one",
            "assumption/unbiased",
            (x, batch, random, into) -> {
              RIGHT.sample(x, batch, random, into);
              Vectors.scale(into, (double) batch / (double) (batch + 1));
            }),
        oracle(
            "seeds itself from one of 1000 numbers",
            "oracle/fresh-samples",
            (x, batch, random, into) ->
                RIGHT.sample(x, batch, new SplittableRandom(random.nextInt(1000)), into)),
        oracle(
            "caps the batch at 64",
            "oracle/whole-batch",
            (x, batch, random, into) -> RIGHT.sample(x, Math.min(batch, 64), random, into)),
        oracle(
            "uses x as scratch space",
            "oracle/overwrites",
            (x, batch, random, into) -> {
              RIGHT.sample(x, batch, random, x);
              System.arraycopy(x, 0, into, 0, 3);
            }),
        oracle(
            "smooths over its calls",
            "oracle/whole-batch",
            (x, batch, random, into) -> {
              RIGHT.sample(x, batch, random, into);
              Vectors.blend(last, 0.9, into, last);
              System.arraycopy(last, 0, into, 0, 3);
            }),
        oracle(
            "never draws the last of 100 rows",
            "assumption/unbiased",
            (x, batch, random, into) ->
                Arrays.setAll(
                    into, k -> x[k] - random.ints(batch, 0, 99).average().orElseThrow() / 99)));
  }

  private static Arguments oracle(String name, String check, Oracle oracle) {
    return Arguments.of(name, check, oracle);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("oracles")
  void aSlipInAnOracleIsCaught(String name, String check, Oracle oracle) {
    assertThat(check(CHECKS, oracle).failures()).anyMatch(label -> label.startsWith(check));
  }

  static Stream<Arguments> proxMappings() {
    return Stream.of(
        prox("ignores its step", (x, step, y) -> BALL.prox(x, 1, y)),
        prox(
            "projects before it steps",
            (x, step, y) -> {
              BALL.domain().project(x);
              Vectors.addScaled(x, -step, y);
            }),
        prox(
            "compares the squared length with the radius",
            (x, step, y) -> {
              Vectors.addScaled(x, -step, y);
              if (Vectors.dot(x, x) > 2) {
                Vectors.scale(x, 2 / Norm.EUCLIDEAN.of(x));
              }
            }));
  }

  private static Arguments prox(String name, Altered.Prox prox) {
    return Arguments.of(name, prox);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("proxMappings")
  void aSlipInAProxMappingIsCaught(String name, Altered.Prox prox) {
    assertThat(CHECKS.mirrorMap(new Altered.OfMirror(BALL, 1, prox)).failures()).isNotEmpty();
  }

  @Test
  void rightOraclesPassHoweverRareTheirLargeValues() {
    // One sample in 10⁵ carries the whole of a mean that the others miss by 0.1.
    Oracle glitching =
        (x, batch, random, into) -> {
          RIGHT.sample(x, batch, random, into);
          into[0] +=
              0.1
                  - 1e4
                      * (double) random.ints(batch, 0, 100_000).filter(row -> row == 0).count()
                      / (double) batch;
        };
    Oracle twoRows =
        (x, batch, random, into) -> {
          double share = random.ints(batch, 0, 2).average().orElseThrow();
          Arrays.setAll(into, k -> x[k] - share);
        };
    Oracle exact = (x, batch, random, into) -> Arrays.setAll(into, k -> x[k] - 0.5);

    for (Oracle oracle : new Oracle[] {RIGHT, glitching, twoRows, exact}) {
      Evidence evidence = check(CHECKS, oracle);
      evidence.assertHolds();
      assertThat(evidence.toString()).contains("a bias of 3.1% of one sample's observed noise");
    }
  }

  @Test
  void streamsWithShortSeedsPass() {
    assertThat(compare(Slip.SEEDS_OF_32_BITS, 1e-9, Check.SAMPLES).conforms()).isTrue();
  }

  @Test
  void aToleranceLetsSinglePrecisionPassAndNoSlip() {
    Evidence single = SINGLE.algorithm(Scheme.AD_SAMD, SlippedAdSamd.with(Slip.SINGLE_PRECISION));

    single.assertHolds();
    assertThat(single.verdicts())
        .containsEntry("algorithm/consensus (definition)", Verdict.SUPPORTED);
    assertThat(compare(Slip.MOMENTUM_RESTARTS_EVERY_50, 1e-4, Check.WHOLE_RUN).explanation())
        .startsWith("In update 51 at node 0");
    assertThat(compare(Slip.SINGLE_PRECISION, 1e-9, Check.WHOLE_RUN).cause())
        .startsWith("rounding");
    assertThatThrownBy(() -> CHECKS.withTolerance(Double.NaN)).hasMessageContaining("tolerance");
  }

  @Test
  void aToleranceLetsPartsInSinglePrecisionPass() {
    Topology star = Topology.of(7, new int[][] {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}});
    double[][] w = MixingMatrix.of(star, Weights.METROPOLIS).toArray();
    Arrays.stream(w).forEach(SlipsTest::shorten);
    MirrorMap mirror =
        new Altered.OfMirror(
            BALL,
            1,
            (x, step, y) -> {
              BALL.prox(x, step, y);
              shorten(x);
            });
    Oracle oracle = (x, batch, random, into) -> Arrays.setAll(into, k -> (float) x[k] - 0.5f);

    assertThat(
            Stream.of(
                CHECKS.mixingMatrix(w, star), CHECKS.mirrorMap(mirror), check(CHECKS, oracle)))
        .noneMatch(evidence -> evidence.failures().isEmpty());
    Stream.of(
            SINGLE.mixingMatrix(w, star),
            SINGLE.mirrorMap(mirror),
            SINGLE.proxLipschitz(mirror),
            check(SINGLE, oracle))
        .forEach(Evidence::assertHolds);
    w[0][1] += 0.001;
    assertThat(SINGLE.mixingMatrix(w).failures()).isNotEmpty();
  }

  private static void shorten(double[] values) {
    Arrays.setAll(values, k -> (float) values[k]);
  }

  @Test
  void aFailureShowsNanAsNan() {
    assertThat(compare(Slip.NAN_AT_ZERO_GRADIENT, 1e-9, Check.WHOLE_RUN).explanation())
        .contains("In update 1 at node 0, the iterate should be (0) but is (NaN).");
    assertThat(check(CHECKS, (x, batch, random, into) -> Arrays.fill(into, Double.NaN)).toString())
        .contains("average to (NaN, NaN, NaN)");
  }
}
