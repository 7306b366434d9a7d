package io.samd.verify.audit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Numbers;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lowest and highest value of each quantity, over the cases that could have broken a claim. */
final class SearchedRanges {
  static final String COORDINATES = "n";

  private static final List<Symbol> OF_NETWORK = List.of(Symbol.NODES, Symbol.LAMBDA2);
  private static final List<Symbol> OF_RUN =
      List.of(Symbol.UPDATES, Symbol.BATCH, Symbol.ROUNDS, Symbol.STEP);
  private static final List<Symbol> OF_PROBLEM =
      List.of(Symbol.SMOOTHNESS, Symbol.LIPSCHITZ, Symbol.NOISE, Symbol.RADIUS);
  private static final List<Symbol> OF_DEPLOYMENT =
      List.of(Symbol.STRONG_CONVEXITY, Symbol.HETEROGENEITY, Symbol.LINK_FAILURE);

  private final Claim.About about;
  private final Map<String, List<Double>> ranges = new LinkedHashMap<>();

  SearchedRanges(Claim.About about) {
    this.about = about;
  }

  void add(ClaimContext context) {
    Values values = context.runFacts().values();
    if (about.needsWeights()) {
      add(OF_NETWORK, values);
    }
    if (about.needsRun()) {
      add(OF_RUN, values);
    }
    if (about != Claim.About.WEIGHTS) {
      add(COORDINATES, context.problem().dimension());
      add(OF_PROBLEM, values);
    }
    if (about.needsRun()) {
      add(OF_DEPLOYMENT, values);
    }
  }

  /** Null if no case could have. */
  @Nullable Map<String, List<Double>> byName() {
    return ranges.isEmpty() ? null : new LinkedHashMap<>(ranges);
  }

  /** A sentence, if some quantity was asked to vary and had one value in all the cases. */
  Optional<String> neverVaried(Map<Symbol, Range> asked) {
    for (Map.Entry<Symbol, Range> range : asked.entrySet()) {
      List<Double> seen = ranges.get(range.getKey().ascii());
      if (seen != null
          && seen.get(0).equals(seen.get(1))
          && range.getValue().low() < range.getValue().high()) {
        return Optional.of(
            "The range of %s was not searched: only %s fits the other ranges and conditions.%s"
                .formatted(
                    range.getKey().ascii(),
                    Numbers.brief(seen.get(0)),
                    range.getKey() == Symbol.LINK_FAILURE
                        ? " Where links fail, lambda2 is the effective λ₂, which is above 0."
                        : ""));
      }
    }
    return Optional.empty();
  }

  private void add(List<Symbol> symbols, Values values) {
    symbols.stream()
        .filter(values.known()::contains)
        .forEach(symbol -> add(symbol.ascii(), values.get(symbol)));
  }

  private void add(String name, double exact) {
    if (Double.isFinite(exact)) {
      double value = Range.round(exact, 6, RoundingMode.HALF_EVEN);
      ranges.merge(
          name,
          List.of(value, value),
          (known, unused) -> List.of(Math.min(known.get(0), value), Math.max(known.get(1), value)));
    }
  }
}
