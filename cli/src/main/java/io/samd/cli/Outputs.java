package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a flag's output file before the run, so that neither work nor an input is lost to it. */
final class Outputs {
  private Outputs() {}

  static void require(String flag, @Nullable Path output, List<Path> inputs) {
    if (output == null) {
      return;
    }
    for (Path input : inputs) {
      try {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
          throw new InputException(
              flag + " would overwrite " + input + ", which this command reads");
        }
      } catch (IOException e) {
        throw new InputException("cannot write " + output + ": " + e.getMessage(), e);
      }
    }
    AtomicFiles.requireWritable(output);
  }
}
