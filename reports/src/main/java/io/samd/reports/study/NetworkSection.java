package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.core.network.NetworkSummary;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.NetworkDrawing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The network, drawn with its bottleneck, and its spectrum. */
final class NetworkSection {

  private NetworkSection() {}

  static void write(
      Document document,
      NetworkSummary network,
      @Nullable NetworkDrawing drawing,
      ConvergenceCurves course,
      long rounds) {
    document.section("network", "The network");
    document.paragraph(size(network) + " " + mixing(network));
    NetworkSummary.Cut cut = network.bottleneck();
    if (cut != null) {
      List<String> links = cut.links().stream().map(link -> String.join(" to ", link)).toList();
      document.paragraph(
          "Its bottleneck is the "
              + (cut.edges() == 1
                  ? "one link that joins "
                  : Numbers.count(cut.edges()) + " links that join ")
              + Words.count(cut.nodes(), "node")
              + " to the other "
              + Numbers.count(network.nodes() - cut.nodes())
              + (cut.edges() > NetworkPicture.MOST_LISTED_LINKS
                  ? "."
                  : ": " + Words.some(links, cut.edges()) + "."));
    }
    List<Figure> figures = new ArrayList<>();
    if (drawing != null) {
      boolean allLinks = network.edges() != null && drawing.links().size() == network.edges();
      figures.add(NetworkPicture.of(drawing, course.nodes(), allLinks));
    }
    EffectiveNodesChart.of(network, rounds).ifPresent(figures::add);
    if (drawing != null) {
      figures.add(spectrum(drawing.eigenvalues(), network.lambda2()));
    }
    document.figures(figures);
    if (network.edges() != null && network.nodes() > NetworkDrawing.MOST_NODES) {
      document.remark(
          "A network of more than "
              + NetworkDrawing.MOST_NODES
              + " nodes is not drawn, and only the ends of its spectrum are computed. Apart from the first, which is 1, its eigenvalues lie from "
              + Words.known(network.lambdaMin())
              + " up to at most "
              + Words.precise(network.lambda2())
              + ".");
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
    Double effective = network.effectiveLambda2();
    boolean exact = network.lambda2() < 1e-12;
    int digits = 3 + (int) Math.min(12, Math.ceil(-Math.log10(1 - network.lambda2())));
    String round =
        exact
            ? "One round of messages gives every node the exact mean (λ₂ = 0)"
            : "A round of messages leaves at most λ₂ = "
                + Numbers.digits(network.lambda2(), digits)
                + " of any disagreement";
    if (effective == null && exact) {
      return round + ".";
    }
    return round
        + (effective == null
            ? ""
            : " if no link fails. With the failures the effective λ₂ is "
                + Numbers.digits(effective, digits))
        + ", so it takes "
        + Numbers.digits(network.roundsPerDigit(), 3)
        + " rounds to shrink a disagreement tenfold.";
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
