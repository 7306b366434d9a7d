package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.PlanResult;
import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.markup.Text;
import io.samd.reports.page.Words;
import io.samd.reports.results.OverheadMap;
import io.samd.reports.results.StudyAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The maps of overhead over b and ρ, with the study marked. */
final class OverheadSection {
  private record Band(double upTo, String name, String colour) {}

  /** Viridis, which darkens steadily and so reads the same in grey. */
  private static final List<Band> BANDS =
      List.of(
          new Band(1.1, "up to 1.1×", "#FDE725"),
          new Band(1.5, "1.1 to 1.5×", "#A0DA39"),
          new Band(2, "1.5 to 2×", "#4AC16D"),
          new Band(5, "2 to 5×", "#1FA187"),
          new Band(20, "5 to 20×", "#277F8E"),
          new Band(100, "20 to 100×", "#365C8D"),
          new Band(Double.POSITIVE_INFINITY, "over 100×", "#46327E"));

  private static final Band IMPOSSIBLE = new Band(0, "no time for one round", "#DDE2E9");

  private OverheadSection() {}

  static void write(Document document, StudyAnalysis study) {
    if (study.maps().isEmpty()) {
      return;
    }
    document.section("overhead", "The guarantee on other batches and links");
    document.paragraph(
        "The overhead is samd's bound on every node's gap, divided by that of one machine with all the data. It compares two guarantees, not two observed errors. "
            + "A larger batch leaves time for more rounds of messages, but makes fewer updates. The maps take each batch b and link rate ρ at its best rounds, step and averaging, so the study's own overhead is higher than its place shows if its rounds or step are not the best.");
    document.figures(
        study.maps().stream()
            .map(map -> figure(map, study.check().batch(), study.value(Symbol.RATIO)))
            .toList());
    PlanResult plan = study.plan();
    document.subsection("For a better guarantee");
    document.paragraph(
        "What follows is about bounds alone. Settings with a better guarantee often have a larger real error."
            + leastBound(study.best()));
    document.bullets(plan.advice().stream().map(Text::of).toList());
    document.table(
        "3,3,3",
        List.of("Weights on this graph", "λ₂", "samd's bound on the gap"),
        plan.weights().stream()
            .filter(
                choice ->
                    choice.lambda2() != null && choice.gap() != null && study.network().nodes() > 1)
            .map(
                choice ->
                    Words.cells(
                        choice.weights() + (choice.current() ? " (the study's)" : ""),
                        Words.precise(Objects.requireNonNull(choice.lambda2())),
                        Words.known(choice.gap())))
            .toList());
    plan.notes().forEach(document::remark);
  }

  private static String leastBound(StudyAnalysis.@Nullable Best best) {
    if (best == null || best.gap() == null) {
      return "";
    }
    CheckResult run = best.check();
    return " With nothing fixed, the least bound is "
        + Numbers.brief(best.gap())
        + ", for "
        + Words.scheme(run.algorithm())
        + " with b = "
        + Numbers.count(run.batch())
        + ", r = "
        + Numbers.count(run.rounds())
        + " and γ = "
        + Numbers.brief(run.step())
        + ".";
  }

  private static Figure figure(OverheadMap map, long batch, double ratio) {
    double[] columns = edges(map.batches().stream().mapToDouble(b -> (double) b));
    double[] rows = edges(map.rows().stream().mapToDouble(OverheadMap.Row::ratio));
    Chart chart =
        Chart.of(
            Axis.logarithmic("Batch b, in samples", columns[0], columns[columns.length - 1]),
            Axis.logarithmic("Link rate ρ, in rounds a sample", rows[0], rows[rows.length - 1]));
    Csv csv = new Csv().row("ratio", "batch", "overhead");
    List<Band> all = Stream.concat(BANDS.stream(), Stream.of(IMPOSSIBLE)).toList();
    Map<Band, List<Point>> corners = new HashMap<>();
    Map<Band, List<Point>> opposites = new HashMap<>();
    for (int y = 0; y < map.rows().size(); y++) {
      OverheadMap.Row row = map.rows().get(y);
      int first = map.batches().size() - row.overheads().size();
      List<Band> cells = new ArrayList<>(Collections.nCopies(first, IMPOSSIBLE));
      for (double overhead : row.overheads()) {
        csv.row(row.ratio(), map.batches().get(cells.size()), overhead);
        cells.add(
            BANDS.stream().filter(band -> !(overhead > band.upTo())).findFirst().orElseThrow());
      }
      // One rectangle for each run of a colour.
      int start = 0;
      for (int x = 1; x <= cells.size(); x++) {
        if (x == cells.size() || !cells.get(x).equals(cells.get(start))) {
          corners
              .computeIfAbsent(cells.get(start), band -> new ArrayList<>())
              .add(new Point(columns[start], rows[y]));
          opposites
              .computeIfAbsent(cells.get(start), band -> new ArrayList<>())
              .add(new Point(columns[x], rows[y + 1]));
          start = x;
        }
      }
    }
    for (Band band : all) {
      chart
          .canvas()
          .rectangles(
              corners.getOrDefault(band, List.of()),
              opposites.getOrDefault(band, List.of()),
              band.colour());
      chart.key(band.name(), Style.markers(band.colour(), Style.SQUARE));
    }
    List<Point> study = List.of(chart.at((double) batch, ratio));
    chart.canvas().markers(study, "#FFFFFF", Style.DOT, 7.5);
    chart.series("this study's b and ρ", Style.markers(Style.INK, Style.DOT), study);
    return new Figure(
        "overhead-" + map.scheme().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-"),
        "Overhead of " + map.scheme(),
        "Lighter is better.",
        chart.svg(),
        csv.toString());
  }

  /** The logarithms of the cells' edges, midway between their centres. */
  private static double[] edges(DoubleStream values) {
    double[] centres = values.map(Math::log10).toArray();
    int count = centres.length;
    double[] edges = new double[count + 1];
    for (int k = 1; k < count; k++) {
      edges[k] = (centres[k - 1] + centres[k]) / 2;
    }
    double half = Math.max(0.1, (centres[count - 1] - centres[0]) / count / 2);
    edges[0] = centres[0] - half;
    edges[count] = centres[count - 1] + half;
    return edges;
  }
}
