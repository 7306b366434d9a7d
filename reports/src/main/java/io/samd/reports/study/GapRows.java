package io.samd.reports.study;

import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.verify.experiment.Estimate;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Final gaps as a chart of one row each, the first picked out. */
final class GapRows {
  private GapRows() {}

  static Figure figure(String name, String title, List<Contender> runs, String csv) {
    Axis across =
        Axis.around(
                "Gap at the end",
                runs.stream()
                    .map(Contender::gap)
                    .filter(Objects::nonNull)
                    .flatMapToDouble(gap -> DoubleStream.of(gap.mean() / 1.3, gap.high() * 1.3)))
            .withFewTicks();
    Chart chart = Chart.rows(across, "", runs.stream().map(Contender::name).toList());
    for (int i = 0; i < runs.size(); i++) {
      Estimate gap = runs.get(i).gap();
      double row = -i;
      String colour = i == 0 ? Style.BLUE : Style.GREY;
      if (gap == null || gap.mean() == 0) {
        Point middle = new Point(across.along(0.5), row);
        chart.canvas().text(middle, gap == null ? "diverged" : "a gap of 0", Style.INK, 0.5, 13);
      } else {
        chart.bar(
            new Point(Math.max(across.along(0), across.position(gap.low())), row),
            chart.at(gap.high(), row),
            colour);
        chart.draw(Style.markers(colour, Style.DOT), List.of(chart.at(gap.mean(), row)));
      }
    }
    return new Figure(
        name,
        title,
        "Further left is better. A bar, where it is wider than the dot, is the 95% interval.",
        chart.svg(),
        csv);
  }
}
