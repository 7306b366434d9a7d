package io.samd.cli;

import io.samd.verify.Finding;
import io.samd.verify.claim.Verification;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that verify and audit share. */
final class VerdictOptions {
  @Option(
      names = "--false-alarm",
      paramLabel = "DELTA",
      description = "The chance that the whole run refutes any true claim (default: 1e-6).")
  private double falseAlarm = Verification.FALSE_ALARM;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the findings as JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = {"-v", "--verbose"},
      description = "Give the evidence for every claim.")
  private boolean verbose;

  @Option(
      names = "--require-support",
      description = "Also fail unless each claim of yours is supported.")
  private boolean requireSupport;

  boolean requireSupport() {
    return requireSupport;
  }

  double falseAlarm() {
    return falseAlarm;
  }

  void requireOutput(List<Path> inputs) {
    Outputs.require("--junit", junit, inputs);
  }

  boolean verbose() {
    return verbose;
  }

  /** What neither passes nor fails is skipped, so that only a decided claim shows as green. */
  void writeJUnit(
      Supplier<JUnitXml> suite,
      List<Finding> findings,
      Predicate<Finding> fails,
      Predicate<Finding> passes) {
    if (junit == null) {
      return;
    }
    JUnitXml xml = suite.get();
    for (Finding finding : findings) {
      String message =
          finding.verdict().id()
              + ". "
              + String.join("\n", FindingsText.lines(finding))
              + finding.floorSentence().map("\n"::concat).orElse("");
      if (fails.test(finding)) {
        xml.failed(finding.label(), message);
      } else if (passes.test(finding)) {
        xml.passed(finding.label(), message);
      } else {
        xml.skipped(finding.label(), message);
      }
    }
    xml.write(junit);
  }
}
