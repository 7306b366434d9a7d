package io.samd.bounds.answer;

import static io.samd.bounds.Studies.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.Studies;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.Edition;
import io.samd.core.study.LoadedStudy;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckResultTest {
  private static final Pattern CHANGE =
      Pattern.compile("(b|r|γ|ρ|T|M|λ₂) (?:to|=) ([0-9](?:[0-9.e-]|,(?=[0-9]))*)");
  private static final Map<String, String> KEYS =
      Map.of(
          "b",
          "algorithm.batch",
          "r",
          "algorithm.rounds",
          "γ",
          "algorithm.step",
          "ρ",
          "stream.ratio",
          "T",
          "stream.samples",
          "M",
          "constants.lipschitz",
          "λ₂",
          "network.lambda2");

  private static CheckResult check(Edition edition, Double limit, String study, String... changes) {
    LoadedStudy loaded = Studies.loaded(study, changes);
    return CheckResult.of(loaded, AlgorithmResolver.resolve(loaded).runFacts(), edition, limit);
  }

  private static CheckResult check(String study, String... changes) {
    return check(Edition.PRINTED, null, study, changes);
  }

  private static Condition condition(CheckResult result, Edition edition, String id) {
    return result.conditions().stream()
        .filter(one -> one.edition() == edition && one.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  /** The limits were worked out with Python, at b = 100 and L = 2. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      d-samd, PRINTED, batch-min, 92.516799973, true
      d-samd, PRINTED, batch-max, 118.58541226, true
      d-samd, PRINTED, ratio, 0.38586870945, true
      d-samd, PRINTED, samples, 7.1111111111, true
      d-samd, PRINTED, nonsmooth, 0.00013176156917, false
      d-samd, SHARP, rounds, 45.758399987, true
      d-samd, SHARP, batch-min, 91.516799973, true
      d-samd, SHARP, batch-max, 41.926274578, false
      d-samd, SHARP, ratio, 1.0914015244, false
      d-samd, SHARP, samples, 1, true
      d-samd, SHARP, nonsmooth, 0.0375, true
      ad-samd, PRINTED, batch-min, 92.516799973, true
      ad-samd, PRINTED, batch-max, 3443.62327, true
      ad-samd, PRINTED, ratio, 0.0076717522443, true
      ad-samd, PRINTED, samples, 0.44444444444, true
      ad-samd, PRINTED, nonsmooth, 0.00013176156917, false
      ad-samd, SHARP, rounds, 79.373732054, false
      ad-samd, SHARP, batch-min, 158.74746411, false
      ad-samd, SHARP, batch-max, 2047.590647, true
      ad-samd, SHARP, ratio, 0.038764453319, true
      ad-samd, SHARP, samples, 1, true
      ad-samd, SHARP, nonsmooth, 0.0375, true
      """)
  void eachLimitIsTheStatedOne(String name, Edition edition, String id, double limit, boolean met) {
    Condition condition =
        condition(
            check(
                EXAMPLE,
                "algorithm={name: " + name + ", batch: 100}",
                "constants.smoothness=2",
                "constants.lipschitz=0.01"),
            edition,
            id);
    assertThat(condition.limit()).isCloseTo(limit, withinPercentage(1e-6));
    assertThat(condition.met()).isEqualTo(met);
    assertThat(condition.margin() >= 1).isEqualTo(met);
  }

  static Stream<String> studies() {
    Random random = new Random(5);
    DoubleBinaryOperator decades = (low, high) -> Math.pow(10, random.nextDouble(low, high));
    return Stream.generate(
            () -> {
              long batch = (long) decades.applyAsDouble(1, 4);
              double ratio = decades.applyAsDouble(-0.9, 1);
              return """
          network: {nodes: %d, lambda2: %s}
          stream: {samples: %d, ratio: %s}
          constants: {smoothness: %s, lipschitz: %s, noise: %s, prox-radius: 1}
          algorithm: {name: %s, batch: %d, rounds: %d, step: 0.001}
          """
                  .formatted(
                      (long) decades.applyAsDouble(0.4, 4),
                      1 - decades.applyAsDouble(-5, 0),
                      (long) ((double) batch * decades.applyAsDouble(0, 4)),
                      ratio,
                      decades.applyAsDouble(-1, 1),
                      random.nextBoolean() ? 0 : decades.applyAsDouble(-4, 0),
                      decades.applyAsDouble(-2, 1),
                      random.nextBoolean() ? "d-samd" : "ad-samd",
                      batch,
                      1 + random.nextLong((long) ((double) batch * ratio)));
            })
        .limit(20);
  }

  /** Reads a remedy as a user would. */
  private static String[] changes(String remedy) {
    String[] changes =
        CHANGE
            .matcher(remedy)
            .results()
            .map(found -> KEYS.get(found.group(1)) + "=" + found.group(2).replace(",", ""))
            .toArray(String[]::new);
    assertThat(changes).as(remedy).isNotEmpty();
    return changes;
  }

  @ParameterizedTest(name = "study {index}")
  @MethodSource("studies")
  void everyRemedyMeetsItsCondition(String study) {
    List<Condition> failed = check(study).conditions().stream().filter(one -> !one.met()).toList();
    for (Condition condition : failed) {
      if (condition.remedy().startsWith("no one change")) {
        // Only a limit outside what any run can have is out of reach.
        assertThat(condition.id()).as(study).isIn("batch-min", "batch-max", "ratio");
        assertThat(condition.margin()).as(study).isLessThan(0.1);
        continue;
      }
      for (String way : condition.remedy().split(", or ", -1)) {
        assertThat(condition(check(study, changes(way)), condition.edition(), condition.id()).met())
            .as("%s: %s in %s", condition.id(), way, study)
            .isTrue();
      }
    }
  }

  @ParameterizedTest(name = "study {index}")
  @MethodSource("studies")
  void aJointRemedyMeetsEveryCondition(String study) {
    CheckResult before = check(study);
    for (Edition edition : Edition.values()) {
      if (!(edition == Edition.PRINTED ? before.printedMet() : before.sharpMet())) {
        String remedy = edition == Edition.PRINTED ? before.printedRemedy() : before.sharpRemedy();
        assertThat(remedy).as(study).isNotNull();
        for (String way : remedy.split("; or ", -1)) {
          assertThat(check(edition, null, study, changes(way)).met())
              .as("%s in %s", way, study)
              .isTrue();
        }
      }
    }
  }

  @Test
  void aRemedyIsTheLeastChangeInThreeDigits() {
    // SciPy puts the edges at ρ = 0.38587 and T = 1,084,397.
    CheckResult result = check(EXAMPLE, "stream.ratio=0.135", "algorithm.name=d-samd");
    assertThat(condition(result, Edition.PRINTED, "ratio").remedy())
        .startsWith("raise ρ to 0.386, or T to 1,090,000");
  }

  @Test
  void theGateFollowsTheEditionAndTheOverhead() {
    String algorithm = "algorithm={name: d-samd, batch: 100}";
    assertThat(check(EXAMPLE, algorithm).verdict()).startsWith("The editions disagree");
    assertThat(check(Edition.PRINTED, 2.0, EXAMPLE, algorithm).met()).isTrue();
    assertThat(check(Edition.PRINTED, 1.5, EXAMPLE, algorithm).met()).isFalse();
    assertThat(check(Edition.SHARP, null, EXAMPLE, algorithm).met()).isFalse();
    assertThat(check(Edition.PRINTED, 1e9, EXAMPLE, algorithm, "algorithm.step=5").met())
        .as("an unknown overhead")
        .isFalse();
  }

  @Test
  void theSharpConditionsFailWhereTheirBoundDoesNotApply() {
    String algorithm = "algorithm={name: ad-samd, batch: 200}";
    assertThat(check(EXAMPLE, algorithm).sharpMet()).isTrue();
    assertThat(check(EXAMPLE, algorithm, "constants.norm-constant=2").sharpMet()).isFalse();
  }

  @Test
  void exactAveragingStillNeedsOneRound() {
    CheckResult result = check(EXAMPLE, "network.lambda2=0", "stream.ratio=0.1");
    assertThat(condition(result, Edition.PRINTED, "batch-min").limit())
        .isCloseTo(10, within(1e-12));
    assertThat(condition(result, Edition.PRINTED, "ratio").limit()).isZero();
    assertThat(condition(result, Edition.SHARP, "rounds").limit()).isEqualTo(1);
  }

  @Test
  void thePaperAsksForAllTheRoundsThatFitOrEnoughOfThem() {
    // ln(mT)/ln(1/λ₂) = 45.758.
    assertThat(
            condition(
                    check(EXAMPLE, "algorithm={batch: 200, rounds: 2}"), Edition.PRINTED, "rounds")
                .limit())
        .isCloseTo(45.7584, within(1e-4));
    Condition few =
        condition(check(EXAMPLE, "algorithm={batch: 21, rounds: 9}"), Edition.PRINTED, "rounds");
    assertThat(few.limit()).isEqualTo(10);
    assertThat(few.met()).isFalse();
  }

  @Test
  void aStudyMaySetTheHiddenConstants() {
    double unit = condition(check(EXAMPLE), Edition.PRINTED, "batch-min").limit();
    assertThat(
            condition(
                    check(EXAMPLE, "constants.corollary.batch-min=2.5"),
                    Edition.PRINTED,
                    "batch-min")
                .limit())
        .isCloseTo(2.5 * unit, within(1e-9));
  }
}
