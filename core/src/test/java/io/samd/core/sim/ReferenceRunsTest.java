package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Unequal data, failing links, Chebyshev consensus and the rival schemes, against NumPy. */
class ReferenceRunsTest {
  private static Stream<JsonNode> runs(boolean random) throws IOException {
    try (InputStream in = ReferenceRunsTest.class.getResourceAsStream("/reference/runs.json")) {
      return Json.MAPPER
          .readTree(in)
          .get("runs")
          .valueStream()
          .filter(run -> (run.get("standardError").asDouble() > 0) == random);
    }
  }

  static Stream<JsonNode> noiseless() throws IOException {
    return runs(false);
  }

  static Stream<JsonNode> onFailingLinks() throws IOException {
    return runs(true);
  }

  @ParameterizedTest
  @MethodSource("noiseless")
  void theSimulatorAndTheExactMomentsMatch(JsonNode reference) {
    Run run = Runs.of(reference.get("study").toString());
    double expected = reference.get("meanGap").asDouble();
    assertThat(Simulator.onThreads(1).run(run, 1).gap().mean())
        .isCloseTo(expected, within(1e-9 * expected));
    assertThat(ExactMoments.of(run).orElseThrow().meanGap())
        .isCloseTo(expected, within(1e-9 * expected));
  }

  @ParameterizedTest
  @MethodSource("onFailingLinks")
  void theSimulatorMatchesAndNoExactGapIsClaimed(JsonNode reference) {
    Run run = Runs.of(reference.get("study").toString());
    Moments gap = Simulator.onThreads(2).run(run, 4000).gap();
    double error = Math.hypot(gap.standardError(), reference.get("standardError").asDouble());
    assertThat(error).isLessThan(0.02 * gap.mean());
    assertThat(gap.mean()).isCloseTo(reference.get("meanGap").asDouble(), within(3.5 * error));
    assertThat(ExactMoments.of(run)).isEmpty();
    assertThat(ExactMoments.work(run)).isInfinite();
  }
}
