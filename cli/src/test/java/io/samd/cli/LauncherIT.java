package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in the environments that users bring. */
class LauncherIT {
  private static Installation installation;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws IOException, InterruptedException {
    installation = Installation.unpack(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"})
  void theUsersGarbageCollectorIsUsed(String variable) throws IOException, InterruptedException {
    Installation.Outcome outcome =
        installation.shell(
            variable + "='-XX:+UseG1GC -XX:+PrintCommandLineFlags' ./samd --version");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("UseG1GC", "samd").doesNotContain("UseSerialGC");
  }

  @Test
  void aJavaThatCannotStartIsNoFailedCheck() throws IOException, InterruptedException {
    Installation.Outcome outcome = installation.shell("JAVA_OPTS=-Xmx8x ./samd --version");
    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.err()).contains("-Xmx8x", "Java did not start");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=xx_YY.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8"})
  void aGreekFileNameIsReadInAnyLocale(String locale) throws IOException, InterruptedException {
    Installation.Outcome outcome =
        installation.shell(
            "name=$(printf '\\316\\273').csv; cp examples/backbone.csv $name; "
                + ("env -u LC_ALL -u LC_CTYPE " + locale + " ./samd network $name; ")
                + "code=$?; rm $name; exit $code");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.out()).startsWith("λ.csv");
  }
}
