package io.samd.bounds.plan;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Scheme;
import io.samd.core.problem.Constants;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Turns the {@code auto}, {@code paper} and formulas of a study into a run. */
@Internal
public final class AlgorithmResolver {
  /** A constant that was copied from the output is this near to the true one. */
  private static final double FOUR_DIGITS = 0.999;

  private AlgorithmResolver() {}

  public static ResolvedAlgorithm resolve(LoadedStudy loaded) {
    return resolve(loaded, loaded.study().algorithm());
  }

  public static ResolvedAlgorithm resolve(LoadedStudy loaded, AlgorithmSpec algorithm) {
    Choices choices = Choices.of(algorithm);
    if (Collections.disjoint(choices.schemes(), Theorems.schemes(Quantity.GAP))) {
      return unplanned(loaded, algorithm);
    }
    RunFacts runFacts = Planner.plan(StudyFacts.of(loaded), choices);
    List<String> warnings = new ArrayList<>();
    loaded
        .problem()
        .flatMap(problem -> understated(loaded.constants(), problem.representative().constants()))
        .ifPresent(warnings::add);
    Stability.warning(runFacts).ifPresent(warnings::add);
    if (!choices.freeRounds() && algorithm.step() instanceof Setting.Auto) {
      Stability.shortenedStep(runFacts).ifPresent(warnings::add);
    }
    if (choices.freeBatch() || choices.freeRounds() || algorithm.step() instanceof Setting.Auto) {
      Theorems.best(runFacts, Edition.SHARP, Quantity.GAP)
          .flatMap(theorem -> theorem.obstacle(runFacts))
          .map("auto follows the sharp bound, which is only a guide here: %s."::formatted)
          .ifPresent(warnings::add);
    }
    return new ResolvedAlgorithm(
        runFacts, List.copyOf(warnings), algorithm.step() instanceof Setting.Tuned);
  }

  /** With no bound to minimise, an auto step is a tuned one. */
  private static ResolvedAlgorithm unplanned(LoadedStudy loaded, AlgorithmSpec algorithm) {
    StudyFacts facts = StudyFacts.of(loaded);
    Averaging inherited = Choices.of(loaded.study().algorithm()).averaging();
    Averaging averaging = Objects.requireNonNullElse(algorithm.averaging(), inherited);
    Choices choices = Choices.of(algorithm);
    RunFacts run = RunFacts.of(facts, choices.baseline(facts, averaging));
    Scheme scheme = run.schedule().scheme();
    List<String> warnings =
        scheme.networked() || choices.freeRounds()
            ? List.of()
            : List.of("rounds has no effect, since " + scheme.id() + " does not use the links.");
    return new ResolvedAlgorithm(run, warnings, choices.freeStep());
  }

  /** Names the given constants that make a bound smaller than the problem's own would. */
  private static Optional<String> understated(Constants given, Constants derived) {
    List<String> bolder = new ArrayList<>();
    BiConsumer<String, ToDoubleFunction<Constants>> compare =
        (key, constant) -> {
          double used = constant.applyAsDouble(given);
          double own = constant.applyAsDouble(derived);
          if (key.equals("modulus") ? own < used * FOUR_DIGITS : used < own * FOUR_DIGITS) {
            bolder.add(
                "constants.%s is %s where the problem gives %s"
                    .formatted(key, Numbers.brief(used), Numbers.brief(own)));
          }
        };
    compare.accept("smoothness", Constants::smoothness);
    compare.accept("lipschitz", Constants::lipschitz);
    compare.accept("noise", Constants::noise);
    compare.accept("prox-radius", Constants::proxRadius);
    compare.accept("modulus", Constants::modulus);
    compare.accept("norm-constant", Constants::normConstant);
    return bolder.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(", and ", bolder)
                + ". The bounds trust the study, and may be false if it is wrong.");
  }
}
