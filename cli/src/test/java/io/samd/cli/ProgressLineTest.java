package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();
  private double now;

  private ProgressLine halfWayAfter(double seconds, boolean terminal) {
    ProgressLine line = new ProgressLine(new PrintWriter(err), terminal, () -> now);
    line.update("simulating", 20, 100);
    now += seconds;
    line.update("simulating\u001b[2J", 60, 100);
    return line;
  }

  @Test
  void aQuickJobSaysNothing() {
    halfWayAfter(0.1, false);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aLogGetsPlainLinesWithTheTimeLeftSinceTheResumption() {
    halfWayAfter(600, false);
    assertThat(err.toString()).isEqualToNormalizingNewlines("simulating [2J: 60%, 10 min left\n");
  }

  @Test
  void aTerminalGetsOneLineThatIsWipedAfterwards() {
    halfWayAfter(30, true).clear();
    assertThat(err.toString())
        .startsWith("\rsimulating")
        .contains("30 s left")
        .doesNotContain("\n", "\u001b")
        .endsWith(" \r");
  }
}
