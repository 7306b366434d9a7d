package io.samd.reports.markup;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.log.LogHandler;

/** A document as a PDF, made in a scratch folder that holds its charts and typeset formulas. */
@Internal
public final class Pdf {
  private static final Pattern FORMULA =
      Pattern.compile("(?m)^\\[latexmath]\n\\+{4}\n(.*)\n\\+{4}\n\n");
  private static final Pattern FORMULAS = Pattern.compile("(?:" + FORMULA.pattern() + ")+");

  /** A caption's title and its text, before the link to data that a PDF's reader does not have. */
  private static final Pattern CAPTION =
      Pattern.compile("(?m)^(\\.\\*\\*.*?\\*\\*) (.*) link:figures/[\\w.-]+\\[Data as CSV]");

  private Pdf() {}

  /** Refuses now, before any long work, on a machine that cannot typeset the formulas. */
  public static void requireFonts() {
    FormulaImage.requireFonts();
  }

  /** {@code warnings} hears of what could not be shown, such as a character that no font has. */
  public static byte[] of(Document document, Consumer<String> warnings) {
    LogHandler listener = record -> warnings.accept("in the PDF: " + record.getMessage());
    Engine.get().registerLogHandler(listener);
    try {
      Path folder = Files.createTempDirectory("samd-pdf");
      try {
        return convert(document, folder);
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot make the PDF in the temporary folder: " + e.getMessage(), e);
    } finally {
      Engine.get().unregisterLogHandler(listener);
    }
  }

  private static byte[] convert(Document document, Path folder) throws IOException {
    Files.createDirectory(folder.resolve("figures"));
    for (Map.Entry<String, String> file : document.files().entrySet()) {
      // A PDF's own sans-serif has no Greek.
      Files.writeString(
          folder.resolve(file.getKey()),
          file.getValue().replaceAll("sans-serif(?=[^<>]*>)", "DejaVu Sans"));
    }
    StringBuilder source = new StringBuilder();
    Matcher formulas =
        FORMULAS.matcher(
            CAPTION.matcher(Phrases.glued(document.source())).replaceAll("$1pass:[<br>]$2"));
    while (formulas.find()) {
      FormulaImage image =
          new FormulaImage(
              FORMULA
                  .matcher(formulas.group())
                  .results()
                  .map(formula -> formula.group(1))
                  .toList());
      String name = "formula-" + formulas.start() + ".png";
      Files.write(folder.resolve(name), image.png());
      formulas.appendReplacement(
          source, "image::" + name + "[formula,pdfwidth=" + image.points() + "pt]\n\n");
    }
    formulas.appendTail(source);
    Path theme =
        Files.write(folder.resolve("report-theme.yml"), Resources.bytes("report-theme.yml"));
    Path pdf = folder.resolve("report.pdf");
    Attributes attributes =
        Attributes.builder()
            .attribute("pdf-theme", theme.toString())
            .attribute("reproducible", "")
            .attribute("compress", "")
            .build();
    Engine.get()
        .convert(
            source.toString(),
            Options.builder()
                .backend("pdf")
                .safe(SafeMode.SAFE)
                .baseDir(folder.toFile())
                .toFile(pdf.toFile())
                .attributes(attributes)
                .build());
    return Files.readAllBytes(pdf);
  }
}
