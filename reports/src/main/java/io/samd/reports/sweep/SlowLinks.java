package io.samd.reports.sweep;

import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.verify.experiment.SchemeResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads from a sweep of ρ how slow the links may get, as observed and as predicted. */
final class SlowLinks {
  private static final int TOLERATED = 2;

  private final Map<String, List<SchemeResult>> schemes;

  SlowLinks(Map<String, List<SchemeResult>> schemes) {
    this.schemes = schemes;
  }

  Answer answer() {
    String question = "How slow may the links be before the gap doubles?";
    Map<String, Double> observed = new LinkedHashMap<>();
    List<String> details = new ArrayList<>();
    schemes.forEach(
        (label, results) -> {
          // A scheme that never talks is the same on any links.
          if (results.get(0).rounds() > 0) {
            slowest(results, result -> result.gap() == null ? null : result.gap().mean())
                .ifPresent(
                    ratio -> {
                      observed.put(label, ratio);
                      details.add(
                          label
                              + ": down to ρ = "
                              + Numbers.brief(ratio)
                              + slowest(results, SchemeResult::sharpGap)
                                  .map(
                                      predicted ->
                                          "; samd's bound doubles below "
                                              + Numbers.brief(predicted))
                                  .orElse("")
                              + ".");
                    });
          }
        });
    if (observed.isEmpty()) {
      return Answer.of(
          question,
          Tone.NEUTRAL,
          "The sweep cannot tell",
          "No scheme that uses the links has a gap on the fastest of them.");
    }
    double least = Collections.min(observed.values());
    List<String> best =
        observed.keySet().stream()
            .filter(label -> Double.valueOf(least).equals(observed.get(label)))
            .toList();
    details.add("Each is set against its own mean gap on the fastest links, at the rates swept.");
    return new Answer(
        question,
        Tone.NEUTRAL,
        "ρ = " + Numbers.brief(least) + ", with " + Words.some(best),
        details);
  }

  private static Optional<Double> slowest(
      List<SchemeResult> results, Function<SchemeResult, @Nullable Double> gap) {
    List<SchemeResult> fastestFirst =
        results.stream()
            .sorted(Comparator.comparingDouble(SchemeResult::ratio).reversed())
            .toList();
    return Optional.ofNullable(gap.apply(fastestFirst.get(0)))
        .flatMap(
            reference ->
                fastestFirst.stream()
                    .takeWhile(
                        result ->
                            Objects.requireNonNullElse(gap.apply(result), Double.POSITIVE_INFINITY)
                                <= TOLERATED * reference)
                    .map(SchemeResult::ratio)
                    .min(Double::compare));
  }
}
