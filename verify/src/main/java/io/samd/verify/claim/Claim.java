package io.samd.verify.claim;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.Internal;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.decide.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A statement that can be checked on a study.
 *
 * @param about what it speaks of, and so what a study must have for it to apply
 * @param formula its bound, whose terms guide a search; null where it has none
 */
@Internal
public record Claim(
    String id,
    Origin origin,
    String statement,
    About about,
    BiFunction<ClaimContext, Budget, Outcome> check,
    @Nullable Function<RunFacts, Expr> formula) {
  @Internal
  public enum About {
    WEIGHTS,
    PROBLEM,
    ORACLE,
    CONSENSUS,
    /** An implementation's steps, with nothing random in them. */
    STEPS,
    STABILITY,
    SPREAD,
    GAP,
    MEAN_GAP,
    DISTANCE;

    public boolean needsWeights() {
      return this != PROBLEM && this != ORACLE;
    }

    public boolean needsRun() {
      return needsWeights() && this != WEIGHTS && this != CONSENSUS;
    }

    /** Whether trials decide it, so that a case may have been lucky. */
    public boolean sampled() {
      return this != WEIGHTS && this != PROBLEM && this != STEPS;
    }
  }

  public Claim(
      String id,
      Origin origin,
      String statement,
      About about,
      BiFunction<ClaimContext, Budget, Outcome> check) {
    this(id, origin, statement, about, check, null);
  }

  public Claim named(String otherId) {
    return new Claim(otherId, origin, statement, about, check, formula);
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
    if (about == About.WEIGHTS || about == About.STABILITY || users()) {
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

  /** For a bound on the gap that applies. */
  public @Nullable Floor floor(ClaimContext context, Outcome outcome) {
    return (about == About.GAP || about == About.MEAN_GAP) && outcome.sides() != null
        ? context.floor(about == About.MEAN_GAP).orElse(null)
        : null;
  }

  /** The finding of a claim that was tried on one case. */
  public Finding finding(Outcome outcome) {
    return finding(outcome, Tally.of(outcome), null, null, null, null);
  }

  public Finding finding(
      Outcome outcome,
      Tally tally,
      @Nullable Floor floor,
      @Nullable Map<String, List<Double>> ranges,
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
        sides == null || (sides.standardError() == 0 && outcome.trials() > 0)
            ? null
            : sides.standardError(),
        outcome.verdict() != Verdict.SUPPORTED
            ? null
            : tally.approximate() ? "normal-approximate" : "rigorous",
        tally.trials(),
        tally.cases(),
        floor == null ? null : floor.gap(),
        floor == null ? null : floor.problem(),
        ranges,
        erratum == null ? null : erratum.id(),
        witness);
  }
}
