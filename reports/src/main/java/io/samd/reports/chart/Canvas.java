package io.samd.reports.chart;

import io.samd.core.Internal;
import io.samd.reports.markup.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jetbrains.letsPlot.awt.plot.PlotSvgExport;

/** One Lets-Plot panel. Coordinates are positions on its axes, and the last layer is on top. */
@Internal
public final class Canvas {
  /** A point, as positions on the two axes. */
  @Internal
  public record Point(double x, double y) {}

  static final int TICK_PIXELS = 13;
  static final int TITLE_PIXELS = 14;

  private static final String FONT = "sans-serif";
  private static final Map<String, Object> BLANK = Map.of("blank", true);

  private final Axis across;
  private final Axis up;
  private final List<Object> layers = new ArrayList<>();

  Canvas(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  /** A line through the points, cut where it leaves the panel's top or bottom. */
  public void line(List<Point> points, String colour, String dashes, double width) {
    List<Point> run = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (up.holds(point.y())) {
        if (run.isEmpty() && i > 0) {
          crossing(point, points.get(i - 1)).ifPresent(run::add);
        }
        run.add(point);
      } else if (!run.isEmpty()) {
        crossing(points.get(i - 1), point).ifPresent(run::add);
        path(run, colour, dashes, width);
        run.clear();
      }
    }
    path(run, colour, dashes, width);
  }

  private Optional<Point> crossing(Point inside, Point outside) {
    if (!Double.isFinite(outside.y())) {
      return Optional.empty();
    }
    double edge = up.clamp(outside.y());
    double part = (edge - inside.y()) / (outside.y() - inside.y());
    return Optional.of(new Point(inside.x() + part * (outside.x() - inside.x()), edge));
  }

  private void path(List<Point> points, String colour, String dashes, double width) {
    if (points.size() > 1) {
      layer("path", columns(points), Map.of("color", colour, "linetype", dashes, "size", width));
    }
  }

  /** A straight line from each point to its partner. */
  public void segments(List<Point> from, List<Point> to, String colour, double width) {
    layer(
        "segment",
        columns(from, to, "x", "y", "xend", "yend"),
        Map.of("color", colour, "size", width));
  }

  /** A filled rectangle between each corner and its opposite. */
  public void rectangles(List<Point> corners, List<Point> opposites, String fill) {
    layer(
        "rect",
        columns(corners, opposites, "xmin", "ymin", "xmax", "ymax"),
        Map.of("fill", fill, "color", fill, "size", 0.3));
  }

  /** A pale band between two curves. */
  public void band(List<Point> lower, List<Point> upper, String colour) {
    List<Point> outline = new ArrayList<>(upper);
    Collections.reverse(outline);
    outline.addAll(lower);
    outline.replaceAll(point -> new Point(point.x(), up.clamp(point.y())));
    layer("polygon", columns(outline), Map.of("fill", colour, "alpha", 0.22, "size", 0));
  }

  /** Markers at those of the points that lie on the panel. */
  public void markers(List<Point> points, String colour, int shape, double size) {
    List<Point> shown =
        points.stream().filter(p -> across.holds(p.x()) && up.holds(p.y())).toList();
    layer("point", columns(shown), Map.of("color", colour, "shape", shape, "size", size));
  }

  /** Text that starts (0), is centred (0.5) or ends (1) at a point. */
  public void text(Point at, String text, String colour, double anchor, double pixels) {
    layer(
        "text",
        columns(List.of(at)),
        Map.of(
            "label",
            Text.printable(text),
            "color",
            colour,
            "hjust",
            anchor,
            "vjust",
            0.5,
            "size",
            pixels / 2,
            "family",
            FONT));
  }

  private static Map<String, List<Double>> columns(List<Point> points) {
    return Map.of(
        "x", points.stream().map(Point::x).toList(), "y", points.stream().map(Point::y).toList());
  }

  private Map<String, List<Double>> columns(
      List<Point> first, List<Point> second, String... names) {
    return Map.of(
        names[0], first.stream().map(p -> across.clamp(p.x())).toList(),
        names[1], first.stream().map(p -> up.clamp(p.y())).toList(),
        names[2], second.stream().map(p -> across.clamp(p.x())).toList(),
        names[3], second.stream().map(p -> up.clamp(p.y())).toList());
  }

  private void layer(String geometry, Map<String, List<Double>> data, Map<String, Object> look) {
    if (data.values().stream().anyMatch(List::isEmpty)) {
      return;
    }
    Map<String, Object> layer = new HashMap<>(look);
    layer.put("geom", geometry);
    layer.put("data", data);
    layer.put(
        "mapping", data.keySet().stream().collect(Collectors.toMap(name -> name, name -> name)));
    layer.put("sampling", "none");
    layer.put("tooltips", "none");
    layers.add(layer);
  }

  /** The panel as an SVG document, with or without its axes and grid. */
  String svg(int width, int height, boolean axes) {
    List<Object> all = new ArrayList<>(layers);
    // Lets-Plot refuses a plot with no layer.
    all.add(Map.of("geom", "point", "x", across.low, "y", up.low, "size", 0, "alpha", 0));
    Map<String, Object> spec = new HashMap<>();
    spec.put("kind", "plot");
    spec.put("layers", all);
    spec.put("ggsize", Map.of("width", width, "height", height));
    spec.put("scales", List.of(scale("x", across), scale("y", up)));
    spec.put(
        "theme",
        axes
            ? theme()
            : Map.of(
                "name",
                "classic",
                "line",
                BLANK,
                "axis",
                BLANK,
                "plot_margin",
                Map.of("t", 0, "r", 0, "b", 0, "l", 0)));
    return PlotSvgExport.INSTANCE.buildSvgImageFromRawSpecs(spec, null, false);
  }

  private static Map<String, Object> scale(String name, Axis axis) {
    return Map.of(
        "aesthetic",
        name,
        "name",
        Text.printable(axis.title),
        "limits",
        List.of(axis.low, axis.high),
        "expand",
        List.of(0, 0),
        "breaks",
        List.copyOf(axis.ticks.keySet()),
        "labels",
        axis.ticks.values().stream().map(Text::printable).toList());
  }

  private static Map<String, Object> theme() {
    return Map.of(
        "name", "light",
        "text", Map.of("family", FONT, "color", Style.INK),
        "axis_title", Map.of("size", TITLE_PIXELS, "color", Style.INK),
        "axis_text", Map.of("size", TICK_PIXELS, "color", Style.INK),
        "axis_text_x", Map.of("angle", 0),
        "panel_grid_minor", BLANK,
        "panel_grid_major", Map.of("color", "#E6E9EE"),
        // Lets-Plot leaves no room for a tick label at the right edge, nor for a wider font.
        "plot_margin", Map.of("t", 4, "r", 18, "b", 2, "l", 4),
        "axis_title_y", Map.of("margin", Map.of("r", 10)));
  }
}
