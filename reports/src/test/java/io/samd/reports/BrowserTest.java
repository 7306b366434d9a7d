package io.samd.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserTest {
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void open(@TempDir Path profile) {
    browser = Browser.open(profile);
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "sweep", "audit"})
  void aPageIsWholeOfflineAndFitsAPhone(String name) throws IOException {
    // Alone in its folder, as when it is sent by mail.
    Path page =
        Files.copy(
            Saved.report(name).write(folder.resolve("report")), folder.resolve("alone.html"));
    assertThat(browser.pageFaults(page, 1200)).isEmpty();
    assertThat(browser.pageFaults(page, 360)).isEmpty();
    assertThat(browser.count(".stemblock .katex"))
        .isEqualTo(browser.count(".stemblock"))
        .isGreaterThanOrEqualTo(name.equals("study") ? 20 : 0);
    try (Stream<Path> files = Files.list(folder.resolve("report/figures"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".svg")))
          .isNotEmpty()
          .allSatisfy(
              chart -> assertThat(browser.chartFaults(chart)).as(chart.toString()).isEmpty());
    }
  }

  @Test
  void theChecksCatchABadPage() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("bad.html"),
            "<!DOCTYPE html><p style='width: 900px'>\\frac{1}{2}</p><img alt=lost src=lost.png><script>missing()</script>");
    assertThat(String.join("\n", browser.pageFaults(page, 360)))
        .contains("sideways scroll", "raw LaTeX", "broken image", "console:", "request:");
    Path chart =
        Files.writeString(
            folder.resolve("bad.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='40'><text y='20'>much too long</text><text y='20'>a</text></svg>");
    assertThat(String.join("\n", browser.chartFaults(chart))).contains("clipped:", "overlap:");
  }
}
