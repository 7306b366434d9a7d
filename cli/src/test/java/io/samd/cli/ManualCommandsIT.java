package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.io.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's commands from the packaged archive, through a symbolic link. Each line shown
 * below a command must be in its output, with {@code ...} standing for anything.
 */
class ManualCommandsIT {
  private static final Pattern EXITS = Pattern.compile("# exits (\\d)");
  private static Installation installation;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws IOException, InterruptedException {
    installation = Installation.unpack(scratch);
  }

  static List<Manual.Listing> sessions() {
    return Manual.listings("console");
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void aCommandDoesWhatTheManualShows(Manual.Listing session)
      throws IOException, InterruptedException {
    assertThat(session.text()).startsWith("$ ");
    for (String exchange : session.text().replace("\\\n", " ").substring(2).split("\n\\$ ", -1)) {
      String command = exchange.lines().findFirst().orElseThrow();
      Installation.Outcome outcome = installation.shell(command);
      String printed = outcome.out() + outcome.err();
      Matcher exits = EXITS.matcher(command);
      assertThat(outcome.exit())
          .as("%s: %s%n%s", session.page(), command, printed)
          .isEqualTo(exits.find() ? Integer.parseInt(exits.group(1)) : 0);
      assertThat(
              exchange
                  .lines()
                  .skip(1)
                  .flatMap(line -> Stream.of(line.split("\\.\\.\\.")))
                  .filter(shown -> !Manual.squeezed(printed).contains(Manual.squeezed(shown))))
          .as("%s: what %s did not print, in%n%s", session.page(), command, printed)
          .isEmpty();
      assertThat(printed).doesNotContain("\u001b");
    }
  }

  @Test
  void theArchiveRunsFromAnotherFolderWithOnlyItsResultOnStandardOutput()
      throws IOException, InterruptedException {
    assertThat(installation.home().resolve("bin/samd.cmd")).exists();
    Installation.Outcome outcome =
        installation.shell("cd examples/paper && ../../bin/samd check ../sensor-field.yaml --json");
    assertThat(outcome.err()).isEmpty();
    assertThat(Json.MAPPER.readTree(outcome.out()).path("met").isBoolean()).isTrue();
  }

  /** The launcher goes on without the archive, so a failure would show only as a slow start. */
  @Test
  void theLauncherArchivesItsClasses() throws IOException, InterruptedException {
    assertThat(installation.shell("./samd --version").exit()).isZero();
    assertThat(
            installation
                .home()
                .resolve("lib")
                .toFile()
                .listFiles((folder, name) -> name.endsWith(".jsa")))
        .isNotEmpty()
        .allMatch(file -> file.length() > 0);
  }

  @Test
  void everyShippedJarHasItsLicenceListed() {
    List<String> jars =
        Stream.of(installation.home().resolve("lib").toFile().list())
            .filter(name -> name.endsWith(".jar") && !name.startsWith("samd-"))
            .map(name -> '`' + name.replaceFirst("-\\d.*", "") + '`')
            .toList();
    assertThat(Manual.read(Manual.ROOT.resolve("docs/licences.adoc"))).contains(jars);
  }

  @Test
  void theShellCompletesCommandsAndFlags() throws IOException, InterruptedException {
    String complete =
        "source <(./samd completion); COMP_WORDS=(%s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=\"${COMP_WORDS[*]}\"; _complete_samd; echo ${COMPREPLY[*]}";
    assertThat(installation.shell(String.format(complete, "samd sim")).out())
        .isEqualTo("simulate\n");
    assertThat(installation.shell(String.format(complete, "samd check --max")).out())
        .isEqualTo("--max-overhead\n");
  }
}
