package io.samd.reports;

import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.core.network.NetworkSummary;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.verify.results.Drawing;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The network, drawn with its bottleneck, and its spectrum. */
final class NetworkSection {
  private static final int MOST_LABELS = 16;

  private NetworkSection() {}

  static void write(Document document, NetworkSummary network, @Nullable Drawing drawing) {
    document.section("network", "The network");
    document.paragraph(size(network) + " " + mixing(network));
    NetworkSummary.Cut cut = network.bottleneck();
    if (cut != null) {
      List<String> links = cut.links().stream().map(link -> String.join(" – ", link)).toList();
      document.paragraph(
          "Its bottleneck is the "
              + (cut.edges() == 1
                  ? "one link that joins "
                  : Numbers.count(cut.edges()) + " links that join ")
              + Words.count(cut.nodes(), "node")
              + " to the other "
              + Numbers.count(network.nodes() - cut.nodes())
              + (cut.edges() > 10 ? "." : ": " + Words.some(links, cut.edges()) + "."));
    }
    if (drawing != null) {
      document.figures(
          List.of(picture(drawing), spectrum(drawing.eigenvalues(), network.lambda2())));
    } else if (network.edges() != null && network.nodes() > Drawing.MOST_NODES) {
      document.remark("A network of more than " + Drawing.MOST_NODES + " nodes is not drawn.");
    }
  }

  private static String size(NetworkSummary network) {
    NetworkSummary.Degrees degrees = network.degrees();
    if (network.edges() == null || degrees == null) {
      return "The study gives only the network's size, "
          + Words.count(network.nodes(), "node")
          + ", and its λ₂, so there is nothing to draw.";
    }
    return "It has "
        + Words.count(network.nodes(), "node")
        + " and "
        + Words.count(network.edges(), "link")
        + ". Each node has "
        + (degrees.min() == degrees.max() ? "" : degrees.min() + " to ")
        + Words.count(degrees.max(), "neighbour")
        + ", and averages with them by "
        + ("given".equals(network.weights())
            ? "the study's own"
            : String.valueOf(network.weights()).replace("metropolis", "Metropolis"))
        + " weights.";
  }

  private static String mixing(NetworkSummary network) {
    if (network.lambda2() < 1e-12) {
      return "One round of messages gives every node the exact mean (λ₂ = 0).";
    }
    int digits = 3 + (int) Math.min(12, Math.ceil(-Math.log10(network.spectralGap())));
    return "A round of messages leaves at most λ₂ = "
        + Numbers.digits(network.lambda2(), digits)
        + " of any disagreement, so it takes "
        + Numbers.digits(network.roundsPerDigit(), 3)
        + " rounds to shrink it tenfold.";
  }

  private static Figure picture(Drawing drawing) {
    List<Drawing.Node> nodes = drawing.nodes();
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
    boolean hasCut = nodes.stream().anyMatch(Drawing.Node::cutOff);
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
      Drawing.Node node = nodes.get(i);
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
            + (drawing.links().isEmpty() ? " The links are too many to draw." : "");
    return new Figure(
        "network",
        hasCut ? "Nodes, links and the bottleneck" : "Nodes and links",
        caption,
        chart.svg(),
        csv.toString());
  }

  /** Centred and scaled into the drawing, by one factor so that shapes are kept. */
  private static List<Point> fitted(List<Drawing.Node> nodes) {
    var x = nodes.stream().mapToDouble(Drawing.Node::x).summaryStatistics();
    var y = nodes.stream().mapToDouble(Drawing.Node::y).summaryStatistics();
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

  /** Puts each label above or below its node, and leaves out one that would cover another. */
  private static void label(Chart chart, List<Drawing.Node> nodes, List<Point> points) {
    List<Rectangle2D> taken = new ArrayList<>();
    points.forEach(
        point -> taken.add(new Rectangle2D.Double(point.x() - 0.03, point.y() - 0.03, 0.06, 0.06)));
    for (int i = 0; i < nodes.size(); i++) {
      String label = Chart.shorten(nodes.get(i).label(), 14);
      double width = 0.056 * label.length();
      double x = Math.max(-1.58 + width / 2, Math.min(1.58 - width / 2, points.get(i).x()));
      for (double offset : new double[] {0.1, -0.1}) {
        Point centre = new Point(x, points.get(i).y() + offset);
        Rectangle2D box = new Rectangle2D.Double(x - width / 2, centre.y() - 0.048, width, 0.096);
        if (taken.stream().noneMatch(box::intersects)) {
          taken.add(box);
          chart.canvas().text(centre, label, Style.INK, 0.5, 12);
          break;
        }
      }
    }
  }

  private static Figure spectrum(List<Double> eigenvalues, double lambda2) {
    int count = eigenvalues.size();
    double room = Math.max(0.5, 0.03 * count);
    Axis across = Axis.counting("Rank of the eigenvalue", 1 - room, count + room);
    Chart chart = Chart.of(across, Axis.linear("Eigenvalue of W", -1.08, 1.08));
    Csv csv = new Csv().row("rank", "eigenvalue");
    List<Point> points = new ArrayList<>();
    for (double eigenvalue : eigenvalues) {
      points.add(new Point(points.size() + 1, eigenvalue));
      csv.row(points.size(), eigenvalue);
    }
    Style limit = Style.line(Style.VERMILION, "dashed");
    for (double height : new double[] {lambda2, -lambda2}) {
      chart.draw(
          limit, List.of(new Point(across.along(0), height), new Point(across.along(1), height)));
    }
    if (count <= 100) {
      chart.canvas().markers(points, Style.BLUE, Style.DOT, count <= 30 ? 4 : 2.6);
      chart.key("eigenvalues", Style.markers(Style.BLUE, Style.DOT));
    } else {
      chart.series("eigenvalues", Style.line(Style.BLUE, "solid"), points);
    }
    chart.key("±λ₂", limit);
    return new Figure(
        "spectrum",
        "Spectrum of the mixing matrix",
        "The first eigenvalue is 1 and keeps the mean. Each other one is a pattern of disagreement, which dies out the faster the nearer it is to 0.",
        chart.svg(),
        csv.toString());
  }
}
