package io.samd.cli;

import io.samd.core.Numbers;
import io.samd.core.network.NetworkSummary;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** A network's summary for the terminal. */
final class NetworkText {
  private static final int NAMED = 4;

  private NetworkText() {}

  static void print(NetworkSummary summary, Console console) {
    console.line(summary.source());
    Table table = new Table().row("nodes", Numbers.count(summary.nodes()));
    NetworkSummary.Degrees degrees = summary.degrees();
    if (summary.edges() != null && degrees != null && summary.weights() != null) {
      table
          .row("edges", Numbers.count(summary.edges()))
          .row(
              "degrees",
              degrees.min() == degrees.max()
                  ? "all " + degrees.min()
                  : degrees.min()
                      + " to "
                      + degrees.max()
                      + ", mean "
                      + Numbers.digits(degrees.mean(), 3))
          .row(
              "weights",
              summary.weights()
                  + (summary.lambda2Floor() == null
                      ? ""
                      : " (no weights give a λ₂ below " + floor(summary.lambda2Floor()) + ")"));
    }
    table
        .row(
            "λ₂",
            eigenvalue(summary.lambda2())
                + (summary.lambda2Slack() == null
                    ? ""
                    : " (rounded up by at most " + Numbers.digits(summary.lambda2Slack(), 2) + ")"))
        .row("spectral gap", Numbers.brief(summary.spectralGap()));
    if (summary.lambdaMin() != null) {
      table.row("smallest eigenvalue", eigenvalue(summary.lambdaMin()));
    }
    table.row(
        "rounds per digit",
        summary.lambda2() < 1e-12
            ? "1 (one round gives the exact mean)"
            : Numbers.brief(summary.roundsPerDigit())
                + " (rounds that shrink disagreement tenfold)");
    NetworkSummary.Cut cut = summary.bottleneck();
    if (cut != null) {
      table
          .row(
              "bottleneck",
              Numbers.count(cut.edges())
                  + (cut.edges() == 1 ? " link joins " : " links join ")
                  + Numbers.count(cut.nodes())
                  + (cut.nodes() == 1 ? " node" : " nodes")
                  + " to the other "
                  + Numbers.count(summary.nodes() - cut.nodes()))
          .row(
              "  links",
              some(
                  cut.links().stream().map(link -> String.join(" – ", link)).toList(), cut.edges()))
          .row("  smaller side", some(cut.side(), cut.nodes()));
    }
    console.table(table);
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
