package io.samd.reports.sweep;

import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Every scheme's gap along a sweep, against mT or against the swept value. */
final class SweepChart {
  /** A scheme that ends this many powers of ten above the typical gap is off the scale. */
  private static final double REACH = 4;

  private final SimulationResult sweep;
  private final Map<String, List<SchemeResult>> schemes;

  SweepChart(SimulationResult sweep) {
    this.sweep = sweep;
    this.schemes = byScheme(sweep);
  }

  static Map<String, List<SchemeResult>> byScheme(SimulationResult sweep) {
    return sweep.results().stream()
        .collect(
            Collectors.groupingBy(SchemeResult::label, LinkedHashMap::new, Collectors.toList()));
  }

  static boolean varies(SimulationResult sweep, ToDoubleFunction<SchemeResult> value) {
    return sweep.results().stream().mapToDouble(value).distinct().count() > 1;
  }

  /** Log-log against mT, with the order-optimal slope drawn through the study's own first gap. */
  Figure againstSamples() {
    Axis across =
        Axis.around(
            "Samples in the whole network, mT",
            sweep.results().stream().mapToDouble(SchemeResult::totalSamples));
    ToDoubleFunction<SchemeResult> x = r -> across.position(r.totalSamples());
    double first = sweep.results().stream().mapToDouble(x).min().orElseThrow();
    double last = sweep.results().stream().mapToDouble(x).max().orElseThrow();
    List<Point> reference =
        schemes.values().stream()
            .flatMap(List::stream)
            .filter(r -> Double.isFinite(height(r)))
            .limit(1)
            .flatMap(
                r ->
                    DoubleStream.of(first, last)
                        .mapToObj(at -> new Point(at, height(r) - (at - x.applyAsDouble(r)) / 2)))
            .toList();
    Chart chart = draw(across, x, reference.stream().mapToDouble(Point::y), false);
    chart.series("1/√(mT) (-0.50)", Style.line(Style.GREY, "dashed"), reference);
    return figure(
        "sweep",
        "Gap against the samples in the network",
        "A scheme that falls as steeply as the dashed line is order-optimal; only the line's slope matters, not its height. The legend gives each fitted slope.",
        chart);
  }

  /** Against the swept value, with samd's bound beside each scheme that has one. */
  Figure againstValue() {
    List<String> values =
        sweep.results().stream().map(r -> String.valueOf(r.value())).distinct().toList();
    boolean ratio = varies(sweep, SchemeResult::ratio);
    String key = Chart.shorten(SweptKey.of(sweep).name(), 40);
    Axis across;
    ToDoubleFunction<SchemeResult> x;
    if (ratio) {
      across =
          Axis.around(
              "Link rate ρ, in rounds a sample",
              sweep.results().stream().mapToDouble(SchemeResult::ratio));
      x = r -> Math.log10(r.ratio());
    } else if (values.stream().allMatch(value -> Double.isFinite(Decimal.log10(value)))) {
      across =
          Axis.around(Words.capitalised(key), values.stream().mapToDouble(Double::parseDouble));
      x = r -> Decimal.log10(String.valueOf(r.value()));
    } else {
      int room = 48 / values.size();
      across =
          room < 3
              ? Axis.counting(
                  Words.capitalised(key) + ", in the study's order", -0.6, values.size() - 0.4)
              : Axis.named(
                  Words.capitalised(key),
                  values.stream()
                      .map(value -> Chart.shorten(value.replaceAll("[^{]*/", ""), room))
                      .toList());
      x = r -> values.indexOf(String.valueOf(r.value()));
    }
    boolean predicted = sweep.results().stream().anyMatch(r -> r.sharpGap() != null);
    Chart chart =
        draw(across, x, sweep.results().stream().mapToDouble(SweepChart::prediction), true);
    if (predicted) {
      chart.key("samd's bound", Style.line(Style.GREY, "dashed"));
    }
    return figure(
        "sweep-value",
        ratio ? "Gap against the link rate" : "Gap against the " + key,
        predicted
            ? "A dashed line is samd's bound for the scheme of its colour. It is a guarantee, so the observed gap should lie below it."
            : "Lower is better.",
        chart);
  }

  private Chart draw(
      Axis across, ToDoubleFunction<SchemeResult> x, DoubleStream alsoShown, boolean predictions) {
    Axis up = scale(alsoShown);
    Chart chart = Chart.of(across, up, 360);
    List<String> labels = List.copyOf(schemes.keySet());
    boolean offScale = false;
    boolean zero = false;
    // Backwards, so that the study's own algorithm is drawn on top.
    for (int index = labels.size() - 1; index >= 0; index--) {
      Style style = Style.nth(index);
      List<SchemeResult> results =
          Objects.requireNonNull(schemes.get(labels.get(index))).stream()
              .sorted(Comparator.comparingDouble(x))
              .toList();
      List<Point> points =
          results.stream().map(r -> new Point(x.applyAsDouble(r), height(r))).toList();
      for (SchemeResult result : results) {
        Estimate gap = result.gap();
        if (gap != null && up.holds(height(result))) {
          double at = x.applyAsDouble(result);
          chart.bar(
              new Point(at, Math.log10(gap.low())),
              new Point(at, Math.log10(gap.high())),
              style.colour());
        }
      }
      if (predictions) {
        chart.draw(
            Style.line(style.colour(), "dashed"),
            results.stream().map(r -> new Point(x.applyAsDouble(r), prediction(r))).toList());
      }
      chart.draw(style, points);
      offScale |= chart.offScale(style.colour(), points);
      zero |= chart.zeros(style.colour(), points);
    }
    for (int index = 0; index < labels.size(); index++) {
      chart.key(predictions ? labels.get(index) : withSlope(labels.get(index)), Style.nth(index));
    }
    if (offScale) {
      chart.key("diverged or off scale", Style.markers(Style.GREY, Style.TRIANGLE));
    }
    if (zero) {
      chart.key("a gap of exactly 0", Style.markers(Style.GREY, Style.NABLA));
    }
    return chart;
  }

  private String withSlope(String label) {
    return Chart.shorten(label, 44)
        + sweep.slopes().stream()
            .filter(slope -> slope.label().equals(label))
            .findFirst()
            .map(slope -> " (" + SweepPage.hundredths(slope.slope()) + ")")
            .orElse("");
  }

  private Axis scale(DoubleStream alsoShown) {
    double[] heights =
        sweep.results().stream()
            .mapToDouble(SweepChart::height)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double top = heights.length == 0 ? 0 : heights[(heights.length - 1) / 2] + REACH;
    DoubleStream shown =
        DoubleStream.concat(Arrays.stream(heights), alsoShown).filter(y -> y <= top);
    return Axis.around(
            "Gap at the end",
            shown.flatMap(y -> DoubleStream.of(Math.pow(10, y - 0.08), Math.pow(10, y + 0.08))))
        .withHeadroom(rows(height -> height > top))
        .withRoomBefore(Math.min(0.5, rows(height -> height == Double.NEGATIVE_INFINITY)));
  }

  /** The part of the scale that the marks of the schemes with such a height take. */
  private double rows(DoublePredicate outside) {
    return Chart.OFF_SCALE_ROW
        * schemes.values().stream()
            .filter(results -> results.stream().mapToDouble(SweepChart::height).anyMatch(outside))
            .count();
  }

  /** The gap's logarithm, which is infinite for a run that diverged. */
  private static double height(SchemeResult result) {
    return result.gap() == null ? Double.POSITIVE_INFINITY : Math.log10(result.gap().mean());
  }

  private static double prediction(SchemeResult result) {
    return result.sharpGap() == null ? Double.NaN : Math.log10(result.sharpGap());
  }

  private Figure figure(String name, String title, String caption, Chart chart) {
    return new Figure(
        name, title, caption + " Bars are 95% intervals.", chart.svg(), sweep.toCsv());
  }
}
