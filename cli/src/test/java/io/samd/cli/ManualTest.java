package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.samd.core.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual shows is what happens. Its commands run in {@link ManualCommandsIT}. */
class ManualTest {
  static List<Manual.Listing> java() {
    return Manual.listings("java");
  }

  static List<Manual.Listing> studies() {
    return Manual.listings("yaml").stream()
        .filter(
            listing -> Pattern.compile("(?ms)^network:.*^stream:").matcher(listing.text()).find())
        .toList();
  }

  static List<Path> pages() {
    return Manual.pages();
  }

  @ParameterizedTest
  @MethodSource("java")
  void aSnippetIsAnExcerptOfCompiledCode(Manual.Listing snippet) {
    String wanted = Manual.squeezed(snippet.text());
    assertThat(
            Manual.files(".", ".java").stream()
                .anyMatch(file -> Manual.squeezed(Manual.read(file)).contains(wanted)))
        .as(snippet.toString())
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("studies")
  void aStudyReads(Manual.Listing study) {
    assertThatCode(() -> Study.parse(study.text(), Manual.ROOT))
        .as(study.toString())
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksAndPicturesLeadSomewhere(Path page) {
    Stream<Path> targets =
        Pattern.compile(
                "\\b(?:xref|link|image):+(?!https?:)([\\w./-]+\\.\\w+|[\\w./-]+/[\\w-]*)[#\\[]")
            .matcher(Manual.read(page))
            .results()
            .map(link -> page.resolveSibling(link.group(1)));
    assertThat(targets.filter(Files::notExists)).as(page.toString()).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() {
    assertThat(Manual.read(Manual.ROOT.resolve("README.adoc")))
        .contains(
            Manual.files("docs", ".adoc").stream()
                .map(page -> "docs/" + page.getFileName())
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report",
        "check",
        "bounds",
        "plan",
        "regime",
        "simulate",
        "verify",
        "audit",
        "conform",
        "network",
        "init",
        "completion"
      })
  void aCommandHasAnExampleAndEachOfItsFlagsIsInTheManual(String command) {
    String help = Cli.run(command, "--help").out();
    assertThat(help).containsPattern("(?s)Examples?:.*samd " + command);
    assertThat(Manual.read(Manual.ROOT.resolve("docs/commands.adoc")))
        .contains(
            Pattern.compile("--[a-z-]+").matcher(help).results().map(MatchResult::group).toList());
  }
}
