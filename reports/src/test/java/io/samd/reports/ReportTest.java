package io.samd.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  private static Element svg(Report report, String name) {
    return Jsoup.parse(report.document().files().get("figures/" + name + ".svg"));
  }

  @Test
  void aStudysPageHasEverySectionAndEveryChartItsData() throws IOException {
    Element page = Jsoup.parse(Saved.report("study").write(folder));
    assertThat(page.select("h2").eachAttr("id"))
        .containsExactly(
            "comparison",
            "network",
            "conditions",
            "run",
            "overhead",
            "claims",
            "formulas",
            "reproduce");
    assertThat(page.select(".answer")).hasSize(5);
    assertThat(page.select("img").eachAttr("src"))
        .hasSize(7)
        .allMatch(source -> source.startsWith("data:image/svg"));
    assertThat(page.select("a[download]")).hasSize(7);
    assertThat(page.select("a[href]").eachAttr("href"))
        .allMatch(link -> link.startsWith("#") || link.startsWith("data:text/csv"));
    assertThat(folder.resolve("figures").toFile().list()).hasSize(14);
    assertThat(folder.resolve("results.json")).hasContent(Saved.text("study"));

    assertThat(page.select("h1").text())
        .isEqualTo("Two <b>triangles</b> include::pom.xml[] {docdir}");
    assertThat(page.select("main").text())
        .contains("=too <u>hopeful</u>", "@alone *<i>*", "sans-serif to {docdir}");
    assertThat(page.select("main b, main u, main i")).isEmpty();
    assertThat(Jsoup.parse(folder.resolve("figures/network.svg")).select("text").eachText())
        .contains("<b>x</b>", "$x$ & y", "=1+1");
    assertThat(Files.readString(folder.resolve("figures/network.csv"))).contains(",'=1+1,");
  }

  @Test
  void aHugeBoundIsMarkedAndLeavesTheScaleAlone() {
    Function<String, Element> withPrinted =
        bound ->
            svg(
                Saved.edited(
                    "study",
                    "/study/course/gap/points",
                    """
        [{"samples": 10, "observed": {"mean": 0.1, "standardError": 0, "low": 0.1, "high": 0.1}, "printed": "1"},
         {"samples": 400, "observed": {"mean": 0.001, "standardError": 0, "low": 0.001, "high": 0.001}, "printed": "BOUND"}]"""
                        .replace("BOUND", bound)),
                "gap");
    assertThat(withPrinted.apply("2.64e461").select("text").eachText())
        .contains("The paper's bound: 2.64e461, off the scale", "0.001", "0.01", "0.1", "1");
    assertThat(withPrinted.apply("0.5").select("text").eachText())
        .contains("The paper's bound: 0.5");
  }

  @Test
  void aSweepShowsSlopesTheReferenceAndWhatDiverged() {
    Report sweep = Saved.report("sweep");
    assertThat(svg(sweep, "sweep").select("text").eachText())
        .contains("D-SAMD (-0.84)", "Local MD", "1/√(mT) (-0.50)", "diverged or off scale");
    assertThat(sweep.answers().get(3).headline()).isEqualTo("Yes, at 3 of 9 points");
    assertThat(sweep.document().source())
        .contains("**diverged** in 40 of 40")
        .doesNotContain("NaN");
  }

  @Test
  void theSameResultsGiveTheSameCharts() {
    assertThat(Saved.report("sweep").document().files())
        .isEqualTo(Saved.report("sweep").document().files());
  }

  @Test
  void aNewReportRemovesTheOldOnesChartsAndNothingElse() throws IOException {
    Saved.report("audit").write(folder);
    Files.writeString(folder.resolve("figures/mine.svg"), "");
    Files.writeString(folder.resolve("report.pdf"), "");
    Report.Written written = Saved.report("sweep").write(folder, false, Progress.SILENT);
    assertThat(folder.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder("mine.svg", "sweep.svg", "sweep.csv");
    assertThat(written.warnings())
        .singleElement()
        .asString()
        .contains("report.pdf is of an earlier run");
  }

  @Test
  void aFileThatCannotBeWrittenLeavesTheOthersAsTheyWere() throws IOException {
    Files.writeString(folder.resolve("results.json"), "earlier");
    Files.createDirectory(folder.resolve("report.html"));
    assertThatThrownBy(() -> Saved.report("sweep").write(folder))
        .isInstanceOf(InputException.class);
    assertThat(folder.resolve("results.json")).hasContent("earlier");
  }

  @Test
  void constantsAloneGiveBoundsAndSayThatNothingRan() {
    Report report =
        Report.of(
            Study.parse(
                """
        network: {nodes: 1024, lambda2: 0.78}
        stream: {samples: 1024, ratio: 0.5}
        constants: {smoothness: 1, noise: 1, prox-radius: 1}
        algorithm: {name: d-samd, batch: 12, rounds: 6, step: 0.5}
        """,
                folder));
    assertThat(report.answers().get(4).headline()).isEqualTo("Nothing was simulated");
    assertThat(svg(report, "gap").text())
        .contains("samd's bound", "off the scale")
        .doesNotContain("Observed");
  }
}
