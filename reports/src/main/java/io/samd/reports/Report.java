package io.samd.reports;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.read.text.TextFile;
import io.samd.core.study.Study;
import io.samd.reports.audit.AuditPage;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Engine;
import io.samd.reports.markup.Html;
import io.samd.reports.markup.Pdf;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.ProvenanceSection;
import io.samd.reports.page.ReportPage;
import io.samd.reports.results.Results;
import io.samd.reports.results.ResultsBuilder;
import io.samd.reports.results.ResultsFile;
import io.samd.reports.study.ProgramPage;
import io.samd.reports.study.StudyPage;
import io.samd.reports.sweep.SweepPage;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A study's findings as a folder of {@code report.html}, {@code report.adoc}, {@code results.json}
 * and charts.
 *
 * <pre>{@code
 * Report.of(Study.read(Path.of("study.yaml"))).write(Path.of("study-report"));
 * }</pre>
 */
public final class Report {
  private static final int FIRST_SCREEN_WARNINGS = 2;

  private final Results results;
  private final String json;

  private Report(Results results, String json) {
    this.results = results;
    this.json = json;
  }

  /**
   * Checks, simulates and verifies the study, or runs its sweep, on every core.
   *
   * @param study what to report on
   * @return the report, not yet written
   * @throws InputException if the study or a file that it names is wrong
   */
  public static Report of(Study study) {
    return of(ResultsBuilder.onEveryCore().gather(study, List.of("report", "study.yaml")));
  }

  @Internal
  public static Report of(Results results) {
    return new Report(results, ResultsFile.text(results));
  }

  /**
   * Opens the results that this or an earlier samd saved. Nothing is simulated.
   *
   * @param file a {@code results.json}, under any name
   * @return the report that it holds
   * @throws InputException if the file cannot be read, or holds no results
   */
  public static Report read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** The text is kept as it is, with any field that a later samd has added. */
  @Internal
  public static Report parse(String json, String name) {
    return new Report(ResultsFile.parse(json, name), json);
  }

  /**
   * Refuses a folder that cannot be written before any long work, and starts loading Asciidoctor
   * meanwhile.
   */
  @Internal
  public static void prepare(Path folder, boolean pdf) {
    new ReportFolder(folder).requireWritable();
    if (pdf) {
      Pdf.requireFonts();
    }
    Engine.start(pdf);
  }

  /**
   * Replaces the report in the folder, none of it until all is ready.
   *
   * @param folder made if it is missing
   * @return the path of {@code report.html}
   * @throws InputException if the folder cannot be written
   */
  public Path write(Path folder) {
    return write(folder, false, Progress.SILENT).html();
  }

  /**
   * The same as {@link #write(Path)}, with {@code report.pdf} too.
   *
   * @param folder made if it is missing
   * @return the path of {@code report.pdf}
   * @throws InputException if the folder cannot be written, or the system has no font
   */
  public Path writeWithPdf(Path folder) {
    Pdf.requireFonts();
    return Objects.requireNonNull(write(folder, true, Progress.SILENT).pdf());
  }

  /**
   * Where a report went.
   *
   * @param warnings what its PDF lacks, or that it is the PDF of an earlier run
   */
  @Internal
  public record Written(
      Path html, @Nullable Path pdf, Path source, Path results, List<String> warnings) {}

  @Internal
  public Written write(Path folder, boolean pdf, Progress progress) {
    Engine.start(pdf);
    progress.update("drawing the charts", 0, 1);
    Document document = document();
    progress.update("typesetting the page", 0, 1);
    String html = Html.of(document);
    if (pdf) {
      progress.update("typesetting the PDF", 0, 1);
    }
    Set<String> warnings = new LinkedHashSet<>();
    return new ReportFolder(folder)
        .replace(document, json, html, pdf ? Pdf.of(document, warnings::add) : null, warnings);
  }

  @Internal
  public Results results() {
    return results;
  }

  @Internal
  public List<Answer> answers() {
    return page().answers();
  }

  @Internal
  public List<Answer> answersAsReleased() {
    return page().answersAsReleased();
  }

  private ReportPage page() {
    if (results.program() != null) {
      return new ProgramPage(results.program());
    }
    if (results.study() != null) {
      return new StudyPage(results.study());
    }
    if (results.sweep() != null) {
      return new SweepPage(results.sweep());
    }
    return new AuditPage(Objects.requireNonNull(results.audit()), results.provenance().command());
  }

  Document document() {
    ReportPage page = page();
    Document document = new Document(results.title());
    document.paragraph(page.introduction());
    document.cards(page.answers());
    List<Text> warnings =
        results.warnings().stream()
            .map(warning -> Text.badge(Tone.CAUTION, "warning").then(warning))
            .toList();
    boolean many = warnings.size() > FIRST_SCREEN_WARNINGS;
    document.bullets(
        many
            ? List.of(
                warnings
                    .get(0)
                    .then("There are " + warnings.size() + " warnings in all, listed below."))
            : warnings);
    document.contents();
    page.write(document);
    if (many) {
      document.section("warnings", "Warnings");
      document.bullets(warnings);
    }
    ProvenanceSection.write(document, results);
    return document;
  }
}
