package io.samd.reports.study;

import io.samd.core.io.Csv;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Words;
import io.samd.reports.results.NetworkDrawing;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nodes and links, with the bottleneck picked out. */
final class NetworkPicture {
  private static final int MOST_LABELS = 16;

  private NetworkPicture() {}

  static Figure of(NetworkDrawing drawing, boolean allLinks) {
    List<NetworkDrawing.Node> nodes = drawing.nodes();
    List<Point> points = fitted(nodes);
    Chart chart = Chart.drawing();
    Csv csv = new Csv().row("node", "label", "x", "y", "smallerSide", "neighbours");
    double crowding = Math.min(1, 6 / Math.sqrt(nodes.size()));
    Map<Boolean, List<List<Integer>>> crossing =
        drawing.links().stream()
            .collect(
                Collectors.partitioningBy(
                    link -> nodes.get(link.get(0)).cutOff() != nodes.get(link.get(1)).cutOff()));
    for (boolean cut : new boolean[] {false, true}) {
      List<List<Integer>> links = crossing.getOrDefault(cut, List.of());
      chart
          .canvas()
          .segments(
              links.stream().map(link -> points.get(link.get(0))).toList(),
              links.stream().map(link -> points.get(link.get(1))).toList(),
              cut ? Style.VERMILION : "#B4BCC8",
              cut ? (links.size() > 12 ? 0.55 : 1.3) : 0.25 + 0.35 * crowding);
    }
    boolean hasCut = nodes.stream().anyMatch(NetworkDrawing.Node::cutOff);
    for (boolean cutOff : new boolean[] {false, true}) {
      List<Point> side =
          IntStream.range(0, nodes.size())
              .filter(i -> nodes.get(i).cutOff() == cutOff)
              .mapToObj(points::get)
              .toList();
      String colour = cutOff ? Style.ORANGE : Style.BLUE;
      int shape = cutOff ? Style.SQUARE : Style.DOT;
      chart.canvas().markers(side, colour, shape, 1 + 4 * crowding);
      if (hasCut) {
        chart.key(
            Words.count(side.size(), "node") + (cutOff ? " on the other" : " on one side"),
            Style.markers(colour, shape));
      }
    }
    if (hasCut && !drawing.links().isEmpty()) {
      chart.key("bottleneck", Style.line(Style.VERMILION, "solid"));
    }
    if (nodes.size() <= MOST_LABELS) {
      label(chart, nodes, points);
    }
    for (int i = 0; i < nodes.size(); i++) {
      NetworkDrawing.Node node = nodes.get(i);
      int self = i;
      String neighbours =
          drawing.links().stream()
              .filter(link -> link.contains(self))
              .map(link -> String.valueOf(link.get(0) + link.get(1) - self))
              .collect(Collectors.joining(" "));
      csv.row(i, node.label(), node.x(), node.y(), node.cutOff(), neighbours);
    }
    String caption =
        (drawing.located()
                ? "Nodes stand at their own coordinates."
                : "Nodes few hops apart are drawn close together.")
            + (allLinks
                ? ""
                : drawing.links().isEmpty()
                    ? " The links are too many to draw."
                    : " The links are so many that only the bottleneck's are drawn.");
    return new Figure(
        "network",
        hasCut ? "Nodes, links and the bottleneck" : "Nodes and links",
        caption,
        chart.svg(),
        csv.toString());
  }

  /** Centred and scaled into the drawing, by one factor so that shapes are kept. */
  private static List<Point> fitted(List<NetworkDrawing.Node> nodes) {
    var x = nodes.stream().mapToDouble(NetworkDrawing.Node::x).summaryStatistics();
    var y = nodes.stream().mapToDouble(NetworkDrawing.Node::y).summaryStatistics();
    double unit =
        Math.max(
            Double.MIN_NORMAL,
            Math.max((x.getMax() - x.getMin()) / 2.8, (y.getMax() - y.getMin()) / 1.9));
    return nodes.stream()
        .map(
            node ->
                new Point(
                    (node.x() - (x.getMin() + x.getMax()) / 2) / unit,
                    (node.y() - (y.getMin() + y.getMax()) / 2) / unit))
        .toList();
  }

  /**
   * Puts each label beside its node where it covers nothing, and leaves it out if there is no such
   * place.
   */
  private static void label(Chart chart, List<NetworkDrawing.Node> nodes, List<Point> points) {
    List<Rectangle2D> taken = new ArrayList<>();
    points.forEach(
        point -> taken.add(new Rectangle2D.Double(point.x() - 0.03, point.y() - 0.03, 0.06, 0.06)));
    for (int i = 0; i < nodes.size(); i++) {
      for (int characters : new int[] {14, 8}) {
        String label = Chart.shorten(nodes.get(i).label(), characters);
        Optional<Rectangle2D> place =
            places(points.get(i), 0.056 * label.length())
                .filter(box -> taken.stream().noneMatch(box::intersects))
                .findFirst();
        if (place.isPresent()) {
          taken.add(place.get());
          Point centre = new Point(place.get().getCenterX(), place.get().getCenterY());
          chart.canvas().text(centre, label, Style.INK, 0.5, 12);
          break;
        }
      }
    }
  }

  /** Above, below and beside a node, within the drawing. */
  private static Stream<Rectangle2D> places(Point node, double width) {
    double aside = width / 2 + 0.05;
    return Stream.of(
            new Point(0, 0.1),
            new Point(0, -0.1),
            new Point(aside, 0),
            new Point(-aside, 0),
            new Point(aside, -0.07),
            new Point(-aside, -0.1))
        .map(
            offset ->
                new Rectangle2D.Double(
                    Math.max(-1.58, Math.min(1.58 - width, node.x() + offset.x() - width / 2)),
                    node.y() + offset.y() - 0.048,
                    width,
                    0.096));
  }
}
