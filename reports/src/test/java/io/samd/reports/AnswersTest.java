package io.samd.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
  private static final String FINDING =
      """
      [{"claim": "%s", "edition": "%s", "verdict": "%s", "statement": "", "reason": "", "trials": 1,
        "cases": {"tried": 1, "notVacuous": 1, "supported": 0}, "erratum": %s}]""";

  private static Answer answer(int index, String... edits) {
    return Saved.edited("study", edits).answers().get(index);
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, 'Yes, it meets the conditions'",
    "true, false, By the paper's conditions only",
    "false, true, By the sharp conditions only",
    "false, false, Not guaranteed"
  })
  void optimalityFollowsBothEditions(String printed, String sharp, String headline) {
    assertThat(
            answer(0, "/study/check/printedMet", printed, "/study/check/sharpMet", sharp)
                .headline())
        .isEqualTo(headline);
  }

  @ParameterizedTest
  @CsvSource({
    "theorem-1, sharp, supported, null, GOOD", "theorem-1, sharp, refuted, null, BAD",
        "theorem-1, printed, refuted, '\"radius\"', CAUTION",
    "theorem-1, printed, vacuous, null, NEUTRAL", "theorem-1, sharp, inconclusive, null, NEUTRAL",
        "lemma-1, printed, supported, null, NEUTRAL",
    "theorem-mine, user, supported, null, NEUTRAL"
  })
  void onlyAConfirmedGapBoundIsGreen(
      String claim, String edition, String verdict, String erratum, Tone tone) {
    assertThat(
            answer(3, "/study/findings", String.format(FINDING, claim, edition, verdict, erratum))
                .tone())
        .isEqualTo(tone);
  }

  @Test
  void aBrokenAssumptionWithdrawsEveryPromise() {
    List<Answer> answers =
        Saved.edited(
                "study",
                "/study/check/printedMet",
                "true",
                "/study/check/sharpMet",
                "true",
                "/study/check/overhead",
                "1",
                "/study/findings",
                String.format(FINDING, "assumption/variance", "printed", "refuted", "null"))
            .answers();
    assertThat(answers).hasSize(4).noneMatch(answer -> answer.tone() == Tone.GOOD);
    assertThat(answers.get(2).details().get(0)).contains("assumption/variance");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.2, 1.0, 1.2, 9, 'Nothing, for the guarantee''s sake'",
    "3, 3.6, 1.0, 1.2, 9, Switch to AD-SAMD",
    "1.5, 1.8, 1.0, 1.2, 9, 'Little, but try AD-SAMD'",
    "300, 2, 1.0, 3.6, 900, Switch to AD-SAMD",
    "1, 5, 1.0, 5, 9, The links or the data",
    "1, 5, 1.0, 5, 0.5, 'The links: talking does not pay'"
  })
  void adviceComparesGuarantees(
      String gap,
      String overhead,
      String bestGap,
      String bestOverhead,
      String alone,
      String headline) {
    assertThat(
            answer(
                    2,
                    "/study/plan/gap",
                    gap,
                    "/study/check/overhead",
                    overhead,
                    "/study/best/gap",
                    bestGap,
                    "/study/best/check/overhead",
                    bestOverhead,
                    "/study/best/check/algorithm",
                    "\"ad-samd\"",
                    "/study/plan/aloneGap",
                    alone,
                    "/study/plan/weights",
                    "[]")
                .headline())
        .isEqualTo(headline);
  }

  @Test
  void betterWeightsAreAdvisedWhenNothingElseIs() {
    Answer answer =
        answer(
            2,
            "/study/plan/gap",
            "1",
            "/study/check/overhead",
            "1.2",
            "/study/best/gap",
            "1",
            "/study/best/check/overhead",
            "1.2",
            "/study/plan/aloneGap",
            "9",
            "/study/plan/weights",
            "[{\"weights\": \"fastest\", \"current\": false, \"gap\": 0.5, \"gain\": 2}]");
    assertThat(answer.headline()).isEqualTo("Only the weights");
    assertThat(answer.details())
        .contains("Setting network.weights to fastest lowers this study's bound to 0.5.");
  }

  @ParameterizedTest
  @CsvSource({"-0.9, -0.6, GOOD", "-0.6, -0.4, NEUTRAL", "-0.4, -0.2, CAUTION"})
  void aSlopeIsJudgedByItsWholeInterval(String low, String high, Tone tone) {
    assertThat(
            Saved.edited("sweep", "/sweep/slopes/0/low", low, "/sweep/slopes/0/high", high)
                .answers()
                .get(0)
                .tone())
        .isEqualTo(tone);
  }
}
