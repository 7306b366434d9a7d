package io.samd.cli;

import io.samd.core.io.AtomicFiles;
import io.samd.verify.experiment.Experiment;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.experiment.SimulationResult;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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
      "An interrupted run goes on from where it was when you repeat the command.",
      "",
      "Example:",
      "  samd simulate examples/sensor-field.yaml --set trials=1000 --csv gaps.csv"
    })
final class SimulateCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private ResumeOptions resume;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the results as CSV.")
  private @Nullable Path csv;

  @Override
  public Integer call() {
    Experiment experiment = Experiment.of(options.study(console));
    Outputs.require("--csv", csv, options.with(experiment.files()));
    experiment.notes().forEach(console::note);
    experiment.warnings().forEach(console::warn);
    SavedPoints saved = resume.savedPoints(experiment.identity(), console);
    SimulationResult result = experiment.run(console.simulator(), saved, console.progress());
    result.warnings().stream().skip(experiment.warnings().size()).forEach(console::warn);
    if (csv != null) {
      AtomicFiles.write(csv, result.toCsv());
    }
    if (console.json()) {
      console.printJson(result);
    } else {
      SimulationText.print(result, console);
    }
    saved.discard();
    return Samd.DONE;
  }
}
