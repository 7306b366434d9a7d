package io.samd.cli;

import io.samd.bounds.theory.Erratum;
import io.samd.core.Numbers;
import io.samd.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Findings in a terminal: a line each, and then the evidence for those that call for it. */
final class FindingsText {
  private static final Set<String> SIZES = Set.of("m", "lambda2", "S", "n");

  private FindingsText() {}

  static void table(List<Finding> findings, Console console) {
    Table table = new Table().row("claim", "edition", "verdict", "observed/bound");
    for (Finding finding : findings) {
      table.row(finding.claim(), finding.origin().id(), finding.verdict().id(), ratio(finding));
    }
    console.table(table);
  }

  /**
   * Each line also says how many generated cases really tested the claim, and how far the search
   * went.
   */
  static void searchTable(List<Finding> findings, Console console) {
    Table table =
        new Table()
            .row("claim", "edition", "verdict", "largest ratio", "real tests", "searched up to");
    for (Finding finding : findings) {
      table.row(
          finding.claim(),
          finding.origin().id(),
          finding.verdict().id(),
          ratio(finding),
          finding.cases().notVacuous() + " of " + finding.cases().tried(),
          reach(finding));
    }
    console.table(table);
  }

  private static String reach(Finding finding) {
    Map<String, List<Double>> ranges = Objects.requireNonNullElse(finding.ranges(), Map.of());
    return ranges.entrySet().stream()
        .filter(range -> SIZES.contains(range.getKey()))
        .map(range -> range.getKey() + "=" + Numbers.digits(range.getValue().get(1), 5))
        .collect(Collectors.joining(" "));
  }

  /** It leaves out the floor, which many findings share. */
  static void evidence(Finding finding, Console console) {
    console.line("");
    console.line(finding.label() + ": " + finding.verdict().id());
    lines(finding).forEach(line -> console.line("  " + line));
  }

  static List<String> lines(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add("Claim: " + finding.statement());
    lines.add(
        finding.reason() + (finding.reason().contains("±") ? " A ± is one standard error." : ""));
    Optional.ofNullable(finding.searched()).ifPresent(lines::add);

    for (Erratum erratum : Erratum.values()) {
      if (erratum.id().equals(finding.erratum())) {
        lines.add("Known erratum " + erratum.id() + ": " + erratum.fault());
      }
    }
    return lines;
  }

  private static String ratio(Finding finding) {
    Double ratio = finding.ratio();
    if (ratio == null) {
      return "-";
    }
    return ratio == Double.MAX_VALUE
        ? "infinite"
        : Numbers.digits(ratio, Math.abs(ratio - 1) < 0.05 ? 4 : 3);
  }
}
