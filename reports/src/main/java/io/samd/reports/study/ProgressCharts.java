package io.samd.reports.study;

import io.samd.core.io.Csv;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The held-out score and the gap of the leading runs against time, or without rates against
 * samples.
 */
final class ProgressCharts {
  private record Unit(String title, double seconds) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("Days", 86_400),
          new Unit("Hours", 3600),
          new Unit("Minutes", 60),
          new Unit("Seconds", 1));

  private final Outlook outlook;
  private final List<Contender> runs;
  private final @Nullable Unit unit;
  private final Axis across;

  private ProgressCharts(Outlook outlook, List<Contender> runs) {
    this.outlook = outlook;
    this.runs = runs;
    unit =
        points()
            .map(TriedRun.Point::seconds)
            .filter(Objects::nonNull)
            .max(Double::compare)
            .map(ProgressCharts::unitFor)
            .orElse(null);
    across =
        Axis.around(
            unit == null ? "Samples seen by each node" : unit.title(),
            points().mapToDouble(this::when));
  }

  /** None where the search kept no curves, as in a study without rates or held-out rows. */
  static List<Figure> of(Outlook outlook) {
    List<Contender> runs =
        outlook.leading().stream().filter(run -> !run.curve().isEmpty()).toList();
    if (runs.isEmpty() || (outlook.heldOut().isEmpty() && outlook.target().isEmpty())) {
      return List.of();
    }
    ProgressCharts charts = new ProgressCharts(outlook, runs);
    return Stream.concat(outlook.heldOut().map(charts::scores).stream(), Stream.of(charts.gaps()))
        .toList();
  }

  private static Unit unitFor(double seconds) {
    return UNITS.stream()
        .filter(unit -> seconds >= 2 * unit.seconds())
        .findFirst()
        .orElse(UNITS.get(UNITS.size() - 1));
  }

  private Stream<TriedRun.Point> points() {
    return runs.stream().flatMap(run -> run.curve().stream());
  }

  private double when(TriedRun.Point point) {
    return unit == null || point.seconds() == null
        ? (double) point.samples()
        : point.seconds() / unit.seconds();
  }

  private Figure scores(ExpectedPlan.HeldOut heldOut) {
    boolean accuracy = heldOut.metric().equals("accuracy");
    double scale = accuracy ? 100 : 1;
    ToDoubleFunction<TriedRun.Point> score =
        point -> point.score() == null ? Double.NaN : scale * point.score();
    double highest =
        runs.stream()
            .mapToDouble(run -> 1.2 * score.applyAsDouble(run.curve().get(run.curve().size() - 1)))
            .filter(end -> end <= 4 * heldOut.best())
            .reduce(1.5 * heldOut.best(), Math::max);
    DoubleSummaryStatistics range =
        DoubleStream.concat(points().mapToDouble(score), DoubleStream.of(scale * heldOut.best()))
            // An RMSE that starts far off would flatten all that follows.
            .filter(
                value ->
                    Double.isFinite(value) && (accuracy || heldOut.best() == 0 || value <= highest))
            .summaryStatistics();
    double room =
        Math.max(0.06 * (range.getMax() - range.getMin()), 1e-3 * Math.max(range.getMax(), 1e-9));
    String name = accuracy ? "Accuracy" : "RMSE";
    Axis up =
        Axis.linear(
            name + " on held-out rows" + (accuracy ? ", %" : ""),
            range.getMin() - room,
            range.getMax() + room);
    Chart chart = draw(up, score);
    level(chart, "best possible fit", scale * heldOut.best(), Style.line(Style.INK, "dotted"));
    target(heldOut.metric())
        .ifPresent(
            value -> level(chart, "target", scale * value, Style.line(Style.GREY, "dashed")));
    return figure("score", name, accuracy ? "Higher is better." : "Lower is better.", chart);
  }

  private Figure gaps() {
    Axis up =
        Axis.around(
            "Gap, mean over the nodes",
            DoubleStream.concat(
                points().mapToDouble(TriedRun.Point::gap),
                target("gap").stream().mapToDouble(value -> value)));
    Chart chart = draw(up, TriedRun.Point::gap);
    target("gap")
        .ifPresent(value -> level(chart, "target", value, Style.line(Style.GREY, "dashed")));
    return figure("progress", "Gap", "Lower is better.", chart);
  }

  private Optional<Double> target(String measure) {
    return Optional.ofNullable(outlook.expected())
        .map(ExpectedPlan::target)
        .filter(target -> unit != null && target.measure().equals(measure))
        .map(ExpectedPlan.Target::value);
  }

  private Chart draw(Axis up, ToDoubleFunction<TriedRun.Point> value) {
    Chart chart = Chart.of(across, up);
    boolean zero = false;
    for (int i = 0; i < runs.size(); i++) {
      List<Point> line =
          runs.get(i).curve().stream()
              .map(point -> chart.at(when(point), value.applyAsDouble(point)))
              .toList();
      Style style = Style.nth(i);
      chart.draw(Style.line(style.colour(), "solid"), line);
      chart
          .canvas()
          .markers(chart.spaced(line), style.colour(), Objects.requireNonNull(style.marker()), 3);
      chart.key(runs.get(i).name(), style);
      zero |= chart.zeros(style.colour(), line);
    }
    if (zero) {
      chart.key("a gap of exactly 0", Style.markers(Style.GREY, Style.NABLA));
    }
    return chart;
  }

  private void level(Chart chart, String name, double value, Style style) {
    double height = chart.at(1, value).y();
    chart.series(
        name,
        style,
        List.of(new Point(across.along(0), height), new Point(across.along(1), height)));
  }

  private Figure figure(String name, String quantity, String caption, Chart chart) {
    Csv csv = new Csv().row("run", "samples", "seconds", "gap", "score");
    runs.forEach(
        run ->
            run.curve()
                .forEach(
                    point ->
                        csv.row(
                            run.name(),
                            point.samples(),
                            point.seconds(),
                            point.gap(),
                            point.score())));
    return new Figure(
        name,
        quantity + (unit == null ? " against samples" : " against time"),
        caption + " Each curve starts at its run's first update.",
        chart.svg(),
        csv.toString());
  }
}
