package io.samd.verify.claim;

import static io.samd.verify.Fixtures.find;
import static io.samd.verify.Fixtures.verify;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import io.samd.verify.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies on which a few trials alone give the wrong verdict. */
class HardVerdictsTest {
  @TempDir static Path folder;
  private static Study glitch;

  /** 20,000 readings of N(0, 1), of which one is a sensor's error code. */
  @BeforeAll
  static void writeReadings() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("one,y\n1,4444\n");
    for (int row = 1; row < 20_000; row++) {
      table.append("1,").append((float) random.nextGaussian()).append('\n');
    }
    Files.writeString(folder.resolve("glitch.csv"), table);
    glitch =
        Study.parse(
            """
            network: {family: complete, nodes: 4}
            stream: {samples: 100, ratio: 1}
            problem: {kind: data, file: glitch.csv, loss: squares, domain: {ball: 1000}}
            algorithm: {name: d-samd, batch: 10, rounds: 1, step: 0.5, averaging: post-step}
            """,
            folder);
  }

  /** NumPy gives the expected gap as 0.000646425. */
  @ParameterizedTest
  @CsvSource({"0.7, REFUTED", "0.85, REFUTED", "0.97, REFUTED", "1.03, SUPPORTED", "2, SUPPORTED"})
  void exactMomentsDecideAClaimThatIsThreePercentOff(double factor, Verdict verdict) {
    Study study =
        Fixtures.study(
            """
            network: {family: ring, nodes: 8}
            stream: {samples: 2000, ratio: 1}
            problem: {kind: quadratic, curvatures: [1, 0.2], optimum: [0, 0], noise: 3}
            algorithm: {name: d-samd, batch: 20, rounds: 20, step: 0.25, averaging: post-step}
            claims: [{name: near, observe: gap, bound: %s*0.000646425}]
            """
                .formatted(factor));
    Finding near = find(verify(study), "near (user)");

    assertThat(near.verdict()).isEqualTo(verdict);
    assertThat(near.trials()).isZero();
    assertThat(near.observed()).isCloseTo(0.000646425, withinPercentage(0.001));
  }

  /** The rare row gives σ² near 1000, so the expected gap is about σ²/(2mT) = 1.2. */
  @ParameterizedTest
  @CsvSource({"32, INCONCLUSIVE", "4000, REFUTED"})
  void aClaimThatOnlyARareRowBreaksIsNeverSupported(String trials, Verdict verdict) {
    Study study =
        glitch.with(
            Map.of("trials", trials, "claims", "[{name: accurate, observe: gap, bound: 0.05}]"));

    assertThat(find(verify(study), "accurate (user)").verdict()).isEqualTo(verdict);
  }

  @Test
  void aDataFilesBiasAndVarianceAreSummedOverItsRows() {
    List<Finding> findings = verify(glitch.with("constants.noise", "1.5"));
    Finding variance = find(findings, "assumption/variance (printed)");

    assertThat(find(findings, "assumption/unbiased (printed)").verdict())
        .isEqualTo(Verdict.SUPPORTED);
    assertThat(variance.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(variance.observed()).isCloseTo(1 + 4444.0 * 4444 / 20_000, withinPercentage(0.1));
  }

  /** The step leaves x at 0, and x* = (1, −1), so the gap is 0.5 beside a ψ* of 5·10¹¹. */
  @Test
  void aLargeLeastLossDoesNotSwallowTheGap() throws IOException {
    Files.writeString(
        folder.resolve("large.csv"), "a,b,y\n1,0,1000001\n-1,0,999999\n0,1,999999\n0,-1,1000001\n");
    Study study =
        Study.parse(
            """
            network: {family: ring, nodes: 4}
            stream: {samples: 100, ratio: 1}
            problem: {kind: data, file: large.csv, loss: squares, domain: {ball: 2}}
            algorithm: {name: d-samd, batch: 10, rounds: 10, step: 1e-18}
            claims: [{name: small, observe: gap, bound: 0.01}]
            trials: 1200
            """,
            folder);
    Finding small = find(verify(study), "small (user)");

    assertThat(small.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(small.observed()).isCloseTo(0.5, within(0.01));
  }

  /**
   * A step along the long row multiplies the error by −9. Each ordinary row multiplies it by 0.9,
   * so a typical trial converges, but the mean square grows by 1.6 times at each step.
   */
  @Test
  void aStepThatOvershootsOnRareRowsGetsNoEarlySupport() throws IOException {
    Files.writeString(folder.resolve("long.csv"), "a,y\n10,10\n" + "1,1\n".repeat(99));
    Study study =
        Study.parse(
            """
            network: {family: complete, nodes: 2}
            stream: {samples: 200, ratio: 1}
            problem: {kind: data, file: long.csv, loss: squares}
            algorithm: {name: local-md, batch: 1, step: 0.1}
            claims: [{name: small, observe: mean-gap, bound: 1e12}]
            trials: 200
            """,
            folder);
    Finding small = find(verify(study), "small (user)");

    assertThat(small.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(small.reason()).contains("single rows overshoot", "Set trials to 1000");
    assertThat(find(verify(study.with("algorithm.step", "0.01")), "small (user)").verdict())
        .isEqualTo(Verdict.SUPPORTED);
  }

  /** Gradient descent at curvature 1 diverges for a step above 2. */
  @ParameterizedTest
  @CsvSource({"2.5, true", "2.05, true", "1.9, false"})
  void aRunThatDivergesFails(String step, boolean fails) {
    Study study =
        Fixtures.study(
            """
            network: {family: complete, nodes: 4}
            stream: {samples: 2000, ratio: 1}
            problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 3}
            algorithm: {name: d-samd, batch: 10, rounds: 1, step: %s}
            """
                .formatted(step));

    assertThat(find(verify(study), "run/does-not-diverge (definition)").fails(false))
        .isEqualTo(fails);
  }
}
