package io.samd.bounds.plan;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Scheme;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Turns the {@code auto}, {@code paper} and formulas of a study into a run. It simulates nothing,
 * so it takes {@code minimize: gap} as {@code minimize: bound}.
 */
@Internal
public final class AlgorithmResolver {
  private AlgorithmResolver() {}

  public static ResolvedAlgorithm resolve(LoadedStudy loaded) {
    return resolve(loaded, loaded.study().algorithm());
  }

  public static ResolvedAlgorithm resolve(LoadedStudy loaded, AlgorithmSpec algorithm) {
    Choices choices = Choices.of(algorithm);
    StudyFacts facts = StudyFacts.of(loaded);
    List<String> warnings = new ArrayList<>(loaded.warnings());
    if (choices.roundsUseUpdate()) {
      warnings.add("only the step can vary along a run, so the s in rounds is taken as S.");
    }
    if (!choices.plannable()) {
      // With no bound to minimise, an auto step is a tuned one.
      RunFacts run = RunFacts.of(facts, choices.baseline(facts, averaging(loaded, algorithm)));
      Scheme scheme = run.schedule().scheme();
      if (!scheme.networked() && !choices.freeRounds()) {
        warnings.add("rounds has no effect, since " + scheme.id() + " does not use the links.");
      }
      return new ResolvedAlgorithm(run, List.copyOf(warnings), choices.freeStep());
    }
    RunFacts run = Planner.plan(facts, choices);
    boolean autoStep = algorithm.step() instanceof Setting.Auto;
    Stability.warning(run).ifPresent(warnings::add);
    if (!choices.freeRounds() && autoStep) {
      Stability.shortenedStep(run).ifPresent(warnings::add);
    }
    if (choices.freeBatch() || choices.freeRounds() || autoStep) {
      otherGuide(run, choices).ifPresent(warnings::add);
    }
    return new ResolvedAlgorithm(
        run, List.copyOf(warnings), algorithm.step() instanceof Setting.Tuned);
  }

  /** A scheme that is not planned averages as the study's own does, unless it says otherwise. */
  private static Averaging averaging(LoadedStudy loaded, AlgorithmSpec algorithm) {
    return Objects.requireNonNullElse(
        algorithm.averaging(),
        Objects.requireNonNullElse(loaded.study().algorithm().averaging(), Averaging.PRINTED));
  }

  /** Says so if auto could not seek the bound that the study asks for. */
  private static Optional<String> otherGuide(RunFacts run, Choices choices) {
    Quantity wanted = choices.quantity();
    Quantity other = wanted == Quantity.GAP ? Quantity.MEAN_GAP : Quantity.GAP;
    boolean switched = choices.eitherGap() && Theorems.covered(run, other);
    return Theorems.best(run, Edition.SHARP, wanted)
        .flatMap(theorem -> switched ? theorem.failure(run) : theorem.obstacle(run))
        .map(
            reason ->
                switched
                    ? "auto follows samd's bound on %s, since it has none on %s here: %s."
                        .formatted(other.words(), wanted.words(), reason)
                    : "auto follows samd's bound, which is only a guide here: %s."
                        .formatted(reason));
  }
}
