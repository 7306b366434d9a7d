package io.samd.cli;

import io.samd.core.Numbers;
import io.samd.core.network.NetworkSummary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A network's summary for the terminal. */
final class NetworkText {
  private static final int NAMED = 4;
  private static final int CURVE_ROWS = 6;

  private NetworkText() {}

  static void print(NetworkSummary summary, Console console) {
    console.line(summary.source());
    Table table = new Table().row("nodes", Numbers.count(summary.nodes()));
    NetworkSummary.Degrees degrees = summary.degrees();
    if (summary.edges() != null && degrees != null && summary.weights() != null) {
      Double floor = summary.lambda2Floor();
      String best = floor == null ? "" : " (no weights give a λ₂ below " + floor(floor) + ")";
      table
          .row("edges", Numbers.count(summary.edges()))
          .row("degrees", range(degrees))
          .row("weights", summary.weights() + best);
    }
    Double slack = summary.lambda2Slack();
    String rounded =
        slack == null ? "" : " (rounded up by at most " + Numbers.digits(slack, 2) + ")";
    table
        .row("λ₂", eigenvalue(summary.lambda2()) + rounded)
        .row("spectral gap", Numbers.brief(summary.spectralGap()));
    if (summary.lambdaMin() != null) {
      table.row("smallest eigenvalue", eigenvalue(summary.lambdaMin()));
    }
    Double effective = summary.effectiveLambda2();
    if (effective != null && summary.linkFailure() != null) {
      String share = Numbers.brief(100 * summary.linkFailure());
      table.row(
          "effective λ₂",
          eigenvalue(effective) + " (with " + share + "% of the links down in a round)");
    }
    table.row(
        "rounds per digit",
        effective == null && summary.lambda2() < 1e-12
            ? "1 (one round gives the exact mean)"
            : Numbers.brief(summary.roundsPerDigit())
                + " (rounds that shrink disagreement tenfold)");
    effectiveNodes(summary, table);
    NetworkSummary.Cut cut = summary.bottleneck();
    if (cut != null) {
      String joins = count(cut.edges(), "link joins", "links join");
      String side = count(cut.nodes(), "node", "nodes");
      String rest = Numbers.count(summary.nodes() - cut.nodes());
      List<String> links = cut.links().stream().map(link -> String.join(" – ", link)).toList();
      table
          .row("bottleneck", joins + " " + side + " to the other " + rest)
          .row("  links", some(links, cut.edges()))
          .row("  smaller side", some(cut.side(), cut.nodes()));
    }
    console.table(table);
  }

  private static void effectiveNodes(NetworkSummary summary, Table table) {
    List<NetworkSummary.EffectiveNodes> curve = summary.effectiveNodes();
    if (curve == null || summary.lambda2() < 1e-12) {
      return;
    }
    table.row(
        "effective nodes",
        "how many nodes' samples the rounds average"
            + (summary.linkFailure() == null ? "" : ", if no link fails"));
    String least = Boolean.TRUE.equals(summary.effectiveNodesExact()) ? "" : "at least ";
    int stride = 1 + (curve.size() - 1) / CURVE_ROWS;
    for (int at = (curve.size() - 1) % stride; at < curve.size(); at += stride) {
      NetworkSummary.EffectiveNodes point = curve.get(at);
      table.row(
          "  " + Numbers.count(point.rounds()) + " rounds", least + Numbers.brief(point.nodes()));
    }
  }

  private static String range(NetworkSummary.Degrees degrees) {
    return degrees.min() == degrees.max()
        ? "all " + degrees.min()
        : degrees.min() + " to " + degrees.max() + ", mean " + Numbers.digits(degrees.mean(), 3);
  }

  private static String count(int count, String one, String many) {
    return Numbers.count(count) + " " + (count == 1 ? one : many);
  }

  private static String eigenvalue(double value) {
    return Math.abs(value) < 1e-12 ? "0" : Numbers.digits(value, 1 - value < 1e-9 ? 15 : 12);
  }

  private static String floor(double value) {
    return BigDecimal.valueOf(value)
        .setScale(8, RoundingMode.FLOOR)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String some(List<String> names, int total) {
    return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
        + (total > NAMED ? " and " + Numbers.count(total - NAMED) + " more" : "");
  }
}
