package io.samd.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.reports.markup.Pdf;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
  @Test
  void thePdfHasThePagesContentWithTypesetFormulas(@TempDir Path folder)
      throws IOException, InterruptedException {
    try {
      Pdf.requireFonts();
    } catch (InputException e) {
      Assumptions.abort(e.getMessage());
    }
    // Tables and maps take the converter longest, and one table shows that it works.
    Report report =
        Saved.edited(
            "study",
            "/study/maps",
            "[]",
            "/study/findings",
            "[]",
            "/study/comparison",
            "null",
            "/title",
            "\"<b>x</b> {docdir} 😀\"");
    Report.Written written = report.write(folder, true, Progress.SILENT);
    assertThat(Files.readString(written.pdf(), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF")
        .contains("/Subtype /Image");
    assertThat(written.warnings()).singleElement().asString().contains("😀");

    assumeTrue(
        Browser.onPath("pdftotext").isPresent(),
        "reading the PDF's text needs pdftotext on the PATH");
    Process reader =
        new ProcessBuilder("pdftotext", "-enc", "UTF-8", written.pdf().toString(), "-").start();
    // Names and numbers are kept whole by spaces and hyphens that do not break.
    String text =
        new String(reader.getInputStream().readAllBytes(), UTF_8)
            .replace('\u00a0', ' ')
            .replace('\u2011', '-');
    assertThat(reader.waitFor()).isZero();
    assertThat(text)
        .contains("<b>x</b> {docdir}", "Samples seen by each node", "λ₂", "Errata")
        .doesNotContain("\\frac", "&#", "DejaVu", "figures/", "Data as CSV");
    report.answers().forEach(answer -> assertThat(text).contains(answer.headline()));
  }
}
