package io.samd.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.io.Json;
import io.samd.core.sim.TrialRunner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Runs the command in this process, as a user would from a shell. */
record Cli(int exit, String out, String err) {
  static final Path CACHE = Path.of("target", "cache").toAbsolutePath();

  static Cli run(Object... args) {
    return piped("", args);
  }

  static Cli piped(String input, Object... args) {
    return on(TrialRunner::threads, input, args);
  }

  static Cli on(IntFunction<TrialRunner> runners, String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Host host =
        new Host(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            CACHE,
            runners);
    int exit = Samd.run(host, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  JsonNode json() {
    try {
      return Json.MAPPER.readTree(out);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + out + err, e);
    }
  }
}
