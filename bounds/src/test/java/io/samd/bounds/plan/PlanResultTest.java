package io.samd.bounds.plan;

import static io.samd.bounds.Studies.EXAMPLE;
import static io.samd.bounds.Studies.loaded;
import static io.samd.bounds.Studies.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Theorems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanResultTest {
  private static PlanResult plan(double target, String... changes) {
    return PlanResult.of(loaded(EXAMPLE, changes), target);
  }

  private static double overhead(String... changes) {
    return Overhead.of(run(EXAMPLE, changes)).value().doubleValue();
  }

  @ParameterizedTest
  @CsvSource({"d-samd, 1.57, 0.005", "ad-samd, 1.004, 0.001"})
  void findsTheOverheadOfTheExample(String name, double overhead, double tolerance) {
    assertThat(plan(2, "algorithm.name=" + name).overhead()).isCloseTo(overhead, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"d-samd, ring, 2", "ad-samd, ring, 1.5", "d-samd, star, 3", "ad-samd, path, 2"})
  void eachLimitReachesTheTargetAndALittleFurtherDoesNot(
      String name, String family, double target) {
    String algorithm = "algorithm.name=" + name;
    String network = "network={family: " + family + ", nodes: 16}";
    PlanResult plan = plan(target, algorithm, network);
    assertThat(overhead(algorithm, network, "stream.ratio=" + plan.minimumRatio()))
        .isLessThanOrEqualTo(target);
    assertThat(overhead(algorithm, network, "stream.ratio=" + 0.98 * plan.minimumRatio()))
        .isGreaterThan(target);
    assertThat(overhead(algorithm, network, "stream.samples=" + plan.minimumSamples()))
        .isLessThanOrEqualTo(target);
    assertThat(overhead(algorithm, network, "stream.samples=" + plan.minimumSamples() * 97 / 100))
        .isGreaterThan(target);
    assertThat(overhead(algorithm, network, "network.nodes=" + plan.maximumNodes()))
        .isLessThanOrEqualTo(target);
    assertThat(overhead(algorithm, network, "network.nodes=" + (plan.maximumNodes() + 1)))
        .isGreaterThan(target);
  }

  @Test
  void theSlowestLinksAreThoseOfEitherAlgorithm() {
    // D-SAMD has the smaller bound on fast links, and misses 1.1 well before AD-SAMD does.
    double free = plan(1.1, "stream.ratio=100").minimumRatio();
    assertThat(free)
        .isCloseTo(plan(1.1, "algorithm.name=ad-samd").minimumRatio(), withinPercentage(1));
  }

  @Test
  void doesNotSayThatNoSettingReachesATargetThatTheOtherAlgorithmReaches() {
    PlanResult plan = plan(1.05, "stream.ratio=3");
    assertThat(plan.algorithm()).isEqualTo("d-samd");
    assertThat(plan.reached()).isFalse();
    assertThat(plan.advice().get(0)).startsWith("AD-SAMD with");
  }

  @Test
  void aFixedScheduleNeedsLinksThatFitItsRounds() {
    assertThat(plan(2, "algorithm={name: ad-samd, batch: 200, rounds: 50}").minimumRatio())
        .isEqualTo(0.25);
  }

  @Test
  void saysWhenNoSettingReachesTheTargetAndWhenNodesDoBetterAlone() {
    PlanResult slow = plan(2, "network.lambda2=0.9999", "stream.ratio=0.01");
    assertThat(slow.reached()).isFalse();
    assertThat(slow.betterAlone()).isTrue();
    assertThat(slow.aloneGap())
        .isCloseTo(
            new BruteForce(1, 0, 100_000, 100, 1, 0, 3, Math.sqrt(2)).oneMachine(false),
            withinPercentage(0.01));
    assertThat(String.join("\n", slow.advice()))
        .contains("No setting reaches an overhead of 2", "better alone");
    assertThat(plan(2).betterAlone()).isFalse();
    assertThat(plan(0.5).minimumRatio()).isNull();
  }

  @Test
  void eachChoiceOfWeightsGainsWhatItsOwnPlanDoes() {
    String network = "network={family: grid, nodes: 16}";
    PlanResult plan = plan(2, network, "stream.ratio=0.02");
    assertThat(plan.weights())
        .extracting(WeightChoice::weights)
        .containsExactlyInAnyOrder("metropolis", "lazy-metropolis", "max-degree", "fastest");
    for (WeightChoice choice : plan.weights()) {
      double gap =
          Theorems.known(
                  run(EXAMPLE, network, "stream.ratio=0.02", "network.weights=" + choice.weights()))
              .value()
              .doubleValue();
      assertThat(choice.gain())
          .as(choice.weights())
          .isCloseTo(plan.gap() / gap, withinPercentage(1e-4));
    }
  }

  @Test
  void saysWhenTheLargestNetworkIsAnEstimate() {
    assertThat(plan(2, "network={family: regular, nodes: 64, degree: 6}").advice())
        .anyMatch(line -> line.startsWith("Network:") && line.contains("an estimate"));
    assertThat(plan(2).advice()).anyMatch(line -> line.contains("if λ₂ stays at 0.71"));
  }
}
