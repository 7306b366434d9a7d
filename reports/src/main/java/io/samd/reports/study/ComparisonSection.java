package io.samd.reports.study;

import io.samd.reports.markup.Document;
import io.samd.reports.page.SchemeTable;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;

/** The study's algorithm beside the schemes that it is compared with. */
final class ComparisonSection {
  private ComparisonSection() {}

  static void write(Document document, SimulationResult comparison) {
    List<SchemeResult> results = comparison.results();
    document.section("comparison", "Beside other schemes");
    document.paragraph(
        "Every scheme ran on the same problem, with the same number of samples at each node. The gap is the one at the end of the run.");
    SchemeTable.write(document, results);

    List<Contender> runs =
        results.stream().map(result -> Contender.of(result.label(), result)).toList();
    document.figures(
        List.of(
            GapRows.figure("comparison", "Final gap of each scheme", runs, comparison.toCsv())));
  }
}
