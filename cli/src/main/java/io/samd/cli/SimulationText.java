package io.samd.cli;

import io.samd.core.Numbers;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A simulation's results for the terminal. */
final class SimulationText {
  private SimulationText() {}

  static void print(SimulationResult result, Console console) {
    console.line(result.title());
    Map<String, List<SchemeResult>> points =
        result.results().stream()
            .collect(
                Collectors.groupingBy(
                    r -> Objects.toString(r.value(), ""), LinkedHashMap::new, Collectors.toList()));
    points.forEach(
        (value, results) -> {
          SchemeResult first = results.get(0);
          console.line("");
          console.line(
              (result.sweep() == null ? "" : result.sweep() + " = " + value + ": ")
                  + "m = "
                  + Numbers.count(first.nodes())
                  + ", T = "
                  + Numbers.count(first.samples())
                  + ", ρ = "
                  + Numbers.brief(first.ratio())
                  + ", "
                  + Numbers.count(first.trials())
                  + (first.trials() == 1 ? " trial" : " trials"));
          console.table(table(results));
          score(results)
              .ifPresent(
                  score ->
                      console.line(
                          "On the held-out rows the best possible model has "
                              + Units.score(score.metric(), score.best())
                              + "."));
        });
    if (!result.slopes().isEmpty()) {
      console.line("");
      console.line(
          "Slope of the gap against mT on log-log axes (order-optimal is -0.5 or steeper)");
      Table table = new Table().row("scheme", "slope", "95% interval", "points");
      result
          .slopes()
          .forEach(
              slope ->
                  table.row(
                      slope.label(),
                      hundredths(slope.slope()),
                      hundredths(slope.low()) + " to " + hundredths(slope.high()),
                      Integer.toString(slope.points())));
      console.table(table);
    }
  }

  private static Table table(List<SchemeResult> results) {
    Map<String, Function<SchemeResult, String>> columns = new LinkedHashMap<>();
    columns.put("scheme", SimulationText::name);
    columns.put("b", r -> Numbers.count(r.batch()));
    columns.put(
        "r",
        r ->
            r.rounds() == 0
                ? "-"
                : Numbers.count(r.rounds()) + (r.consensus() == null ? "" : " " + r.consensus()));
    columns.put(
        "γ",
        r ->
            r.stepFormula() != null
                ? r.stepFormula()
                : Numbers.brief(r.step()) + (r.tuned() ? " (tuned)" : ""));
    columns.put("mean gap (95%)", SimulationText::gap);
    score(results)
        .ifPresent(
            any ->
                columns.put(
                    Units.name(any.metric()),
                    r ->
                        r.score() == null
                            ? "-"
                            : Units.value(any.metric(), r.score().value().mean())));
    if (results.stream().anyMatch(r -> r.exactGap() != null)) {
      columns.put("exact", r -> known(r.exactGap()));
    }
    if (results.stream().anyMatch(r -> r.sharpGap() != null)) {
      columns.put("samd's bound", r -> known(r.sharpGap()));
    }
    Table table = new Table().row(columns.keySet().toArray(String[]::new));
    results.forEach(
        r ->
            table.row(columns.values().stream().map(cell -> cell.apply(r)).toArray(String[]::new)));
    return table;
  }

  private static Optional<SchemeResult.Score> score(List<SchemeResult> results) {
    return results.stream().map(SchemeResult::score).filter(Objects::nonNull).findFirst();
  }

  /** With the algorithm, where the planner chose it. */
  private static String name(SchemeResult result) {
    return result.label().equals("Planned") ? "Planned (" + result.scheme() + ")" : result.label();
  }

  private static String gap(SchemeResult result) {
    Estimate gap = result.gap();
    if (gap == null) {
      return "diverged in " + result.diverged() + " of " + result.trials();
    }
    return Numbers.brief(gap.mean())
        + (result.trials() == 1 ? "" : " ± " + Numbers.digits(gap.high() - gap.mean(), 2));
  }

  private static String known(@Nullable Double value) {
    return value == null ? "-" : Numbers.brief(value);
  }

  private static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
