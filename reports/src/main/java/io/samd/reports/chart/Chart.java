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
  private static final int WIDTH = 460;
  private static final int ROW = 20;
  private static final int LONGEST_LABEL = 56;
  private static final int LONGEST_PAIRED_LABEL = 25;

  private record Key(String label, Style style) {}

  private final Axis across;
  private final Axis up;
  private final Canvas canvas;
  private final boolean axes;
  private final int height;
  private final List<Key> legend = new ArrayList<>();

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

  public void draw(Style style, List<Point> points) {
    draw(canvas, style, points);
  }

  /** Triangles along the top edge, where a series is above the scale; false if it never is. */
  public boolean offScale(String colour, List<Point> points) {
    List<Point> above =
        points.stream()
            .filter(point -> point.y() > up.high)
            .map(point -> new Point(point.x(), up.along(0.975)))
            .toList();
    canvas.markers(spaced(above), colour, Style.TRIANGLE, 3.5);
    return !above.isEmpty();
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
        rows * ROW + 6,
        keys.svg(WIDTH, legendHeight, false));
  }
}
