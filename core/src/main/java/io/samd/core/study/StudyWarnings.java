package io.samd.core.study;

import io.samd.core.Numbers;
import io.samd.core.algorithm.Protocol;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study says that samd accepts, but that may make its answers misleading. */
final class StudyWarnings {
  /** A constant that was copied from the output is this near to the true one. */
  private static final double FOUR_DIGITS = 0.999;

  /** Up to this factor, a cautious constant counts as rounded. */
  private static final double CAUTIOUS = 2;

  private static final double FEWEST_BITS = 16;

  /** A constant as the bounds use it, beside the problem's own. */
  private record Pair(String key, double used, double own) {
    /** Above 1 if the bounds grow by using it. Only a larger modulus makes them smaller. */
    double caution() {
      return used == own ? 1 : key.equals("modulus") ? own / used : used / own;
    }

    String describe() {
      return "constants.%s is %s where the problem gives %s"
          .formatted(
              key, Numbers.brief(used), Double.isFinite(own) ? Numbers.brief(own) : "no limit");
    }
  }

  private StudyWarnings() {}

  static List<String> of(LoadedStudy loaded) {
    List<String> warnings = new ArrayList<>();
    List<Pair> constants =
        loaded.problem().map(source -> pairs(loaded, source.representative())).orElse(List.of());
    list(constants, pair -> pair.caution() < FOUR_DIGITS)
        .map(bold -> bold + ". The bounds trust the study, and may be false if it is wrong.")
        .ifPresent(warnings::add);
    list(constants, pair -> pair.caution() > CAUTIOUS)
        .map(
            cautious ->
                cautious
                    + ". The bounds still hold, but the overhead and the conditions then describe another problem, and can look far better than this run is.")
        .ifPresent(warnings::add);
    Study study = loaded.study();
    study
        .rates()
        .filter(rates -> rates.bitsPerValue() < FEWEST_BITS)
        .map(
            rates ->
                "bits-per-value is %s, but samd does not model rounding: it sends exact values, so the real error may be larger."
                    .formatted(Numbers.brief(rates.bitsPerValue())))
        .ifPresent(warnings::add);
    Stream.concat(Stream.of(study.algorithm()), study.compare().stream())
        .filter(algorithm -> algorithm.scheme() == null || algorithm.scheme().networked())
        .map(algorithm -> Objects.requireNonNullElse(algorithm.consensus(), Protocol.PLAIN))
        .distinct()
        .forEach(protocol -> protocol.warning(loaded.linkFailure()).ifPresent(warnings::add));
    return List.copyOf(warnings);
  }

  private static List<Pair> pairs(LoadedStudy loaded, Problem problem) {
    Constants used = loaded.constants();
    Constants own = problem.constants();
    return List.of(
        new Pair("smoothness", used.smoothness(), own.smoothness()),
        new Pair("lipschitz", used.lipschitz(), own.lipschitz()),
        new Pair("noise", used.noise(), own.noise()),
        new Pair("prox-radius", used.proxRadius(), own.proxRadius()),
        new Pair("modulus", used.modulus(), own.modulus()),
        new Pair("norm-constant", used.normConstant(), own.normConstant()),
        new Pair("heterogeneity", loaded.heterogeneity(), problem.nodeData().heterogeneity()));
  }

  private static Optional<String> list(List<Pair> constants, Predicate<Pair> far) {
    return Optional.of(
            constants.stream()
                .filter(far)
                .map(Pair::describe)
                .collect(Collectors.joining(", and ")))
        .filter(text -> !text.isEmpty());
  }
}
