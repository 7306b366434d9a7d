package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.io.AtomicFiles;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.study.Study;
import io.samd.verify.conform.TraceWriter;
import io.samd.verify.experiment.Experiment;
import io.samd.verify.experiment.FittedModels;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.experiment.SimulationResult;
import io.samd.verify.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What happens when the study runs. */
@Command(
    name = "simulate",
    description = "Run the study's schemes, at each point of its sweep, and give their mean gaps.",
    footer = {
      "",
      "With -- COMMAND, your own program runs beside them, with the study's settings.",
      "An interrupted run goes on from where it was when you repeat the command.",
      "",
      "Example:",
      "  samd simulate examples/sensor-field.yaml --set trials=1000 --csv gaps.csv"
    })
final class SimulateCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private ResumeOptions resume;
  @Mixin private ProgramOptions program;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the results as CSV.")
  private @Nullable Path csv;

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description =
          "Also write the models that each scheme's first trial ends with: JSON, or CSV if FILE ends in .csv.")
  private @Nullable Path models;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Also write every update of the first trial, in the form that conform --trace reads.")
  private @Nullable Path trace;

  @Override
  public Integer call() {
    Study study = options.study(console);
    if (trace != null && study.sweep() != null) {
      throw new InputException(
          "--trace writes one run, and this study has a sweep; pick a point with --set sweep=null --set "
              + study.sweep().key()
              + "=VALUE");
    }
    Experiment builtIn = Experiment.of(study);
    requireOutputs(options.with(builtIn.files()));
    Optional<Program> own = program.open();
    Experiment experiment = own.map(builtIn::withProgram).orElse(builtIn);
    experiment.notes().forEach(console::note);
    experiment.warnings().forEach(console::warn);
    // A program lives on this machine, and may have changed since its trials were saved.
    SavedPoints saved =
        own.isPresent() ? SavedPoints.none() : resume.savedPoints(experiment.identity(), console);
    Simulator simulator =
        own.isPresent() ? Simulator.onThreads(console.threads()) : console.simulator();
    FittedModels fitted = new FittedModels();
    AtomicReference<Run> first = new AtomicReference<>();
    SimulationResult result =
        experiment.run(
            simulator,
            saved,
            console.progress(),
            finished -> {
              first.compareAndSet(null, finished.run());
              if (models != null) {
                fitted.add(finished).ifPresent(console::warn);
              }
            });
    result.warnings().stream().skip(experiment.warnings().size()).forEach(console::warn);
    if (csv != null) {
      AtomicFiles.write(csv, result.toCsv());
    }
    if (models != null) {
      boolean table = models.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
      AtomicFiles.write(models, table ? fitted.toCsv() : fitted.toJson());
    }
    if (trace != null) {
      TraceWriter.write(Objects.requireNonNull(first.get()), trace);
    }
    if (console.json()) {
      console.printJson(result);
    } else {
      SimulationText.print(result, console);
    }
    saved.discard();
    return Samd.DONE;
  }

  private void requireOutputs(List<Path> inputs) {
    Outputs.require("--csv", csv, inputs);
    Outputs.require("--models", models, inputs);
    Outputs.require("--trace", trace, inputs);
    List<Path> given =
        Stream.of(csv, models, trace)
            .filter(Objects::nonNull)
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
    if (Set.copyOf(given).size() < given.size()) {
      throw new InputException("--csv, --models and --trace each need a file of their own");
    }
  }
}
