package io.samd.cli;

import io.samd.bounds.theory.Erratum;
import io.samd.core.Numbers;
import io.samd.verify.Finding;
import java.util.ArrayList;
import java.util.List;

/** Findings in a terminal: a line each, and then the evidence for those that call for it. */
final class FindingsText {
  private FindingsText() {}

  /** With {@code counts}, each line also says how many cases could have failed. */
  static void table(List<Finding> findings, boolean counts, Console console) {
    Table table =
        new Table()
            .row(
                "claim",
                "edition",
                "verdict",
                counts ? "largest ratio" : "observed/bound",
                counts ? "cases not vacuous" : "");
    for (Finding finding : findings) {
      table.row(
          finding.claim(),
          finding.origin().id(),
          finding.verdict().id(),
          finding.ratio() == null ? "-" : ratio(finding.ratio()),
          counts ? finding.cases().notVacuous() + " of " + finding.cases().tried() : "");
    }
    console.table(table);
  }

  static void evidence(Finding finding, Console console) {
    console.line("");
    console.line(finding.label() + ": " + finding.verdict().id());
    lines(finding).forEach(line -> console.line("  " + line));
  }

  static List<String> lines(Finding finding) {
    List<String> lines = new ArrayList<>();
    lines.add("Claim: " + finding.statement());
    lines.add(finding.reason());
    if (finding.floor() != null) {
      lines.add(
          "The worst unconstrained quadratic with these constants has a gap of "
              + Numbers.brief(finding.floor())
              + ".");
    }
    for (Erratum erratum : Erratum.values()) {
      if (erratum.id().equals(finding.erratum())) {
        lines.add("Known erratum " + erratum.id() + ": " + erratum.fault());
      }
    }
    return lines;
  }

  private static String ratio(double ratio) {
    return ratio == Double.MAX_VALUE
        ? "infinite"
        : Numbers.digits(ratio, Math.abs(ratio - 1) < 0.05 ? 4 : 3);
  }
}
