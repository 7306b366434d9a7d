package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.io.Json;
import java.io.InputStream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every command has, and where its results, warnings and progress go. */
final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  boolean json() {
    return json;
  }

  int threads() {
    if (threads < 1 || threads > 4096) {
      throw new InputException("--threads must be from 1 to 4096, not " + threads);
    }
    return threads;
  }

  InputStream in() {
    return ((Samd) spec.root().userObject()).in;
  }

  /** One line of the result. */
  void line(String text) {
    spec.commandLine().getOut().println(plain(text));
  }

  void table(Table table) {
    table.lines().forEach(this::line);
  }

  /** A record, a map or a tree as the JSON result, with its {@code formatVersion}. */
  void printJson(Object result) {
    spec.commandLine().getOut().println(Json.versioned(result));
  }

  void warn(String text) {
    spec.commandLine().getErr().println("warning: " + plain(text));
  }

  void note(String text) {
    spec.commandLine().getErr().println("note: " + plain(text));
  }

  Progress progress() {
    return Progress.SILENT;
  }

  /** Users' text must not reach the terminal as control codes. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
