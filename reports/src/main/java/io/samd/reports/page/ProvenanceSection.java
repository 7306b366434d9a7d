package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.results.Provenance;
import io.samd.reports.results.Results;

/** The study, seed, version and command that give these results again. */
@Internal
public final class ProvenanceSection {
  private ProvenanceSection() {}

  public static void write(Document document, Results results) {
    Provenance provenance = results.provenance();
    document.section("reproduce", "Reproducing it");
    document.paragraph(
        "These results come from samd "
            + provenance.version()
            + " with seed "
            + provenance.seed()
            + ". This command gives the same numbers on any number of threads:");
    document.listing(provenance.command());
    if (provenance.study() != null) {
      document.paragraph(
          (results.study() == null
                  ? "This is the study, with its defaults filled in."
                  : "This is the study, with its defaults filled in and its algorithm's settings resolved.")
              + " Paths are relative to the study's file.");
      document.listing(provenance.study());
    }
    document.bullets(
        results.notes().stream()
            .map(note -> Text.strong("On reading its files:").then(note))
            .toList());
    document.paragraph(
        Text.of(
                "Whoever has the folder that this report was written to can rebuild it without simulating:")
            .then(Text.code("samd report results.json")));
    document.remark(
        "The paper is Nokleby and Bajwa, Stochastic Optimization from Distributed, Streaming Data in Rate-limited Networks, arXiv 1704.07888. samd's bounds and the errata are the project's own work, and are not peer-reviewed.");
  }
}
