package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Json;
import io.samd.core.study.Study;
import io.samd.core.study.StudySchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a commented study to start from. */
@Command(
    name = "init",
    description = "Write a commented study to start from.",
    footer = {"", "Example:", "  samd init my-study.yaml"})
final class InitCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "study.yaml";

  @Mixin private Console console;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write it, or - for standard output (default: " + DEFAULT_NAME + ").")
  private @Nullable Path file;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Option(
      names = "--schema",
      description =
          "Give the JSON Schema of a study instead, on standard output unless FILE is named.")
  private boolean schema;

  @Override
  public Integer call() throws IOException {
    String name = schema ? "study.schema.json" : DEFAULT_NAME;
    if (file == null ? schema : file.toString().equals("-")) {
      (schema ? StudySchema.json() : starter(console.json())).lines().forEach(console::line);
      return Samd.DONE;
    }
    Path target =
        file == null ? Path.of(name) : Files.isDirectory(file) ? file.resolve(name) : file;
    if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          target + " already exists; name another file, or replace it with --force");
    }
    AtomicFiles.write(
        target,
        schema
            ? StudySchema.json()
            : starter(target.toString().toLowerCase(Locale.ROOT).endsWith(".json")));
    if (console.json()) {
      console.printJson(Map.of("file", target.toString()));
    } else {
      console.line(
          "Wrote "
              + target
              + (schema ? "" : ". Edit it, then give it to samd plan or samd report."));
    }
    return Samd.DONE;
  }

  private static String starter(boolean asJson) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
      String yaml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return asJson ? Json.versioned(Study.parse(yaml, Path.of("")).tree()) + "\n" : yaml;
    }
  }
}
