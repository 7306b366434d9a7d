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
    "true, false, By Corollary 1 only",
    "false, true, By samd's conditions only",
    "false, false, Not guaranteed"
  })
  void optimalityFollowsBothEditions(String printed, String sharp, String headline) {
    assertThat(
            answer(2, "/study/check/printedMet", printed, "/study/check/sharpMet", sharp)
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
            answer(4, "/study/findings", String.format(FINDING, claim, edition, verdict, erratum))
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
    assertThat(answers).hasSize(5).noneMatch(answer -> answer.tone() == Tone.GOOD);
    assertThat(answers.get(2).details().get(0)).contains("assumption/variance");
  }

  @Test
  void resultsThatPredateTheSearchAdviseNothingOnTheStrengthOfABound() {
    Answer change =
        answer(1, "/study/best/gap", "1e-9", "/study/best/check/algorithm", "\"ad-samd\"");

    assertThat(change.headline()).isEqualTo("Unknown: no search was made");
    assertThat(change.paste()).isNull();
  }

  @Test
  void aScriptFindsEachReleasedAnswerInItsOldPlace() {
    assertThat(Saved.report("study").answersAsReleased())
        .extracting(Answer::question)
        .containsExactly(
            "Is this configuration order-optimal?",
            "What is guaranteed?",
            "What should change?",
            "Did anything fail?",
            "What error will I get?");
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
