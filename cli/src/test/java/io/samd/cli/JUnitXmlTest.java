package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JUnitXmlTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ring.yaml, samd.verify.ring",
    "./slow/ring.json, samd.verify.slow.ring",
    "rho-0.5.yml, samd.verify.rho-0_5",
    "my run.csv.gz, samd.verify.my_run",
    "-, samd.verify.standard-input"
  })
  void aClassNameIsThePathWithoutItsExtension(String file, String name) {
    assertThat(JUnitXml.className("verify", Path.of(file), List.of())).isEqualTo(name);
    assertThat(JUnitXml.className("verify", Path.of(file), List.of("seed=2")))
        .startsWith(name + "_");
  }

  @Test
  void untimedChecksShareWhatIsLeft() throws IOException {
    JUnitXml xml =
        new JUnitXml("suite", "samd.x", System.nanoTime() - Duration.ofMinutes(150).toNanos());
    List.of("a", "b", "c").forEach(name -> xml.passed(name, ""));
    xml.took("a", Duration.ofSeconds(5000));
    xml.write(folder.resolve("out.xml"));

    assertThat(Files.readString(folder.resolve("out.xml")))
        .contains(
            "skipped=\"0\" time=\"90",
            "\"a\" time=\"5000.000\"",
            "\"b\" time=\"20",
            "\"c\" time=\"20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "verify"})
  void aCommandNamesItsClassAfterTheStudy(String command) throws IOException {
    Path study =
        Files.copy(
            Manual.ROOT.resolve("examples/programs/study.yaml"), folder.resolve("ring.yaml"));
    Cli.run(command, study, "--junit", folder.resolve("out.xml"));

    assertThat(Files.readString(folder.resolve("out.xml")))
        .containsPattern(
            "classname=\"samd\\." + command + "\\.[^\"]*\\.ring\" name=\"[^\"]+\" time=\"\\d");
  }
}
