package io.samd.cli;

import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.Schedules;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Test the assumptions, lemmas, theorems and your own claims on one study.",
    footer = {
      "",
      "Exits 1 when an assumption, a sharp bound or a claim of yours is refuted.",
      "A witness that audit saved is a study, and this command replays it.",
      "",
      "Example:",
      "  samd verify examples/sensor-field.yaml --junit verify.xml"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private VerdictOptions verdicts;

  @Option(names = "--strict", description = "Also fail on a printed claim whose fault is known.")
  private boolean strict;

  record Result(
      String title, long seed, double falseAlarm, boolean passed, List<Finding> findings) {}

  @Override
  public Integer call() {
    LoadedStudy loaded = options.loaded(console);
    Study study = loaded.study();
    verdicts.requireOutput(options.with(study.files()));
    ResolvedAlgorithm resolved = Schedules.of(loaded, console.simulator());
    // A study with nothing to run is refused, since it would pass with nothing checked.
    Run run = loaded.run(resolved.schedule());
    resolved.warnings().forEach(console::warn);
    if (study.sweep() != null || !study.compare().isEmpty()) {
      console.note("verify tests the study's own algorithm and values, not its sweep or compare.");
    }
    List<Finding> findings =
        Verification.of(
            loaded, run.schedule(), verdicts.falseAlarm(), console.threads(), console.progress());
    boolean passed = findings.stream().noneMatch(finding -> finding.fails(strict));
    verdicts.writeJUnit(
        "samd verify: " + study.title(),
        findings,
        finding -> finding.fails(strict),
        finding -> finding.verdict() == Verdict.SUPPORTED);
    if (console.json()) {
      console.printJson(
          new Result(study.title(), study.seed(), verdicts.falseAlarm(), passed, findings));
    } else {
      console.line(study.title() + ": " + resolved.runFacts().describe());
      print(findings);
    }
    findings.stream()
        .filter(finding -> finding.origin() == Origin.USER)
        .filter(
            finding -> !EnumSet.of(Verdict.SUPPORTED, Verdict.REFUTED).contains(finding.verdict()))
        .forEach(
            finding ->
                console.warn(
                    "your claim "
                        + finding.claim()
                        + " was not decided: it is "
                        + finding.verdict().id()));
    return passed ? Samd.DONE : Samd.CHECK_FAILED;
  }

  private void print(List<Finding> findings) {
    console.line("");
    FindingsText.table(findings, false, console);
    for (Finding finding : findings) {
      if (verdicts.verbose()
          || finding.verdict() == Verdict.REFUTED
          || finding.origin() == Origin.USER
          || finding.claim().startsWith("theorem-")) {
        FindingsText.evidence(finding, console);
      }
    }
    console.line("");
    console.line(Verification.summary(findings));
    List<String> failing =
        findings.stream().filter(finding -> finding.fails(strict)).map(Finding::label).toList();
    if (!failing.isEmpty()) {
      console.line("FAILED: " + String.join(", ", failing));
    } else if (findings.stream().anyMatch(finding -> finding.fails(true))) {
      console.line("Passed. What is refuted is known to be false, and fails only under --strict.");
    } else {
      console.line("Passed: nothing is refuted.");
    }
  }
}
