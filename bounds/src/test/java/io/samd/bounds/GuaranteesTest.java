package io.samd.bounds;

import static io.samd.bounds.Studies.EXAMPLE;
import static io.samd.bounds.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.bounds.theory.Edition;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
  @Test
  void answersForAStudy() {
    Study study = Study.parse(EXAMPLE, Path.of("."));

    Guarantees guarantees = Guarantees.of(study);
    Schedule schedule = guarantees.schedule();
    boolean optimal = guarantees.orderOptimal(Edition.PRINTED);
    OptionalDouble overhead = guarantees.overhead();
    OptionalDouble slowestLinks = guarantees.minimumRatio(2);

    assertThat(schedule.scheme()).isEqualTo(Scheme.AD_SAMD);
    assertThat(optimal).isTrue();
    assertThat(overhead.orElseThrow()).isBetween(1.0, 1.005);
    double ratio = slowestLinks.orElseThrow();
    assertThat(overheadAt(ratio)).isLessThanOrEqualTo(2);
    assertThat(overheadAt(0.99 * ratio)).isGreaterThan(2);
  }

  private static double overheadAt(double ratio) {
    return Guarantees.of(study(EXAMPLE, "stream.ratio=" + ratio)).overhead().orElseThrow();
  }

  @Test
  void namesEachUnmetCondition() {
    Guarantees guarantees = Guarantees.of(study(EXAMPLE, "algorithm={name: d-samd, batch: 80}"));
    assertThat(guarantees.orderOptimal(Edition.PRINTED)).isFalse();
    assertThat(guarantees.unmetConditions(Edition.PRINTED))
        .singleElement()
        .asString()
        .startsWith("batch-min: b = 80, needs ≥ 92.52; raise b to 93");
  }

  @Test
  void boundsTheSpreadAfterTheLastUpdate() {
    // One update, so s = 2: Q = √2 γ μ σ √((m − 1)/b), and Lemma 3 has (σ/L)((1 + m²λ₂)² − 1).
    Guarantees guarantees =
        Guarantees.of(
            study(
                EXAMPLE,
                "network={nodes: 2, lambda2: 0.5}",
                "stream={samples: 1, ratio: 1}",
                "algorithm={name: d-samd, step: 0.25}"));
    assertThat(guarantees.spreadBound(Edition.SHARP).orElseThrow())
        .isCloseTo(Math.sqrt(2) * 0.25 * 0.5 * 3, within(1e-12));
    assertThat(guarantees.spreadBound(Edition.PRINTED).orElseThrow()).isCloseTo(24, within(1e-12));
  }

  @Test
  void givesNoGapBoundForAnAverageThatItDoesNotCover() {
    assertThat(Guarantees.of(study(EXAMPLE, "algorithm.name=d-samd")).gapBound(Edition.SHARP))
        .isEmpty();
    assertThat(
            Guarantees.of(study(EXAMPLE, "algorithm={name: d-samd, averaging: post-step}"))
                .gapBound(Edition.SHARP))
        .isPresent();
  }

  @Test
  void givesTheBoundOnTheMeanApartFromEveryNodes() {
    // tr(W²) = 1.5, so the bound is D²/(γS) + γν²/(2(1 − γL)) with D² = ½ and ν² = 1.5/60.
    Guarantees guarantees =
        Guarantees.of(Studies.study(Studies.BIPARTITE, "algorithm.rounds=2", "algorithm.step=0.5"));
    assertThat(guarantees.meanGapBound().orElseThrow()).isCloseTo(0.0175, within(1e-12));
    assertThat(guarantees.gapBound(Edition.SHARP).orElseThrow()).isGreaterThan(1);
  }

  @Test
  void refusesToAnswerForARunThatOnlyASearchCouldName() {
    assertThatThrownBy(
            () -> Guarantees.of(Studies.study(Studies.BIPARTITE, "algorithm.minimize=gap")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("samd plan");
  }
}
