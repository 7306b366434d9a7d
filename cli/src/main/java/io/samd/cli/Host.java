package io.samd.cli;

import io.samd.core.Internal;
import io.samd.core.sim.TrialRunner;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What a command runs within.
 *
 * @param terminal whether a person is watching standard error
 * @param cache the folder for what an interrupted run leaves behind
 * @param runners gives somewhere to run trials, for a number of local threads
 */
@Internal
public record Host(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    Path cache,
    IntFunction<TrialRunner> runners) {
  /** This process, which writes UTF-8 whatever its locale. */
  public static Host process(IntFunction<TrialRunner> runners) {
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    boolean terminal = Boolean.getBoolean("samd.terminal");
    Path cache =
        Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
            .map(System::getenv)
            .filter(folder -> folder != null && !folder.isBlank())
            .findFirst()
            .map(Path::of)
            .orElse(
                Path.of(
                    Objects.requireNonNullElse(
                        System.getenv("HOME"), System.getProperty("user.home")),
                    ".cache"));
    return new Host(
        System.in,
        writer(System.out),
        writer(System.err),
        terminal,
        cache.resolve("samd"),
        runners);
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
