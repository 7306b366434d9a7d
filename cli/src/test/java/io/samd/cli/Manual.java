package io.samd.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The listings of the README and of the pages under docs. */
final class Manual {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final Pattern LISTING =
      Pattern.compile(
          "^\\[source, ?(\\w+)[^\n]*]\n----\n(.*?)\n----$", Pattern.DOTALL | Pattern.MULTILINE);

  private Manual() {}

  record Listing(String page, String text) {
    @Override
    public String toString() {
      return page + ": " + text.lines().findFirst().orElse("");
    }
  }

  static List<Path> pages() {
    return Stream.concat(Stream.of(ROOT.resolve("README.adoc")), files("docs", ".adoc").stream())
        .toList();
  }

  static List<Listing> listings(String language) {
    return pages().stream()
        .flatMap(
            page ->
                LISTING
                    .matcher(read(page))
                    .results()
                    .filter(match -> match.group(1).equals(language))
                    .map(match -> new Listing(page.getFileName().toString(), match.group(2))))
        .toList();
  }

  static List<Path> files(String folder, String ending) {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(ending)
                      && !ROOT.relativize(file).toString().contains("target"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text as compared with the manual, which may wrap and indent it in its own way. */
  static String squeezed(String text) {
    return text.replaceAll("\\s+", "");
  }
}
