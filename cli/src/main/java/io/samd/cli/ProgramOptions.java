package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.verify.program.Program;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The user's program, which is all that follows {@code --}. {@link Samd} hands it over and closes
 * it.
 */
final class ProgramOptions implements AutoCloseable {
  private static final double LONGEST_TIMEOUT = 1e6;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "With your program named after --, the longest wait for one of its messages (default: 30).")
  private double timeout = 30;

  private @Nullable List<String> command;
  private @Nullable Program program;

  void setCommand(List<String> words) {
    command = List.copyOf(words);
  }

  /** Empty if no program was named. */
  List<String> command() {
    return command == null ? List.of() : command;
  }

  /** The words of the command that name files, which no output may overwrite. */
  List<Path> files() {
    return command().stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }

  /** Empty if no program was named. No process starts until a run does. */
  Optional<Program> open() {
    if (command != null && program == null) {
      if (command.isEmpty()) {
        throw new InputException("name a program after --, as in: -- python3 mine.py");
      }
      if (!(timeout >= 0.001 && timeout <= LONGEST_TIMEOUT)) {
        throw new InputException(
            "--timeout must be from 0.001 to "
                + Numbers.brief(LONGEST_TIMEOUT)
                + " seconds, not "
                + Numbers.brief(timeout));
      }
      program = new Program(command, Duration.ofMillis(Math.round(1000 * timeout)));
    }
    return Optional.ofNullable(program);
  }

  @Override
  public void close() {
    if (program != null) {
      program.close();
    }
  }
}
