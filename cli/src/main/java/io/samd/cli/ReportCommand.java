package io.samd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.samd.core.InputException;
import io.samd.core.sim.Simulator;
import io.samd.core.study.Study;
import io.samd.reports.Report;
import io.samd.reports.markup.Answer;
import io.samd.reports.results.ResultsBuilder;
import io.samd.reports.results.ResultsFile;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.program.Program;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything about a study, as a page to send. */
@Command(
    name = "report",
    description =
        "Check, simulate and verify a study, or run its sweep, and write it all as one page.",
    footer = {
      "",
      "Given a saved results.json in place of STUDY, it rebuilds that report without simulating.",
      "With -- COMMAND, it reports on your own program, run with the study's settings.",
      "",
      "Example:",
      "  samd report examples/sensor-field.yaml -o sensors --pdf"
    })
final class ReportCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private ResumeOptions resume;
  @Mixin private ProgramOptions program;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The report's folder (default: the study's name and -report, or the folder of results.json).")
  private @Nullable Path output;

  @Option(names = "--pdf", description = "Also write report.pdf.")
  private boolean pdf;

  @Option(
      names = "--target",
      paramLabel = "ERROR",
      description =
          "Time each run to this held-out accuracy or RMSE, or without test: to this gap. Needs the stream's rates.")
  private @Nullable Double target;

  private final List<SavedPoints> saved = new ArrayList<>();

  @Override
  public Integer call() {
    Path file = options.file();
    boolean onDisk = Files.isRegularFile(file);
    // A pipe can be read only once, and the options keep its text.
    boolean rebuild =
        onDisk
            ? ResultsFile.holdsResults(file)
            : ResultsFile.holdsResults(
                new ByteArrayInputStream(options.text(console).getBytes(UTF_8)));
    Path folder =
        output != null
            ? output
            : rebuild && onDisk ? Study.folderOf(file) : Path.of(stem(file) + "-report");
    if (rebuild && !options.assignments().isEmpty()) {
      throw new InputException(
          "--set and --seed change a study, and " + options.name() + " holds finished results");
    }
    if (rebuild && (target != null || program.open().isPresent())) {
      throw new InputException(
          (target != null ? "--target" : "a program")
              + " needs a study to run, and "
              + options.name()
              + " holds finished results");
    }
    Report.prepare(folder, pdf);
    Report report =
        !rebuild
            ? gathered()
            : onDisk ? Report.read(file) : Report.parse(options.text(console), options.name());
    Report.Written written = report.write(folder, pdf, console.progress());
    saved.forEach(SavedPoints::discard);
    report.results().notes().forEach(console::note);
    report.results().warnings().forEach(console::warn);
    written.warnings().forEach(console::warn);
    print(report, written);
    return Samd.DONE;
  }

  private Report gathered() {
    Study study = options.study(console);
    List<String> arguments = new ArrayList<>(List.of("report", options.file().toString()));
    options.assignments().forEach(assignment -> arguments.addAll(List.of("--set", assignment)));
    if (target != null) {
      arguments.addAll(List.of("--target", target.toString()));
    }
    Program own = program.open().orElse(null);
    if (own != null) {
      arguments.add("--");
      arguments.addAll(program.command());
    }
    // A program lives on this machine.
    Simulator simulator =
        own == null ? console.simulator() : Simulator.onThreads(console.threads());
    return Report.of(
        new ResultsBuilder(simulator, console.threads(), this::savedPoints, console.progress())
            .gather(study, own, target, arguments));
  }

  private SavedPoints savedPoints(String identity) {
    SavedPoints points = resume.savedPoints(identity, console);
    saved.add(points);
    return points;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return name.equals("-") ? "study" : name;
  }

  /** What {@code --json} prints. */
  record Printed(
      String html, @Nullable String pdf, String adoc, String results, List<Answer> answers) {}

  private void print(Report report, Report.Written written) {
    if (console.json()) {
      console.printJson(
          new Printed(
              written.html().toString(),
              written.pdf() == null ? null : written.pdf().toString(),
              written.source().toString(),
              written.results().toString(),
              report.answersAsReleased()));
      return;
    }
    TheoryText page = new TheoryText(console);
    for (Answer answer : report.answers()) {
      page.wrap("", "", answer.question() + " " + answer.headline() + ".");
      answer.details().forEach(detail -> page.wrap("  ", "  ", detail));
      if (answer.paste() != null) {
        answer.paste().lines().forEach(line -> console.line("    " + line));
      }
      console.line("");
    }
    console.line("Report: " + written.html());
    if (written.pdf() != null) {
      console.line("PDF:    " + written.pdf());
    }
  }
}
