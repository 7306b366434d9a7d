package io.samd.reports.study;

import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes names beside the nodes of a drawing, each where it covers no node and no other name. */
final class NodeLabels {
  private final Chart chart;
  private final double pixels;
  private final List<Rectangle2D> taken = new ArrayList<>();

  NodeLabels(Chart chart, List<Point> nodes) {
    this.chart = chart;
    this.pixels = nodes.size() <= 24 ? 12 : 10;
    nodes.forEach(node -> keepClear(node, 0.03));
  }

  void keepClear(Point centre, double radius) {
    taken.add(
        new Rectangle2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
  }

  /** False if there is no room for the name, even cut short. */
  boolean write(String name, Point node) {
    for (int characters : new int[] {14, 8}) {
      String label = Chart.shorten(name, characters);
      Optional<Rectangle2D> place =
          Stream.of(0.05, 0.08)
              .flatMap(away -> places(node, away, 0.0047 * pixels * label.length(), 0.008 * pixels))
              .filter(box -> taken.stream().noneMatch(box::intersects))
              .findFirst();
      if (place.isPresent()) {
        taken.add(place.get());
        Point centre = new Point(place.get().getCenterX(), place.get().getCenterY());
        chart.canvas().text(centre, label, Style.INK, 0.5, pixels);
        return true;
      }
    }
    return false;
  }

  /** Above, below and beside a node, within the drawing. */
  private static Stream<Rectangle2D> places(Point node, double away, double width, double height) {
    double aside = width / 2 + away;
    double above = height / 2 + away;
    return Stream.of(
            new Point(0, above),
            new Point(0, -above),
            new Point(aside, 0),
            new Point(-aside, 0),
            new Point(aside, 0.7 * above),
            new Point(-aside, 0.7 * above),
            new Point(aside, -0.7 * above),
            new Point(-aside, -0.7 * above))
        .map(
            offset ->
                new Rectangle2D.Double(
                    Math.max(-1.58, Math.min(1.58 - width, node.x() + offset.x() - width / 2)),
                    node.y() + offset.y() - height / 2,
                    width,
                    height));
  }
}
