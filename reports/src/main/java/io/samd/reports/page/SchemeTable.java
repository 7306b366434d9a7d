package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.verify.experiment.SchemeResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Schemes' settings and final gaps, a row each. */
@Internal
public final class SchemeTable {
  private SchemeTable() {}

  public static void write(Document document, List<SchemeResult> results) {

    new Columns<>(results)
        .add("Scheme", 4, r -> Text.of(r.label()))
        .add("Batch b", 2, r -> Text.of(Numbers.count(r.batch())))
        .add("Rounds r", 2, r -> Text.of(r.rounds() == 0 ? "–" : rounds(r)))
        .add("Step γ", 3, r -> Text.of(step(r) + (r.tuned() ? " (tuned)" : "")))
        .add("Mean gap (95%)", 4, SchemeTable::gap)
        .addIfAny(
            "On held-out rows",
            3,
            r ->
                Optional.ofNullable(r.score())
                    .map(score -> Words.score(score.metric(), score.value())))
        .addIfAny("Exact gap", 3, r -> Optional.ofNullable(r.exactGap()).map(Numbers::brief))
        .addIfAny("samd's bound", 3, r -> Optional.ofNullable(r.sharpGap()).map(Numbers::brief))
        .write(document);
  }

  /** With the protocol, unless the rounds are plain. */
  public static String rounds(SchemeResult result) {
    return Numbers.count(result.rounds())
        + (result.consensus() == null ? "" : " (" + Words.capitalised(result.consensus()) + ")");
  }

  public static String step(SchemeResult result) {
    return Objects.requireNonNullElse(result.stepFormula(), Numbers.brief(result.step()));
  }

  private static Text gap(SchemeResult result) {
    return result.gap() != null
        ? Text.of(Words.estimate(result.gap()))
        : Text.badge(Tone.BAD, "diverged")
            .then("in " + result.diverged() + " of " + result.trials());
  }
}
