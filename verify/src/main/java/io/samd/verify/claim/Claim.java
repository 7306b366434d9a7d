package io.samd.verify.claim;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.theory.Erratum;
import io.samd.core.Internal;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.decide.Tally;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A statement that can be checked on a study.
 *
 * @param about what it speaks of, and so what a study must have for it to apply
 */
@Internal
public record Claim(
    String id,
    Origin origin,
    String statement,
    About about,
    BiFunction<ClaimContext, Budget, Outcome> check) {
  @Internal
  public enum About {
    WEIGHTS,
    PROBLEM,
    ORACLE,
    CONSENSUS,
    /** An implementation's steps, with nothing random in them. */
    STEPS,
    SPREAD,
    GAP;

    boolean needsWeights() {
      return this != PROBLEM && this != ORACLE;
    }

    public boolean needsRun() {
      return this == STEPS || this == SPREAD || this == GAP;
    }

    /** Whether trials decide it, so that a case may have been lucky. */
    public boolean sampled() {
      return this != WEIGHTS && this != PROBLEM && this != STEPS;
    }
  }

  public Claim named(String otherId) {
    return new Claim(otherId, origin, statement, about, check);
  }

  boolean users() {
    return origin == Origin.USER;
  }

  public Outcome on(ClaimContext context, Budget budget) {
    LoadedStudy loaded = context.loaded();
    if (about != About.WEIGHTS && loaded.problem().isEmpty()) {
      return Outcome.notApplicable("the study has no problem to run");
    }
    if (about.needsWeights() && loaded.network().mixing().isEmpty()) {
      return Outcome.notApplicable("the study gives λ₂ but no W");
    }
    if (about == About.WEIGHTS || users()) {
      return check.apply(context, budget);
    }
    if (about != About.PROBLEM && !loaded.noiseBounded()) {
      return Outcome.notApplicable("no σ bounds the noise on this unbounded domain");
    }
    if (!context.redrawn()) {
      return check.apply(context, budget);
    }
    return about.needsRun()
        ? Outcome.notApplicable(
            "each trial draws a new problem, so no one L, σ and D hold for all of them")
        : check
            .apply(context, budget)
            .adding("Trials draw new problems, and this is of the one drawn from the seed.");
  }

  /** For a bound on the gap that applies, the worst quadratic's gap. */
  public @Nullable Double floor(ClaimContext context, Outcome outcome) {
    return about == About.GAP && outcome.sides() != null && context.floor().isPresent()
        ? Double.valueOf(context.floor().getAsDouble())
        : null;
  }

  /** The finding of a claim that was tried on one case. */
  public Finding finding(Outcome outcome) {
    return finding(outcome, Tally.of(outcome), null, null, null);
  }

  public Finding finding(
      Outcome outcome,
      Tally tally,
      @Nullable Double floor,
      @Nullable Erratum erratum,
      @Nullable JsonNode witness) {
    Sides sides = outcome.sides();
    return new Finding(
        id,
        origin,
        outcome.verdict(),
        sides == null ? null : Math.min(sides.ratio(), Double.MAX_VALUE),
        statement,
        outcome.reason(),
        sides == null ? null : sides.observed(),
        sides == null ? null : sides.bound().toString(),
        sides == null || sides.standardError() == 0 ? null : sides.standardError(),
        outcome.verdict() != Verdict.SUPPORTED
            ? null
            : tally.approximate() ? "normal-approximate" : "rigorous",
        tally.trials(),
        tally.cases(),
        floor,
        erratum == null ? null : erratum.id(),
        witness);
  }
}
