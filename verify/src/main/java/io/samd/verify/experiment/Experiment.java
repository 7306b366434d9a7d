package io.samd.verify.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.sim.Summary;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.core.study.SweepSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every scheme of a study at every point of its sweep. Bad input is refused before any of it runs.
 */
public final class Experiment {
  private static final long PROGRESS_STEPS = 1_000_000;
  private static final double MANY_DRAWS = 2e12;

  private final Study study;
  private final List<SchemeAtPoint> entries;

  private Experiment(Study study, List<SchemeAtPoint> entries) {
    this.study = study;
    this.entries = entries;
  }

  public static Experiment of(Study study) {
    SweepSpec sweep = study.sweep();
    if (sweep == null) {
      return new Experiment(study, SchemeAtPoint.all(LoadedStudy.of(study), null));
    }
    List<SchemeAtPoint> entries = new ArrayList<>();
    SweepPoints ties = new SweepPoints(study, sweep);
    for (JsonNode value : sweep.values()) {
      String text = written(value);
      try {
        entries.addAll(SchemeAtPoint.all(ties.at(value), text));
      } catch (InputException e) {
        throw new InputException("at " + sweep.key() + " = " + text + ": " + e.getMessage(), e);
      }
    }
    return new Experiment(study, entries);
  }

  private static String written(JsonNode value) {
    if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    return value.isValueNode() ? value.asText() : value.toString();
  }

  /** Only the {@code compare} list, for a caller that simulates the study's algorithm itself. */
  @Internal
  public static Experiment compared(LoadedStudy loaded) {
    List<SchemeAtPoint> all = SchemeAtPoint.all(loaded, null);
    return new Experiment(loaded.study(), all.subList(1, all.size()));
  }

  /**
   * What was dropped or assumed in reading the study's files, and whether the run will be very
   * long; a line each.
   */
  public List<String> notes() {
    // Progress moves only when a trial ends, which here may be never.
    Stream<String> length =
        cost() < MANY_DRAWS
            ? Stream.empty()
            : Stream.of(
                "this run draws about "
                    + Numbers.digits(cost(), 1)
                    + " random numbers, which takes one core hours at the least; lower stream.samples or trials, or ask bounds, which needs no simulation.");
    return Stream.concat(
            entries.stream().flatMap(entry -> entry.loaded().notes().stream()).distinct(), length)
        .toList();
  }

  /** The files that any point reads. */
  @Internal
  public List<Path> files() {
    return entries.stream()
        .flatMap(entry -> entry.loaded().study().files().stream())
        .distinct()
        .toList();
  }

  private double cost() {
    return entries.stream().mapToDouble(SchemeAtPoint::cost).sum();
  }

  /** What is doubtful about the study's settings, a sentence each. */
  public List<String> warnings() {
    return entries.stream()
        .flatMap(entry -> entry.warnings().stream().map(warning -> placed(entry, warning)))
        .distinct()
        .toList();
  }

  private String placed(SchemeAtPoint entry, String warning) {
    return entries.size() == 1 ? warning : name(entry) + ": " + warning;
  }

  /** Runs on every core, and saves nothing on the way. */
  public SimulationResult run() {
    return run(
        Simulator.onThreads(Runtime.getRuntime().availableProcessors()),
        SavedPoints.none(),
        Progress.SILENT);
  }

  @Internal
  public SimulationResult run(Simulator simulator, SavedPoints saved, Progress progress) {
    double total = cost();
    double finished = 0;
    List<SchemeResult> results = new ArrayList<>();
    List<String> warnings = new ArrayList<>(warnings());
    for (SchemeAtPoint entry : entries) {
      double before = finished;
      results.add(
          run(
              results.size(),
              simulator,
              saved,
              share ->
                  progress.update(
                      "simulating " + name(entry),
                      Math.round(PROGRESS_STEPS * (before + share * entry.cost()) / total),
                      PROGRESS_STEPS)));
      finished += entry.cost();
      entry
          .warningAt(results.get(results.size() - 1).step())
          .ifPresent(warning -> warnings.add(placed(entry, warning)));
    }
    List<Slope> slopes =
        results.stream()
            .map(SchemeResult::label)
            .distinct()
            .flatMap(label -> Slope.fit(label, results).stream())
            .toList();
    if (!slopes.isEmpty() && results.stream().anyMatch(result -> result.trials() == 1)) {
      warnings.add("one trial shows no sampling error, so the slopes' intervals leave it out.");
    }
    SweepSpec sweep = study.sweep();
    return new SimulationResult(
        study.title(), study.seed(), sweep == null ? null : sweep.key(), results, slopes, warnings);
  }

  private SchemeResult run(
      int index, Simulator simulator, SavedPoints saved, DoubleConsumer share) {
    SchemeAtPoint entry = entries.get(index);
    int trials = entry.loaded().study().trials();
    Run first = entry.loaded().run(entry.schedule());
    double step =
        saved
            .step(index)
            .orElseGet(
                () ->
                    entry.tuned()
                        ? StepTuner.tune(simulator, first, trials)
                        : entry.schedule().step());
    Run run = first.withStep(step);
    Summary summary =
        simulator.resume(
            run,
            trials,
            false,
            saved.trials(index),
            sofar -> {
              saved.offer(index, step, sofar, sofar.trials() == trials && entries.size() > 1);
              share.accept((double) sofar.trials() / trials);
            });
    return entry.result(run, summary);
  }

  /**
   * All that fixes the numbers: every point's study and files, since a sweep may run over files.
   */
  @Internal
  public String identity() {
    return entries.stream()
            .map(entry -> entry.loaded().study())
            .distinct()
            .map(Study::fingerprint)
            .collect(Collectors.joining())
        + entries.stream().map(entry -> entry.schedule().toString()).collect(Collectors.joining());
  }

  private String name(SchemeAtPoint entry) {
    SweepSpec sweep = study.sweep();
    return sweep == null
        ? entry.label()
        : entry.label() + " at " + sweep.key() + " = " + entry.value();
  }
}
