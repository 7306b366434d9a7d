package io.samd.cli;

import io.samd.core.Progress;
import io.samd.core.io.Json;
import io.samd.core.sim.Simulator;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** An empty suite, timed from the command's start, for this command on this study. */
  JUnitXml junit(String suite, StudyOptions study) {
    List<String> variation = new ArrayList<>(study.assignments());
    if (study.file().toString().equals("-")) {
      variation.add(study.text(this));
    }
    return junit(suite, study.file(), variation);
  }

  /**
   * @param subject the file that is checked, if there is one
   * @param variation whatever else sets this run apart from others on the same file
   */
  JUnitXml junit(String suite, @Nullable Path subject, List<String> variation) {
    List<String> all = new ArrayList<>(variation);
    all.addAll(samd().program().command());
    return new JUnitXml(suite, JUnitXml.className(spec.name(), subject, all), samd().started());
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
