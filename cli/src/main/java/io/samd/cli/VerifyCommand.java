package io.samd.cli;

import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import io.samd.verify.decide.Outcome;
import io.samd.verify.experiment.ScheduleText;
import io.samd.verify.experiment.Schedules;
import io.samd.verify.program.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Test the assumptions, lemmas, theorems and your own claims on one study.",
    footer = {
      "",
      "Exits 1 when the run diverges, or when an assumption, one of samd's bounds or a",
      "claim of yours is refuted. A witness that audit saved is a study, and this",
      "command replays it. With -- COMMAND, your claims are tested on your own program.",
      "",
      "Examples:",
      "  samd verify examples/sensor-field.yaml --junit verify.xml",
      "  samd verify study.yaml --require-support -- python3 mine.py"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private VerdictOptions verdicts;
  @Mixin private ProgramOptions program;

  @Option(
      names = "--strict",
      description = "Also fail on a claim of the paper's that is known to be false.")
  private boolean strict;

  /** {@code settings} is the {@code algorithm:} section that was judged, with every choice made. */
  record Result(
      String title,
      long seed,
      double falseAlarm,
      boolean passed,
      Map<String, Object> settings,
      @Nullable String program,
      List<Finding> findings) {}

  @Override
  public Integer call() {
    LoadedStudy loaded = options.loaded(console);
    Study study = loaded.study();
    verdicts.requireOutput(options.with(study.files()));
    Optional<Program> own = program.open();
    ResolvedAlgorithm resolved = Schedules.of(loaded, console.simulator(), console.progress());
    // A study with nothing to run is refused, since it would pass with nothing checked.
    Schedule schedule = loaded.run(resolved.schedule()).schedule();
    resolved.warnings().forEach(console::warn);
    noteLimits(study, schedule, own.isPresent());
    List<Finding> findings =
        Verification.of(
            loaded,
            schedule,
            own.orElse(null),
            verdicts.falseAlarm(),
            console.threads(),
            console.progress());
    boolean passed = findings.stream().noneMatch(this::fails);
    verdicts.writeJUnit(
        () -> console.junit("samd verify: " + study.title(), options),
        findings,
        this::fails,
        finding -> finding.verdict() == Verdict.SUPPORTED);
    if (console.json()) {
      console.printJson(
          new Result(
              study.title(),
              study.seed(),
              verdicts.falseAlarm(),
              passed,
              ScheduleText.settings(schedule),
              own.map(Program::name).orElse(null),
              findings));
    } else {
      console.line(
          study.title()
              + ": "
              + own.map(it -> it.name() + ", given the settings of ").orElse("")
              + ScheduleText.describe(schedule));
      print(findings);
    }
    findings.stream()
        .filter(finding -> finding.lacksSupport() && !fails(finding))
        .map(
            finding ->
                "your claim %s was not decided: it is %s. --require-support would fail on that."
                    .formatted(finding.claim(), finding.verdict().id()))
        .forEach(console::warn);
    return passed ? Samd.DONE : Samd.CHECK_FAILED;
  }

  private void noteLimits(Study study, Schedule schedule, boolean ownProgram) {
    if (study.sweep() != null || !study.compare().isEmpty()) {
      console.note("verify tests the study's own algorithm and values, not its sweep or compare.");
    }
    if (study.claims().isEmpty() && ownProgram) {
      console.warn(
          "the study has no claims, so your program is tested only for divergence. To compare it with a built-in scheme, use conform.");
    } else if (study.claims().isEmpty() && verdicts.requireSupport()) {
      console.warn("the study has no claims, so --require-support has nothing to require.");
    }
    if (!ownProgram && Theorems.of(schedule.scheme()).isEmpty()) {
      console.note(
          "no theorem covers "
              + schedule.scheme().label()
              + ", so no bound but your own is tested on it.");
    }
  }

  /** A program that declines the run has shown nothing. */
  private boolean fails(Finding finding) {
    return finding.fails(strict)
        || (verdicts.requireSupport() && finding.lacksSupport())
        || Outcome.isSkip(finding.reason());
  }

  private void printFloors(List<Finding> findings) {
    Map<String, List<String>> claims = new LinkedHashMap<>();
    for (Finding finding : findings) {
      finding
          .floorSentence()
          .ifPresent(
              floor ->
                  claims.computeIfAbsent(floor, unused -> new ArrayList<>()).add(finding.label()));
    }
    claims.forEach(
        (floor, labels) -> {
          console.line("");
          console.line("How tight " + String.join(", ", labels) + " could be:");
          console.line("  " + floor);
        });
  }

  private void print(List<Finding> findings) {
    console.line("");
    FindingsText.table(findings, console);
    for (Finding finding : findings) {
      if (verdicts.verbose()
          || fails(finding)
          || finding.verdict() == Verdict.REFUTED
          || finding.origin() == Origin.USER
          || finding.floor() != null
          || finding.claim().startsWith("theorem-")) {
        FindingsText.evidence(finding, console);
      }
    }
    printFloors(findings);
    console.line("");
    console.line(Verification.summary(findings));
    List<String> failing = findings.stream().filter(this::fails).map(Finding::label).toList();
    if (!failing.isEmpty()) {
      console.line("FAILED: " + String.join(", ", failing));
    } else if (findings.stream().anyMatch(finding -> finding.fails(true))) {
      console.line("Passed. What is refuted is known to be false, and fails only under --strict.");
    } else {
      console.line("Passed: nothing is refuted.");
    }
  }
}
