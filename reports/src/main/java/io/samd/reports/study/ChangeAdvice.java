package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.experiment.Estimate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What should change. It advises only what was run and seen to lower the gap. */
final class ChangeAdvice {
  private static final String QUESTION = "What should change?";

  private static final String NO_OTHER =
      "No other scheme or setting was seen to lower the gap by more than 5%.";

  /** A gain below this factor is worth knowing, but is no reason for alarm. */
  private static final double LARGE = 1.5;

  private final Outlook outlook;
  private final @Nullable StudyAnalysis study;

  private ChangeAdvice(Outlook outlook, @Nullable StudyAnalysis study) {
    this.outlook = outlook;
    this.study = study;
  }

  static Answer of(Outlook outlook, StudyAnalysis study) {
    return new ChangeAdvice(outlook, study).answer();
  }

  static Answer ofProgram(Outlook outlook) {
    return new ChangeAdvice(outlook, null).answer();
  }

  private Answer answer() {
    Contender better = outlook.better();
    Answer settings = better == null ? nothing() : advice(better);
    String scaling = outlook.expected() == null ? null : outlook.expected().scaling();
    if (scaling == null) {
      return settings;
    }
    return better == null
        ? Answer.of(QUESTION, Tone.CAUTION, "Standardize the features", scaling, NO_OTHER)
        : new Answer(
            QUESTION,
            Tone.CAUTION,
            settings.headline(),
            Stream.concat(settings.details().stream(), Stream.of(scaling)).toList(),
            settings.paste());
  }

  private Answer advice(Contender better) {
    Estimate gap = Objects.requireNonNull(better.gap());
    Estimate own = outlook.own().gap();
    TriedRun tried = better.tried();
    String result =
        better.description()
            + (tried != null && tried.exact() ? " gives " : " gave ")
            + outlook.score(better).map(score -> score + " and ").orElse("")
            + "a gap of "
            + Numbers.digits(gap.mean(), 3)
            + (own == null ? "" : Words.against(gap.mean(), own.mean()))
            + ".";
    if (outlook.scoresWorse(better)) {
      return Answer.of(
          QUESTION,
          Tone.NEUTRAL,
          "Nothing: a closer fit scores worse",
          result,
          "That fits the training rows more closely, but predicts the held-out rows less well.");
    }
    result += outlook.arrival(better).map(arrival -> " It " + arrival + ".").orElse("");
    Tone tone = own != null && own.mean() < LARGE * gap.mean() ? Tone.NEUTRAL : Tone.CAUTION;
    if (tried == null) {
      return Answer.of(
          QUESTION,
          tone,
          "Take the settings that did better",
          result,
          "It is among the schemes that the study compares.");
    }
    if (study == null) {
      return Answer.of(QUESTION, tone, tried.label() + " does better than your program", result);
    }
    String headline =
        tried.scheme().equals(study.check().algorithm())
            ? "Change the settings of " + tried.label()
            : "Switch to " + tried.label();
    return new Answer(
        QUESTION,
        tone,
        headline,
        List.of(result, guarantee(tried) + " To use them, put this in the study:"),
        tried.yaml());
  }

  private static String guarantee(TriedRun run) {
    if (run.bound() != null) {
      return "With these settings samd bounds every node's gap by "
          + Numbers.digits(run.bound(), 3)
          + ".";
    }
    return run.meanBound() != null
        ? "With these settings samd bounds only the mean over the nodes, by "
            + Numbers.digits(run.meanBound(), 3)
            + "."
        : "No theorem guarantees these settings.";
  }

  private Answer nothing() {
    ExpectedPlan expected = outlook.expected();
    if (expected != null) {
      Tone tone = outlook.own().gap() == null ? Tone.NEUTRAL : Tone.GOOD;
      return study != null && Boolean.TRUE.equals(study.searched())
          ? new Answer(
              QUESTION,
              tone,
              "Nothing: samd chose these settings",
              List.of(NO_OTHER, "To keep them without searching again, put this in the study:"),
              expected.own().yaml())
          : Answer.of(QUESTION, tone, "Nothing that was tried", NO_OTHER, expected.search());
    }
    if (outlook.course().trials() == 0) {
      return Answer.of(
          QUESTION,
          Tone.NEUTRAL,
          "Unknown without a simulation",
          "The settings with the best guarantee are given below, but a better guarantee often comes with a larger real error.");
    }
    return Answer.of(
        QUESTION,
        Tone.NEUTRAL,
        "Unknown: no search was made",
        (outlook.compared().isEmpty()
                ? ""
                : "No scheme that the study compares did better on these links. ")
            + (outlook.noSearch() == null
                ? "samd plan searches for the settings with the least real error."
                : Words.capitalised(outlook.noSearch()) + "."));
  }
}
