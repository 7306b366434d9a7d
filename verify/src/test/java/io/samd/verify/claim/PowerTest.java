package io.samd.verify.claim;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Progress;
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
    ClaimContext context =
        new ClaimContext(
            loaded,
            AlgorithmResolver.resolve(loaded).schedule(),
            new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, null, false));
    double exact = reference.path("worstNodeGap").doubleValue();

    Outcome low = gapAtMost(0.9 * exact).on(context, BUDGET);
    Outcome high = gapAtMost(1.1 * exact).on(context, BUDGET);

    assertThat(low.verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(high.verdict()).isEqualTo(Verdict.SUPPORTED);
    assertThat(Math.max(low.trials(), high.trials())).as("what the manual says").isLessThan(8000);
    assertThat(context.floor().orElseThrow())
        .isBetween(exact * (1 - 1e-9), Theorems.gap(context.runFacts()).value().doubleValue());
  }

  private static Claim gapAtMost(double bound) {
    return UserClaim.of(new ClaimSpec("mine", Observable.GAP, Double.toString(bound), null, "test"))
        .claim();
  }
}
