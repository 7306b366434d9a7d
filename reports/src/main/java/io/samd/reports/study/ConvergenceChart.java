package io.samd.reports.study;

import io.samd.core.io.Csv;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Decimal;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A quantity along a run, observed beside bounded, on a scale that a huge bound cannot flatten. */
final class ConvergenceChart {
  /** The scale stretches this many powers of ten past the observations to hold a bound. */
  private static final double REACH = 4;

  /** A value that belongs to the end of the run alone. */
  record Mark(String name, String value, Style style) {}

  private final ConvergenceCurves.Series quantity;
  private final List<Mark> marks;
  private final Axis across;
  private final Axis up;
  private final Chart chart;

  /** {@code withBounds} is false where the bounds rest on a refuted assumption. */
  ConvergenceChart(
      ConvergenceCurves.Series series, String title, List<Mark> marks, boolean withBounds) {
    this.quantity =
        withBounds
            ? series
            : new ConvergenceCurves.Series(
                series.points().stream().map(ConvergenceCurves.Point::withoutBounds).toList(),
                null,
                null);
    this.marks = marks;
    across =
        Axis.around(
            "Samples seen by each node",
            quantity.points().stream().mapToDouble(point -> (double) point.samples()));
    up = scale(title);
    chart = Chart.of(across, up);
  }

  private List<List<Double>> curves() {
    List<List<Double>> curves = new ArrayList<>();
    curves.add(heights(observed(Estimate::mean)));
    curves.add(heights(ConvergenceChart::exact));
    curves.add(heights(ConvergenceCurves.Point::sharp));
    curves.add(heights(ConvergenceCurves.Point::sharpMean));
    curves.add(heights(ConvergenceCurves.Point::printed));
    marks.forEach(mark -> curves.add(List.of(Decimal.log10(mark.value()))));
    return curves;
  }

  private Axis scale(String title) {
    List<List<Double>> curves = curves();
    List<Double> all = curves.stream().flatMap(List::stream).filter(Double::isFinite).toList();
    // The first curve that there is sets the scale, or its start does if it is a bound that
    // explodes.
    var anchor =
        curves.stream()
            .map(
                curve ->
                    curve.stream().mapToDouble(y -> y).filter(Double::isFinite).summaryStatistics())
            .filter(range -> range.getCount() > 0)
            .findFirst();
    if (anchor.isEmpty()) {
      return Axis.logarithmic(title, -1, 1);
    }
    double low = anchor.get().getMin();
    double high =
        quantity.last().observed() != null
            ? anchor.get().getMax()
            : Math.min(anchor.get().getMax(), low + 2 * REACH);
    var shown =
        all.stream()
            .mapToDouble(y -> y)
            .filter(y -> y >= low - REACH && y <= high + REACH)
            .summaryStatistics();
    double room = 0.06 * (shown.getMax() - shown.getMin());
    return Axis.logarithmic(title, shown.getMin() - room, shown.getMax() + room)
        .withHeadroom(rows(curves, y -> y > high + REACH))
        .withRoomBefore(rows(curves, y -> y == Double.NEGATIVE_INFINITY));
  }

  /** The part of the scale that the marks of the curves with such a height take. */
  private static double rows(List<List<Double>> curves, Predicate<Double> outside) {
    return Chart.OFF_SCALE_ROW
        * curves.stream().filter(curve -> curve.stream().anyMatch(outside)).count();
  }

  private List<Double> heights(Function<ConvergenceCurves.Point, @Nullable String> value) {
    return curve(value).stream().map(Point::y).toList();
  }

  private List<Point> curve(Function<ConvergenceCurves.Point, @Nullable String> value) {
    List<Point> curve = new ArrayList<>();
    for (ConvergenceCurves.Point point : quantity.points()) {
      String decimal = value.apply(point);
      if (decimal != null) {
        curve.add(new Point(Math.log10((double) point.samples()), Decimal.log10(decimal)));
      }
    }
    return curve;
  }

  /** Whether nothing is above 0, so that a logarithmic scale has nothing to show. */
  boolean blank() {
    return curves().stream().flatMap(List::stream).noneMatch(Double::isFinite);
  }

  Figure figure(String name, String title, String caption) {
    boolean zero = curves().stream().anyMatch(curve -> curve.contains(Double.NEGATIVE_INFINITY));
    return new Figure(
        name,
        title,
        caption
            + (zero
                ? " Hollow triangles along the bottom mark a value of exactly 0, which has no place on this scale."
                : ""),
        svg(),
        csv());
  }

  private String svg() {
    chart
        .canvas()
        .band(curve(observed(Estimate::low)), curve(observed(Estimate::high)), Style.BLUE);
    draw("Observed", Style.line(Style.BLUE, "solid"), observed(Estimate::mean));
    // As rings, since a line would hide behind the observed one.
    String exact = exact(quantity.last());
    if (exact != null) {
      draw(
          "Exact expectation",
          Style.markers(Style.INK, Style.RING),
          exact,
          chart.spaced(curve(ConvergenceChart::exact)));
    }
    boolean both = quantity.last().sharpMean() != null;
    draw(
        both ? "samd's bound, every node" : "samd's bound",
        Style.line(Style.GREEN, "longdash"),
        ConvergenceCurves.Point::sharp);
    draw(
        "samd's bound, mean over nodes",
        Style.line(Style.ORANGE, "dashed"),
        ConvergenceCurves.Point::sharpMean);
    draw(
        "The paper's bound",
        Style.line(Style.VERMILION, "dotdash"),
        ConvergenceCurves.Point::printed);
    for (Mark mark : marks) {
      draw(
          mark.name(),
          mark.style(),
          mark.value(),
          List.of(
              new Point(
                  Math.log10((double) quantity.last().samples()), Decimal.log10(mark.value()))));
    }
    return chart.svg();
  }

  private static Function<ConvergenceCurves.Point, @Nullable String> observed(
      ToDoubleFunction<Estimate> part) {
    return point ->
        point.observed() == null ? null : String.valueOf(part.applyAsDouble(point.observed()));
  }

  private static @Nullable String exact(ConvergenceCurves.Point point) {
    return point.exact() == null ? null : point.exact().toString();
  }

  private void draw(
      String name, Style style, Function<ConvergenceCurves.Point, @Nullable String> value) {
    String last = value.apply(quantity.last());
    if (last != null) {
      draw(name, style, last, curve(value));
    }
  }

  private void draw(String name, Style style, String last, List<Point> points) {
    double end = Decimal.log10(last);
    boolean above = end > up.along(1);
    String place =
        above
            ? ", off the scale"
            : Double.isFinite(end) && end < up.along(0) ? ", below the scale" : "";
    chart.draw(style, points);
    chart.offScale(style.colour(), points);
    chart.zeros(style.colour(), points);
    chart.key(
        name + ": " + Decimal.brief(last) + place,
        above
            ? style.withMarker(Style.TRIANGLE)
            : end == Double.NEGATIVE_INFINITY ? style.withMarker(Style.NABLA) : style);
  }

  private String csv() {
    Csv csv =
        new Csv()
            .row("samples", "observed", "low", "high", "exact", "sharp", "printed", "sharpMean");
    for (ConvergenceCurves.Point point : quantity.points()) {
      Estimate seen = point.observed();
      csv.row(
          point.samples(),
          seen == null ? null : seen.mean(),
          seen == null ? null : seen.low(),
          seen == null ? null : seen.high(),
          point.exact(),
          point.sharp(),
          point.printed(),
          point.sharpMean());
    }
    return csv.toString();
  }
}
