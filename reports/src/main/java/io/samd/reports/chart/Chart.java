package io.samd.reports.chart;

import io.samd.core.Internal;
import io.samd.reports.chart.Canvas.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A panel with its legend below it, at a size that stays legible on a phone. */
@Internal
public final class Chart {
  /** The part of the height that one row of off-scale marks takes. */
  public static final double OFF_SCALE_ROW = 0.04;

  private static final int WIDTH = 460;
  private static final int ROW = 20;
  private static final int LONGEST_ROW_NAME = 34;
  private static final int LONGEST_LABEL = 56;
  private static final int LONGEST_PAIRED_LABEL = 25;

  private record Key(String label, Style style) {}

  private final Axis across;
  private final Axis up;
  private final Canvas canvas;
  private final boolean axes;
  private final int height;
  private final List<Key> legend = new ArrayList<>();
  private int offScaleRows;
  private int zeroRows;

  private Chart(Axis across, Axis up, boolean axes, int height) {
    this.across = across;
    this.up = up;
    this.axes = axes;
    this.height = height;
    this.canvas = new Canvas(across, up);
  }

  public static Chart of(Axis across, Axis up) {
    return of(across, up, 320);
  }

  public static Chart of(Axis across, Axis up, int height) {
    return new Chart(across, up, true, height);
  }

  /**
   * A row for each name, the first at height 0 and the next at −1. Lets-Plot would cut long names
   * short, so they are set in the panel.
   */
  public static Chart rows(Axis across, String title, List<String> names) {
    List<String> labels = names.stream().map(name -> shorten(name, LONGEST_ROW_NAME)).toList();
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    Axis widened = across.withRoomBefore(Math.min(0.6, 0.04 + 0.017 * longest));
    Chart chart = of(widened, Axis.rows(title, names.size()), 80 + 22 * names.size());
    for (int i = 0; i < labels.size(); i++) {
      chart.canvas.segments(
          List.of(new Point(across.low, -i)), List.of(new Point(across.high, -i)), "#E6E9EE", 0.45);
      chart.canvas.text(new Point(widened.along(0.015), -i), labels.get(i), Style.INK, 0, 12);
    }
    return chart;
  }

  /** A drawing with no axes, of what lies in [-1.4, 1.4] × [-0.95, 0.95]. */
  public static Chart drawing() {
    return new Chart(Axis.linear("", -1.61, 1.61), Axis.linear("", -1.12, 1.12), false, 320);
  }

  public Canvas canvas() {
    return canvas;
  }

  /** Where two values lie. */
  public Point at(double x, double y) {
    return new Point(across.position(x), up.position(y));
  }

  /** Draws a series and names it in the legend. */
  public void series(String label, Style style, List<Point> points) {
    draw(style, points);
    key(label, style);
  }

  /** An interval, cut at the panel's edges. */
  public void bar(Point from, Point to, String colour) {
    canvas.segments(List.of(from), List.of(to), colour, 0.8);
  }

  public void draw(Style style, List<Point> points) {
    draw(canvas, style, points);
  }

  /**
   * A row of triangles under the top edge, where a series is above the scale; false if it never is.
   */
  public boolean offScale(String colour, List<Point> points) {
    List<Point> above =
        points.stream()
            .filter(point -> point.y() > up.high)
            .map(point -> new Point(point.x(), up.along(0.975 - OFF_SCALE_ROW * offScaleRows)))
            .toList();
    canvas.markers(spaced(above), colour, Style.TRIANGLE, 3.5);
    offScaleRows += above.isEmpty() ? 0 : 1;
    return !above.isEmpty();
  }

  /**
   * A row of hollow triangles above the bottom edge, where a series is 0 and so has no place on a
   * logarithmic scale; false if it never is.
   */
  public boolean zeros(String colour, List<Point> points) {
    List<Point> zeros =
        points.stream()
            .filter(point -> point.y() == Double.NEGATIVE_INFINITY)
            .map(point -> new Point(point.x(), up.along(0.025 + OFF_SCALE_ROW * zeroRows)))
            .toList();
    canvas.markers(spaced(zeros), colour, Style.NABLA, 3.5);
    zeroRows += zeros.isEmpty() ? 0 : 1;
    return !zeros.isEmpty();
  }

  /** The last point and as many before it as leave room between their markers. */
  public List<Point> spaced(List<Point> points) {
    Deque<Point> spaced = new ArrayDeque<>();
    for (int i = points.size() - 1; i >= 0; i--) {
      if (spaced.isEmpty()
          || spaced.getFirst().x() - points.get(i).x() > 0.06 * (across.high - across.low)) {
        spaced.addFirst(points.get(i));
      }
    }
    return List.copyOf(spaced);
  }

  public void key(String label, Style style) {
    legend.add(new Key(shorten(label, LONGEST_LABEL), style));
  }

  /** The text, cut to fit where a chart has room for so many characters. */
  public static String shorten(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  private static void draw(Canvas on, Style style, List<Point> points) {
    if (style.dashes() != null) {
      on.line(points, style.colour(), style.dashes(), 0.9);
    }
    if (style.marker() != null) {
      on.markers(points, style.colour(), style.marker(), style.markerSize());
    } else if (points.size() == 1) {
      on.markers(points, style.colour(), Style.DOT, 3.4);
    }
  }

  public String svg() {
    int columns =
        legend.stream().allMatch(key -> key.label().length() <= LONGEST_PAIRED_LABEL) ? 2 : 1;
    int rows = (legend.size() + columns - 1) / columns;
    int legendHeight = Math.max(3, rows + 1) * ROW;
    Canvas keys = new Canvas(Axis.linear("", 0, WIDTH), Axis.linear("", -legendHeight, 0));
    for (int i = 0; i < legend.size(); i++) {
      Key key = legend.get(i);
      int column = i / rows;
      double left = 12 + column * (WIDTH / 2.0 - 4);
      double y = -ROW * (i % rows + 0.6);
      Style style = key.style();
      if (style.dashes() != null) {
        draw(
            keys,
            Style.line(style.colour(), style.dashes()),
            List.of(new Point(left, y), new Point(left + 30, y)));
      }
      if (style.marker() != null) {
        keys.markers(
            List.of(new Point(left + 15, y)), style.colour(), style.marker(), style.markerSize());
      }
      keys.text(new Point(left + 37, y), key.label(), Style.INK, 0, 13);
    }
    return Svg.stack(
        WIDTH,
        height,
        canvas.svg(WIDTH, height, axes),
        rows * ROW + ROW / 2,
        keys.svg(WIDTH, legendHeight, false));
  }
}
