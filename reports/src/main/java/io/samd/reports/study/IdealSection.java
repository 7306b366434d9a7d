package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Columns;
import io.samd.reports.page.Words;
import io.samd.reports.results.IdealRun;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What unequal data and failing links each cost, against the paper's ideal. */
final class IdealSection {
  private IdealSection() {}

  /** How the study departs from the ideal, as a sentence and a space, or nothing if it does not. */
  static String departures(StudyAnalysis study) {
    List<String> ways = new ArrayList<>();
    if (study.ideals().stream().anyMatch(IdealRun::sameData)) {
      ways.add("the data differ from node to node");
    }
    Double failure = study.network().linkFailure();
    if (failure != null && failure > 0) {
      ways.add("each link fails in " + Numbers.digits(100 * failure, 3) + "% of the rounds");
    }
    return ways.isEmpty() ? "" : Words.capitalised(String.join(", and ", ways)) + ". ";
  }

  static void write(Document document, StudyAnalysis study) {
    List<IdealRun> ideals = study.ideals();
    if (ideals.isEmpty()) {
      return;
    }
    // The same trials as the ideal runs', and so not the exact gap.
    Estimate own = study.course().gap().last().observed();
    document.section("ideal", "The cost of " + ideals.get(ideals.size() - 1).removed());
    document.paragraph(
        "The paper assumes the same data at every node, and links that never fail. The study was run again with the same settings and seeds, but without what departs from that.");
    SchemeResult.Score score = study.course().score();
    IdealRun actual = new IdealRun(false, false, own, score == null ? null : score.value());
    new Columns<>(Stream.concat(Stream.of(actual), ideals.stream()).toList())
        .add(
            "Run",
            5,
            run -> Text.of(run.equals(actual) ? "This study" : "Without " + run.removed()))
        .add("Mean gap (95%)", 3, run -> gap(run.gap()))
        .addIfAny(
            "On held-out rows",
            3,
            run ->
                score == null || run.score() == null
                    ? Optional.empty()
                    : Optional.of(Words.score(score.metric(), run.score())))
        .add("What they cost", 5, run -> Text.of(run.equals(actual) ? "–" : cost(own, run.gap())))
        .write(document);
  }

  private static Text gap(@Nullable Estimate gap) {
    return gap == null ? Text.badge(Tone.BAD, "diverged") : Text.of(Words.estimate(gap));
  }

  private static String cost(@Nullable Estimate with, @Nullable Estimate without) {
    if (with == null || without == null) {
      return without != null
          ? "They make the run diverge"
          : with == null
              ? "It diverges without them too"
              : "Nothing: it diverges only without them";
    }
    if (with.low() <= without.high() && without.low() <= with.high()) {
      return "Nothing that these trials can tell from chance";
    }
    if (with.mean() < without.mean()) {
      return "Nothing: the gap is smaller with them";
    }
    return without.mean() == 0
        ? "The whole gap"
        : "With them the gap is " + Numbers.digits(with.mean() / without.mean(), 3) + " times this";
  }
}
