package io.samd.verify;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.core.Progress;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.claim.Verification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Studies and pages that the tests share. */
public final class Fixtures {
  public static final Path ROOT = Path.of("..");

  private Fixtures() {}

  public static Study study(String yaml) {
    return Study.parse(yaml, Path.of(""));
  }

  public static List<Finding> verify(Study study) {
    return verify(study, 1);
  }

  public static List<Finding> verify(Study study, int threads) {
    LoadedStudy loaded = LoadedStudy.of(study);
    return Verification.of(
        loaded, AlgorithmResolver.resolve(loaded).schedule(), threads, Progress.SILENT);
  }

  public static Finding find(List<Finding> findings, String label) {
    return findings.stream()
        .filter(finding -> finding.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no finding for " + label));
  }

  /** The other cells of the table row in the manual that starts with this one. */
  public static List<String> row(String page, String first) {
    try (Stream<String> lines = Files.lines(ROOT.resolve("docs").resolve(page))) {
      return lines
          .filter(line -> line.startsWith("|" + first + " |"))
          .findFirst()
          .map(line -> Arrays.stream(line.split("\\|")).skip(2).map(String::strip).toList())
          .orElse(List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
