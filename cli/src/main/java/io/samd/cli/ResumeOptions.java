package io.samd.cli;

import io.samd.verify.experiment.SavedPoints;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a long simulation keeps its finished points. */
final class ResumeOptions {
  @Option(
      names = "--resume-dir",
      paramLabel = "DIR",
      description =
          "Keep finished points here until the run ends (default: samd in the user's cache folder).")
  private @Nullable Path folder;

  SavedPoints savedPoints(String identity, Console console) {
    return SavedPoints.in(folder == null ? console.cache() : folder, identity, console::note);
  }
}
