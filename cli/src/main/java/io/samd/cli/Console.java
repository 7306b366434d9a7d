package io.samd.cli;

import io.samd.core.Progress;
import io.samd.core.io.Json;
import io.samd.core.sim.Simulator;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every command has, and where its results, warnings and progress go. */
final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).")
  void setThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--threads must be from 1 to " + MOST_THREADS + ", not " + count);
    }
    threads = count;
  }

  private static final int MOST_THREADS = 4096;

  boolean json() {
    return json;
  }

  int threads() {
    return threads;
  }

  Simulator simulator() {
    return new Simulator(samd().host().runners().apply(threads));
  }

  Progress progress() {
    return samd().progress();
  }

  InputStream in() {
    return samd().host().in();
  }

  Path cache() {
    return samd().host().cache();
  }

  /** One line of the result. */
  void line(String text) {
    print(samd().host().out(), plain(text));
  }

  void table(Table table) {
    table.lines().forEach(this::line);
  }

  /** A record, a map or a tree as the JSON result, with its {@code formatVersion}. */
  void printJson(Object result) {
    print(samd().host().out(), Json.versioned(result));
  }

  void warn(String text) {
    print(samd().host().err(), "warning: " + plain(text));
  }

  void note(String text) {
    print(samd().host().err(), "note: " + plain(text));
  }

  /** Users' text must not reach the terminal as control codes. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }

  private void print(PrintWriter writer, String text) {
    samd().progress().clear();
    writer.println(text);
  }

  private Samd samd() {
    return (Samd) spec.root().userObject();
  }
}
