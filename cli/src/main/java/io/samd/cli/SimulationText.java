package io.samd.cli;

import io.samd.core.Numbers;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    boolean exact = results.stream().anyMatch(r -> r.exactGap() != null);
    boolean sharp = results.stream().anyMatch(r -> r.sharpGap() != null);
    Table table = new Table();
    BiConsumer<List<String>, List<String>> row =
        (always, known) ->
            table.row(
                Stream.of(
                        always.stream(),
                        known.stream().limit(exact ? 1 : 0),
                        known.stream().skip(sharp ? 1 : 2))
                    .flatMap(cells -> cells)
                    .toArray(String[]::new));
    row.accept(List.of("scheme", "b", "r", "γ", "mean gap (95%)"), List.of("exact", "sharp bound"));
    for (SchemeResult r : results) {
      row.accept(
          List.of(
              name(r),
              Numbers.count(r.batch()),
              r.rounds() == 0 ? "-" : Numbers.count(r.rounds()),
              Numbers.brief(r.step()) + (r.tuned() ? " (tuned)" : ""),
              gap(r)),
          List.of(known(r.exactGap()), known(r.sharpGap())));
    }
    return table;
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
