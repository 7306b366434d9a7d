package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.theory.RunFacts;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.search.Genes;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One generated study, and what a claim came to on it.
 *
 * @param context null where the genes give no study within the ranges
 * @param regime null where nothing was observed
 * @param cost the work of a first look at it
 */
record GeneratedCase(
    Genes genes,
    long seed,
    ObjectNode tree,
    @Nullable ClaimContext context,
    Outcome outcome,
    @Nullable Regime regime,
    double cost) {
  /** A refutation outweighs any other case, and one that could have failed outweighs the rest. */
  static final Comparator<GeneratedCase> BY_WEIGHT =
      Comparator.comparing((GeneratedCase c) -> c.outcome.refuted())
          .thenComparing(c -> c.outcome.informative())
          .thenComparingDouble(c -> c.outcome.sides() == null ? -1 : c.outcome.ratio());

  /** A study that is passed by, for a reason that is given as a clause. */
  static GeneratedCase unfit(Genes genes, long seed, ObjectNode tree, String why) {
    return new GeneratedCase(genes, seed, tree, null, Outcome.notApplicable(why), null, 0);
  }

  /** A context keeps its trials, and there can be thousands of cases. */
  GeneratedCase withoutContext() {
    return new GeneratedCase(genes, seed, tree, null, outcome, regime, cost);
  }

  /** Which of the bound's terms is the largest here. */
  int term() {
    return Objects.requireNonNull(regime).term();
  }

  /** What a climb maximises. A case that could have failed beats any that could not. */
  double score() {
    Sides sides = outcome.sides();
    if (sides == null) {
      return -2;
    }
    double ratio = sides.cautiousRatio();
    return outcome.informative() || ratio > 1 ? ratio : ratio - 1;
  }

  /** The most that further trials are likely to make of the {@link #score}. */
  double promise() {
    Sides sides = outcome.sides();
    return sides == null ? score() : score() + sides.hopefulRatio() - sides.cautiousRatio();
  }

  /** Whether the observation is above the bound by more than chance or rounding easily explains. */
  boolean suspicious() {
    Sides sides = outcome.sides();
    return sides != null
        && sides.observed() - 5 * sides.standardError() > sides.bound().doubleValue() * (1 + 1e-6);
  }

  /** As in "2 nodes (λ₂ = 0.5), T = 10, ρ = 1, under D-SAMD with b = 1, r = 1 and γ = 0.5". */
  String describe() {
    RunFacts c = Objects.requireNonNull(context).runFacts();
    return c.facts().describe() + ", under " + c.describe();
  }
}
