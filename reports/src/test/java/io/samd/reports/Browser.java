package io.samd.reports;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, which says what is wrong with a page. */
final class Browser implements AutoCloseable {
  private static final String LAYOUT_FAULTS =
      """
      const faults = [];
      const page = document.documentElement;
      if (page.scrollWidth > page.clientWidth) faults.push('sideways scroll');
      if (document.querySelector('.katex-error, .katex [style*="cc0000"], .katex [style*="204, 0, 0"]')) faults.push('broken formula');
      document.querySelectorAll('.katex-mathml').forEach(hidden => hidden.remove());
      const raw = document.body.innerText.match(/\\\\(frac|sqrt|left|lambda|sigma|gamma|\\[)/);
      if (raw) faults.push('raw LaTeX: ' + raw[0]);
      for (const image of document.images) {
        if (!image.naturalWidth) faults.push('broken image: ' + image.alt);
      }
      return faults;
      """;

  private static final String TEXT_FAULTS =
      """
      const faults = [];
      const frame = document.documentElement.getBoundingClientRect();
      const texts = [...document.querySelectorAll('text')].map(t => [t.textContent, t.getBoundingClientRect()]);
      texts.forEach(([text, a], i) => {
        if (a.left < frame.left || a.right > frame.right || a.top < frame.top - 1 || a.bottom > frame.bottom + 1) faults.push('clipped: ' + text);
        for (const [other, b] of texts.slice(0, i)) {
          if (a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom) faults.push('overlap: ' + text + ', ' + other);
        }
      });
      return faults;
      """;

  private final ChromeDriver driver;

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  /** Skips the calling tests where there is no Chromium. */
  static Browser open(Path profile) {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      System.err.println(
          "Skipping the browser tests: chromium and chromedriver are not both on the PATH.");
    }
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "needs chromium and chromedriver on the PATH");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--user-data-dir=" + profile);
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox on.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options));
  }

  static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  /**
   * Requests for anything but the page, console errors, raw LaTeX, broken pictures and sideways
   * scroll.
   */
  List<String> pageFaults(Path page, int width) throws IOException {
    show(page, width);
    driver.executeAsyncScript(
        "document.fonts.ready.then(() => requestAnimationFrame(arguments[0]))");
    List<String> faults = new ArrayList<>(ask(LAYOUT_FAULTS));
    for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
      faults.add("console: " + entry.getMessage());
    }
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = Json.MAPPER.readTree(entry.getMessage()).path("message");
      String url = event.at("/params/request/url").asText();
      String from = event.at("/params/documentURL").asText();
      if (event.path("method").asText().equals("Network.requestWillBeSent")
          && from.startsWith("file:")
          && !url.startsWith("data:")
          && !url.equals(from)) {
        faults.add("request: " + url);
      }
    }
    return faults;
  }

  /** Text that leaves a chart or runs into other text. */
  List<String> chartFaults(Path svg) {
    show(svg, 800);
    return ask(TEXT_FAULTS);
  }

  long count(String selector) {
    return (Long)
        driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }

  private void show(Path file, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    driver.get(file.toUri().toString());
  }

  private List<String> ask(String script) {
    return ((List<?>) driver.executeScript(script)).stream().map(String::valueOf).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
