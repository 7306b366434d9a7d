package io.samd.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.samd.core.io.AtomicFiles;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of a report. Whatever else is in the folder is left alone. */
final class ReportFolder {
  private final Path path;

  ReportFolder(Path path) {
    this.path = path;
  }

  void requireWritable() {
    AtomicFiles.requireWritable(path.resolve("report.html"));
  }

  Report.Written replace(
      Document document, String json, String html, byte @Nullable [] pdf, Set<String> warnings) {
    Path page = path.resolve("report.html");
    Path printable = path.resolve("report.pdf");
    Path source = path.resolve("report.adoc");
    Path results = path.resolve(ResultsFile.NAME);
    if (pdf == null && Files.exists(printable) && !text(results).equals(json)) {
      warnings.add(printable + " is of an earlier run; --pdf replaces it");
    }
    List<Path> earlierFigures = earlierFigures(source);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    document.files().forEach((name, text) -> files.put(path.resolve(name), text.getBytes(UTF_8)));
    files.put(results, json.getBytes(UTF_8));
    files.put(source, document.source().getBytes(UTF_8));
    files.put(page, html.getBytes(UTF_8));
    if (pdf != null) {
      files.put(printable, pdf);
    }
    AtomicFiles.writeAll(files);
    earlierFigures.stream()
        .filter(file -> !files.containsKey(file))
        .forEach(file -> file.toFile().delete());
    return new Report.Written(
        page, pdf == null ? null : printable, source, results, List.copyOf(warnings));
  }

  /**
   * The charts and data of the report that is being replaced, which would mislead if they stayed.
   */
  private List<Path> earlierFigures(Path source) {
    return Figure.filesIn(text(source)).stream().map(path::resolve).toList();
  }

  private static String text(Path file) {
    try {
      return Files.isRegularFile(file) ? Files.readString(file) : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
