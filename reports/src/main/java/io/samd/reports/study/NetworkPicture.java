package io.samd.reports.study;

import io.samd.core.io.Csv;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Words;
import io.samd.reports.results.NetworkDrawing;
import io.samd.reports.results.NodeGaps;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Nodes and links, with the bottleneck picked out and each node in the colour of its gap. */
final class NetworkPicture {
  /** Past this, only the nodes that the text speaks of are named. */
  private static final int MOST_LABELS = 100;

  /** The text lists the bottleneck's links when they are no more than this. */
  static final int MOST_LISTED_LINKS = 10;

  /** Of the ring round the worst node, in the drawing's units. */
  private static final double RING_RADIUS = 0.075;

  private final NetworkDrawing drawing;
  private final List<NetworkDrawing.Node> nodes;
  private final @Nullable NodeGaps gaps;
  private final List<Point> points;
  private final Chart chart = Chart.drawing();
  private final double crowding;

  private NetworkPicture(NetworkDrawing drawing, @Nullable NodeGaps gaps) {
    this.drawing = drawing;
    this.nodes = drawing.nodes();
    // One machine with all the data has one gap, which belongs to no node of the drawing.
    this.gaps = gaps != null && gaps.each().size() == nodes.size() ? gaps : null;
    this.points = fitted(nodes);
    this.crowding = Math.min(1, 6 / Math.sqrt(nodes.size()));
  }

  static Figure of(NetworkDrawing drawing, @Nullable NodeGaps gaps, boolean allLinks) {
    return new NetworkPicture(drawing, gaps).figure(allLinks);
  }

  private Figure figure(boolean allLinks) {
    List<List<Integer>> cut = drawing.links().stream().filter(this::crosses).toList();
    drawLinks(
        drawing.links().stream().filter(link -> !crosses(link)).toList(),
        "#C3CAD4",
        0.25 + 0.35 * crowding);
    String cutColour = gaps == null ? Style.VERMILION : Style.SKY;
    drawLinks(cut, cutColour, cut.size() > 12 ? 0.55 : 1.3);
    if (gaps == null) {
      drawSides();
    } else {
      drawGaps(gaps);
    }
    if (!cut.isEmpty()) {
      chart.key("bottleneck", Style.line(cutColour, "solid"));
    }
    boolean allNamed = label(cut);
    String caption =
        (drawing.located()
                ? "Nodes stand at their own coordinates."
                : "Nodes few hops apart are drawn close together.")
            + (gaps == null || cut.isEmpty()
                ? ""
                : " Squares are on the bottleneck's smaller side.")
            + (allLinks
                ? ""
                : drawing.links().isEmpty()
                    ? " The links are too many to draw."
                    : " The links are so many that only the bottleneck's are drawn.")
            + (allNamed ? "" : " There is no room for every name.");
    return new Figure(
        "network",
        gaps != null
            ? "Each node's gap at the end"
            : cut.isEmpty() ? "Nodes and links" : "Nodes, links and the bottleneck",
        caption,
        chart.svg(),
        csv());
  }

  private boolean crosses(List<Integer> link) {
    return nodes.get(link.get(0)).cutOff() != nodes.get(link.get(1)).cutOff();
  }

  private void drawLinks(List<List<Integer>> links, String colour, double width) {
    List<Point> from = links.stream().map(link -> points.get(link.get(0))).toList();
    List<Point> to = links.stream().map(link -> points.get(link.get(1))).toList();
    chart.canvas().segments(from, to, colour, width);
  }

  private void drawSides() {
    Map<Style, List<Point>> sides =
        drawNodes(node -> nodes.get(node).cutOff() ? Style.ORANGE : Style.BLUE);
    if (sides.size() > 1) {
      sides.forEach(
          (style, side) ->
              chart.key(
                  Words.count(side.size(), "node")
                      + (style.colour().equals(Style.BLUE) ? " on one side" : " on the other"),
                  style));
    }
  }

  private void drawGaps(NodeGaps shown) {
    GapShades shades = new GapShades(shown.each(), shown.standsOut());
    drawNodes(node -> shades.colour(shown.each().get(node)));
    shades.addKeys(chart, shown.each());
    if (shown.standsOut()) {
      chart
          .canvas()
          .markers(
              List.of(points.get(shown.worstIndex())), Style.INK, Style.RING, 4 + 4 * crowding);
      chart.key("the worst node", Style.markers(Style.INK, Style.RING));
    }
  }

  /** Draws the bottleneck's larger side first, and gives the points of each style. */
  private Map<Style, List<Point>> drawNodes(IntFunction<String> colour) {
    Map<Style, List<Point>> groups =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(Comparator.comparing(node -> nodes.get(node).cutOff()))
            .collect(
                Collectors.groupingBy(
                    node ->
                        Style.markers(
                            colour.apply(node),
                            nodes.get(node).cutOff() ? Style.SQUARE : Style.DOT),
                    LinkedHashMap::new,
                    Collectors.mapping(points::get, Collectors.toList())));
    groups.forEach(
        (style, group) ->
            chart
                .canvas()
                .markers(
                    group,
                    style.colour(),
                    Objects.requireNonNull(style.marker()),
                    1 + 4 * crowding));
    return groups;
  }

  /** Names first the nodes that the text speaks of. False if any node is left without its name. */
  private boolean label(List<List<Integer>> cut) {
    Set<Integer> wanted = new LinkedHashSet<>();
    if (gaps != null && gaps.standsOut()) {
      wanted.add(gaps.worstIndex());
    }
    if (cut.size() <= MOST_LISTED_LINKS) {
      cut.forEach(wanted::addAll);
    }
    if (nodes.size() <= MOST_LABELS) {
      IntStream.range(0, nodes.size()).forEach(wanted::add);
    }
    NodeLabels labels = new NodeLabels(chart, points);
    if (gaps != null && gaps.standsOut()) {
      labels.keepClear(points.get(gaps.worstIndex()), RING_RADIUS);
    }
    int written = 0;
    for (int node : wanted) {
      written += labels.write(nodes.get(node).label(), points.get(node)) ? 1 : 0;
    }
    return written == nodes.size();
  }

  private String csv() {
    Csv csv = new Csv().row("node", "label", "x", "y", "smallerSide", "neighbours", "gap");
    for (int i = 0; i < nodes.size(); i++) {
      NetworkDrawing.Node node = nodes.get(i);
      int self = i;
      String neighbours =
          drawing.links().stream()
              .filter(link -> link.contains(self))
              .map(link -> String.valueOf(link.get(0) + link.get(1) - self))
              .collect(Collectors.joining(" "));
      csv.row(
          i,
          node.label(),
          node.x(),
          node.y(),
          node.cutOff(),
          neighbours,
          gaps == null ? null : gaps.each().get(i));
    }
    return csv.toString();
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
}
