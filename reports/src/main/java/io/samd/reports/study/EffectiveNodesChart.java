package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.core.network.NetworkSummary;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Figure;
import io.samd.reports.page.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** How many nodes' worth of data r rounds bring to a node: m/tr(W^r), against r. */
final class EffectiveNodesChart {
  private EffectiveNodesChart() {}

  /** {@code rounds} are the run's, which are marked. Empty where one round already reaches all. */
  static Optional<Figure> of(NetworkSummary network, long rounds) {
    List<NetworkSummary.EffectiveNodes> curve = network.effectiveNodes();
    if (curve == null || curve.size() < 2) {
      return Optional.empty();
    }
    Axis across =
        Axis.around(
            "Rounds of messages r",
            DoubleStream.concat(
                curve.stream().mapToDouble(point -> (double) point.rounds()),
                DoubleStream.of((double) rounds)));
    Axis up = Axis.linear("Effective nodes", 0, 1.06 * network.nodes());
    Chart chart = Chart.of(across, up);
    boolean exact = !Boolean.FALSE.equals(network.effectiveNodesExact());
    chart.series(
        exact ? "effective nodes" : "effective nodes, at least",
        Style.nth(0),
        curve.stream().map(point -> chart.at((double) point.rounds(), point.nodes())).toList());
    chart.series(
        "all " + Words.count(network.nodes(), "node"),
        Style.line(Style.GREY, "dashed"),
        List.of(
            new Point(across.along(0), network.nodes()),
            new Point(across.along(1), network.nodes())));
    if (rounds > 0) {
      chart.series(
          "this study's r = " + Numbers.count(rounds),
          Style.line(Style.VERMILION, "dotted"),
          List.of(chart.at((double) rounds, 0), chart.at((double) rounds, up.along(1))));
    }
    Csv csv = new Csv().row("rounds", "effectiveNodes");
    curve.forEach(point -> csv.row(point.rounds(), point.nodes()));
    return Optional.of(
        new Figure(
            "effective-nodes",
            "What more rounds are worth",
            "After r plain rounds on links that never fail, the noise at a typical node is as if it had averaged exactly with this many nodes, m/tr(Wʳ).",
            chart.svg(),
            csv.toString()));
  }
}
