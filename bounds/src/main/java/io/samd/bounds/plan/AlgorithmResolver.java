package io.samd.bounds.plan;

import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.SharpGap;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.problem.Constants;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Turns the {@code auto}, {@code paper} and formulas of a study into a run of D-SAMD or AD-SAMD.
 */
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
      SharpGap.obstacle(runFacts)
          .ifPresent(
              obstacle ->
                  warnings.add(
                      "auto follows the sharp bound, which is only a guide here: "
                          + obstacle
                          + "."));
    }
    return new ResolvedAlgorithm(
        runFacts, List.copyOf(warnings), algorithm.step() instanceof Setting.Tuned);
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
                "constants."
                    + key
                    + " is "
                    + Numbers.brief(used)
                    + " where the problem gives "
                    + Numbers.brief(own));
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
