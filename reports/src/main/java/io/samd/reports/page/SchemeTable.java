package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.verify.experiment.SchemeResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Schemes' settings and final gaps, a row each. */
@Internal
public final class SchemeTable {
  private SchemeTable() {}

  public static void write(Document document, List<SchemeResult> results) {

    Map<String, Function<SchemeResult, Text>> columns = new LinkedHashMap<>();
    columns.put("Scheme", r -> Text.of(r.label()));
    columns.put("Batch b", r -> Text.of(Numbers.count(r.batch())));
    columns.put("Rounds r", r -> Text.of(r.rounds() == 0 ? "–" : Numbers.count(r.rounds())));
    columns.put("Step γ", r -> Text.of(Numbers.brief(r.step()) + (r.tuned() ? " (tuned)" : "")));
    columns.put("Mean gap (95%)", SchemeTable::gap);
    String widths = "4,2,2,3,4";
    if (results.stream().anyMatch(r -> r.exactGap() != null)) {
      columns.put("Exact gap", r -> Text.of(Words.known(r.exactGap())));
      widths += ",3";
    }
    if (results.stream().anyMatch(r -> r.sharpGap() != null)) {
      columns.put("samd's bound", r -> Text.of(Words.known(r.sharpGap())));
      widths += ",3";
    }
    document.table(
        widths,
        List.copyOf(columns.keySet()),
        results.stream()
            .map(r -> columns.values().stream().map(cell -> cell.apply(r)).toList())
            .toList());
  }

  private static Text gap(SchemeResult result) {
    return result.gap() != null
        ? Text.of(Words.estimate(result.gap()))
        : Text.badge(Tone.BAD, "diverged")
            .then("in " + result.diverged() + " of " + result.trials());
  }
}
