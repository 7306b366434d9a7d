package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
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

  private ChangeAdvice() {}

  /**
   * {@code scheme} is the id of the one that the reported run follows, or null if it is a program.
   */
  static Answer of(Outlook outlook, @Nullable String scheme) {
    Answer settings = settings(outlook, scheme);
    String scaling = outlook.expected() == null ? null : outlook.expected().scaling();
    if (scaling == null) {
      return settings;
    }
    return outlook.better() == null
        ? Answer.of(QUESTION, Tone.CAUTION, "Standardize the features", scaling, NO_OTHER)
        : new Answer(
            QUESTION,
            Tone.CAUTION,
            settings.headline(),
            Stream.concat(settings.details().stream(), Stream.of(scaling)).toList(),
            settings.paste());
  }

  private static Answer settings(Outlook outlook, @Nullable String scheme) {
    Contender better = outlook.better();
    if (better == null) {
      return nothing(outlook);
    }
    Estimate gap = Objects.requireNonNull(better.gap());
    Estimate own = outlook.own().gap();
    TriedRun tried = better.tried();
    List<String> details = new ArrayList<>();
    details.add(
        better.description()
            + (tried != null && tried.exact() ? " gives " : " gave ")
            + outlook.score(better).map(score -> score + " and ").orElse("")
            + "a gap of "
            + Numbers.digits(gap.mean(), 3)
            + (own == null ? "" : Words.against(gap.mean(), own.mean()))
            + "."
            + outlook.arrival(better).map(arrival -> " It " + arrival + ".").orElse(""));
    Tone tone = own != null && own.mean() < LARGE * gap.mean() ? Tone.NEUTRAL : Tone.CAUTION;
    if (tried == null) {
      details.add("It is among the schemes that the study compares.");
      return new Answer(QUESTION, tone, "Take the settings that did better", details);
    }
    details.add(guarantee(tried));
    String headline =
        tried.scheme().equals(scheme)
            ? "Change the settings of " + tried.label()
            : "Switch to " + tried.label();
    return new Answer(QUESTION, tone, headline, details, tried.yaml());
  }

  private static String guarantee(TriedRun run) {
    if (run.bound() != null) {
      return "samd's bound on its gap is " + Numbers.digits(run.bound(), 3) + " at every node.";
    }
    return run.meanBound() != null
        ? "samd's bound on its gap is "
            + Numbers.digits(run.meanBound(), 3)
            + ", for the mean over the nodes only."
        : "No theorem guarantees these settings.";
  }

  private static Answer nothing(Outlook outlook) {
    ExpectedPlan expected = outlook.expected();
    if (expected != null) {
      return Answer.of(
          QUESTION,
          outlook.own().gap() == null ? Tone.NEUTRAL : Tone.GOOD,
          "Nothing that was tried",
          NO_OTHER,
          expected.search());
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
