package io.samd.verify.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.StepTuner;
import io.samd.core.sim.Summary;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.core.study.SweepSpec;
import io.samd.verify.tuning.Choice;
import io.samd.verify.tuning.GapMinimizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every scheme of a study at every point of its sweep. Bad input is refused before any of it runs.
 */
public final class Experiment {
  private static final long PROGRESS_STEPS = 1_000_000;
  private static final double MANY_DRAWS = 2e12;

  /** One scheme at one point, with the run that gave its result. */
  @Internal
  public record Finished(LoadedStudy loaded, Run run, SchemeResult result) {}

  private final Study study;
  private final List<SchemeAtPoint> entries;

  private Experiment(Study study, List<SchemeAtPoint> entries) {
    this.study = study;
    this.entries = entries;
  }

  /** Reads the files of every point, and plans what the study leaves on {@code auto}. */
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

  /** The same with the user's algorithm first at each point, run with the study's own settings. */
  @Internal
  public Experiment withProgram(Algorithm program) {
    List<SchemeAtPoint> all = new ArrayList<>();
    LoadedStudy point = null;
    for (SchemeAtPoint entry : entries) {
      if (!entry.loaded().equals(point)) {
        point = entry.loaded();
        all.add(entry.runBy(program, "Your program"));
      }
      all.add(entry);
    }
    return new Experiment(study, all);
  }

  /** The row of a run whose trials the caller has made. */
  @Internal
  public static SchemeResult row(
      LoadedStudy loaded, Run run, String label, boolean tuned, Summary summary) {
    return new SchemeAtPoint(loaded, label, null, run.schedule(), tuned, null, null, List.of())
        .result(run, summary);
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
    return run(simulator, saved, progress, finished -> {});
  }

  /** {@code listener} hears of each scheme once its trials are done. */
  @Internal
  public SimulationResult run(
      Simulator simulator, SavedPoints saved, Progress progress, Consumer<Finished> listener) {
    double total = cost();
    double finished = 0;
    List<SchemeResult> results = new ArrayList<>();
    List<String> warnings = new ArrayList<>(warnings());
    Map<List<Object>, Choice> searches = new HashMap<>();
    for (SchemeAtPoint entry : entries) {
      Consumer<String> warn = warning -> warnings.add(placed(entry, warning));
      AlgorithmSpec search = entry.search();
      Schedule schedule = entry.schedule();
      if (search != null) {
        Choice choice =
            searches.computeIfAbsent(
                List.of(entry.loaded(), search),
                key -> new GapMinimizer(entry.loaded(), simulator, progress).best(search));
        schedule = choice.schedule();
        choice.warning().ifPresent(warn);
      }
      int index = results.size();
      Run run = prepared(index, schedule, simulator, saved);
      double before = finished;
      Summary summary =
          trials(
              index,
              run,
              simulator,
              saved,
              share ->
                  progress.update(
                      "simulating " + name(entry),
                      Math.round(PROGRESS_STEPS * (before + share * entry.cost()) / total),
                      PROGRESS_STEPS));
      finished += entry.cost();
      results.add(entry.result(run, summary));
      listener.accept(new Finished(entry.loaded(), run, results.get(index)));
      entry.warningAt(run.schedule().step()).ifPresent(warn);
      SchemeAtPoint.blur(summary).ifPresent(warn);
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

  /** The entry's run, at its tuned step if it asks for one. */
  private Run prepared(int index, Schedule schedule, Simulator simulator, SavedPoints saved) {
    SchemeAtPoint entry = entries.get(index);
    Run first = entry.loaded().run(schedule);
    int trials = entry.loaded().study().trials();
    Run run =
        entry.tuned()
            ? first.withStep(
                saved.step(index).orElseGet(() -> StepTuner.tune(simulator, first, trials)))
            : first;
    Algorithm program = entry.program();
    return HeldOutScores.measured(program == null ? run : run.withAlgorithm(program));
  }

  private Summary trials(
      int index, Run run, Simulator simulator, SavedPoints saved, DoubleConsumer share) {
    int trials = entries.get(index).loaded().study().trials();
    return simulator.resume(
        run,
        trials,
        false,
        saved.trials(index),
        sofar -> {
          saved.offer(
              index, run.schedule().step(), sofar, sofar.trials() == trials && entries.size() > 1);
          share.accept((double) sofar.trials() / trials);
        });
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
