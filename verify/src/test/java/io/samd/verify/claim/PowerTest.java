package io.samd.verify.claim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.io.Json;
import io.samd.core.study.ClaimSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Observable;
import io.samd.verify.Fixtures;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A bound 10% off the exact expectation, which NumPy computed, is decided on either side. */
class PowerTest {
  /** As when the claim is one of a study's two dozen. */
  private static final Budget BUDGET = Budget.upTo(20_000, Verification.FALSE_ALARM).splitOver(24);

  static Stream<JsonNode> cases() throws IOException {
    Path file = Fixtures.ROOT.resolve("core/src/test/resources/reference/quadratic.json");
    return Json.MAPPER.readTree(file.toFile()).path("cases").valueStream();
  }

  @ParameterizedTest(name = "study {index}")
  @MethodSource("cases")
  void tenPerCentIsDecidedWithinTwentyThousandTrials(JsonNode reference) {
    LoadedStudy loaded = LoadedStudy.of(Fixtures.study(reference.path("study").toString()));
    Schedule schedule = AlgorithmResolver.resolve(loaded).schedule();
    // Handed in as a user's, the built-in algorithm is lent no exact gap, and trials must decide.
    ClaimContext sampled = context(loaded, schedule, Algorithm.of(schedule.scheme()));
    double exact = reference.path("worstNodeGap").doubleValue();

    Outcome low = gapAtMost(0.9 * exact).on(sampled, BUDGET);
    Outcome high = gapAtMost(1.1 * exact).on(sampled, BUDGET);

    assertThat(low.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(high.verdict()).isEqualTo(Verdict.SUPPORTED);
    assertThat(List.of(low.trials(), high.trials()))
        .as("what the manual says")
        .allMatch(trials -> trials > 100 && trials < 8000);
  }

  @ParameterizedTest(name = "study {index}")
  @MethodSource("cases")
  void exactMomentsDecideATenthOfAPerCentWithNoTrials(JsonNode reference) {
    LoadedStudy loaded = LoadedStudy.of(Fixtures.study(reference.path("study").toString()));
    ClaimContext context = context(loaded, AlgorithmResolver.resolve(loaded).schedule(), null);
    double exact = reference.path("worstNodeGap").doubleValue();

    assertThat(
            List.of(
                gapAtMost(0.999 * exact).on(context, BUDGET),
                gapAtMost(1.001 * exact).on(context, BUDGET)))
        .allMatch(outcome -> outcome.trials() == 0)
        .map(Outcome::verdict)
        .containsExactly(Verdict.REFUTED, Verdict.SUPPORTED);
    assertThat(WorstQuadratic.gap(context, false).orElseThrow())
        .isBetween(exact * (1 - 1e-9), Theorems.gap(context.runFacts()).value().doubleValue());
  }

  private static ClaimContext context(LoadedStudy loaded, Schedule schedule, Algorithm own) {
    return new ClaimContext(
        loaded, schedule, new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, own, false));
  }

  private static Claim gapAtMost(double bound) {
    return UserClaim.of(new ClaimSpec("mine", Observable.GAP, Double.toString(bound), null, "test"))
        .claim();
  }
}
