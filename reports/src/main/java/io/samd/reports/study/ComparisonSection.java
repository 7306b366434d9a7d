package io.samd.reports.study;

import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.SchemeTable;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** The study's algorithm beside the schemes that it is compared with. */
final class ComparisonSection {
  private ComparisonSection() {}

  static void write(Document document, SimulationResult comparison) {
    List<SchemeResult> results = comparison.results();
    document.section("comparison", "Beside other schemes");
    document.paragraph(
        "Every scheme ran on the same problem, with the same number of samples at each node. The gap is the one at the end of the run.");
    SchemeTable.write(document, results);

    Axis across =
        Axis.around(
                "Gap at the end",
                results.stream()
                    .map(SchemeResult::gap)
                    .filter(Objects::nonNull)
                    .flatMapToDouble(gap -> DoubleStream.of(gap.mean() / 1.3, gap.high() * 1.3)))
            .withFewTicks();
    Chart chart = Chart.rows(across, "Scheme", results.stream().map(SchemeResult::label).toList());
    for (int i = 0; i < results.size(); i++) {
      Estimate gap = results.get(i).gap();
      double row = -i;
      String colour = i == 0 ? Style.BLUE : Style.GREY;
      if (gap == null || gap.mean() == 0) {
        Point middle = new Point(across.along(0.5), row);
        chart.canvas().text(middle, gap == null ? "diverged" : "a gap of 0", Style.INK, 0.5, 13);
      } else {
        chart.bar(chart.at(gap.low(), row), chart.at(gap.high(), row), colour);
        chart.draw(Style.markers(colour, Style.DOT), List.of(chart.at(gap.mean(), row)));
      }
    }
    document.figures(
        List.of(
            new Figure(
                "comparison",
                "Final gap of each scheme",
                "Further left is better. A bar, where it is wider than the dot, is the 95% interval.",
                chart.svg(),
                comparison.toCsv())));
  }
}
