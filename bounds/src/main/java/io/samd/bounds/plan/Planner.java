package io.samd.bounds.plan;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StepSearch;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.bounds.theory.Variant;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the algorithm, b, r and γ ≤ α/(2L) with the least sharp gap bound, keeping whatever is
 * fixed. D-SAMD's printed average pays for x(1) where ψ(x(1)) − ψ* is known, and is otherwise
 * judged as the post-step one. The cost grows with log T.
 */
@Internal
public final class Planner {
  private static final double ROUGH = 2e-3;
  private static final double FINE = 1e-7;

  /** Rounds that take λ₂^r below e to this power change no bound, and only cost time. */
  private static final double LOG_NEGLIGIBLE = -92;

  private final StudyFacts facts;
  private final Choices choices;
  private final Values values;
  private final Variant variant;
  private @Nullable String failure;

  private Planner(StudyFacts facts, Choices choices) {
    this.facts = facts;
    this.choices = choices;
    values = facts.values();
    boolean printed = choices.averaging() == Averaging.PRINTED && facts.initialGap().isPresent();
    variant = new Variant(facts.bounded(), printed);
  }

  /** The best run; an {@link InputException} says why if no run can happen. */
  public static RunFacts plan(StudyFacts facts, Choices choices) {
    return RunFacts.of(facts, new Planner(facts, choices).schedule());
  }

  /** The best run, if any can happen. */
  public static Optional<RunFacts> attempt(StudyFacts facts, Choices choices) {
    try {
      return Optional.of(plan(facts, choices));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Schedule schedule() {
    Candidate rough =
        guides().stream()
            .flatMap(theorem -> bestBatch(theorem).stream())
            .min(Candidate.BEST_FIRST)
            .orElseThrow(() -> new InputException(Objects.requireNonNull(failure)));
    return bestStep(rough.theorem(), rough.schedule().batch(), rough.schedule().rounds(), FINE)
        .orElseThrow()
        .schedule();
  }

  /** The theorems that cover the study or, if none does, the nearest for each scheme. */
  private List<Theorem> guides() {
    List<Theorem> covering = new ArrayList<>();
    List<Theorem> nearest = new ArrayList<>();
    for (Scheme scheme : choices.schemes()) {
      try {
        RunFacts run =
            RunFacts.of(
                facts,
                new Schedule(
                    scheme,
                    leastBatch(scheme),
                    choices.leastRounds(facts),
                    1,
                    choices.averaging()));
        Theorems.of(scheme, Edition.SHARP, Quantity.GAP).stream()
            .filter(theorem -> theorem.obstacle(run).isEmpty())
            .forEach(covering::add);
        Theorems.best(run, Edition.SHARP, Quantity.GAP).ifPresent(nearest::add);
        failure = "no theorem covers " + scheme.label();
      } catch (InputException e) {
        failure = e.getMessage();
      }
    }
    return covering.isEmpty() ? nearest : covering;
  }

  private long leastBatch(Scheme scheme) {
    DataStream stream = facts.stream();
    long rounds = choices.leastRounds(facts);
    long batch =
        choices.freeBatch() ? stream.leastBatch(scheme, rounds) : choices.batch(facts, scheme);
    if (choices.freeBatch() && batch > stream.samples()) {
      throw new InputException(
          "r > bρ for every batch: T = %s leaves time for %s rounds at ratio %s, and the run needs %s; raise stream.samples or stream.ratio"
              .formatted(
                  Numbers.count(stream.samples()),
                  stream.mostRounds(scheme, stream.samples()),
                  Numbers.brief(stream.ratio()),
                  rounds));
    }
    return batch;
  }

  private Optional<Candidate> bestBatch(Theorem theorem) {
    long least = leastBatch(theorem.scheme());
    if (!choices.freeBatch()) {
      return bestRounds(theorem, least);
    }
    double longest = (choices.freeStep() ? 1 : 2) * facts.largestStep();
    return BatchSearch.best(
        facts.stream(),
        theorem.scheme(),
        least,
        batch -> bestRounds(theorem, batch),
        batch -> theorem.stepSearch(variant).floor(at(batch), longest));
  }

  private Values at(long batch) {
    return RunFacts.withBatch(values, facts.stream().samples(), batch);
  }

  /**
   * More rounds never raise the bound, so the best r is the largest, or one less where that is odd.
   */
  private Optional<Candidate> bestRounds(Theorem theorem, long batch) {
    Scheme scheme = theorem.scheme();
    if (!choices.freeRounds()) {
      long rounds = choices.rounds(at(batch));
      try {
        facts.stream().requireFeasible(scheme, batch, rounds);
      } catch (InputException e) {
        failure = e.getMessage();
        return Optional.empty();
      }
      return bestStep(theorem, batch, rounds, ROUGH);
    }
    long enough = (long) Math.ceil(LOG_NEGLIGIBLE / Math.log(facts.lambda2()));
    long rounds = Math.max(1, Math.min(facts.stream().mostRounds(scheme, batch), enough));
    Optional<Candidate> all = bestStep(theorem, batch, rounds, ROUGH);
    double stable = Stability.longestStep(facts, scheme, batch, rounds);
    if (rounds == 1 || all.isEmpty() || all.get().schedule().step() < stable * (1 - ROUGH)) {
      return all;
    }
    return Stream.concat(bestStep(theorem, batch, rounds - 1, ROUGH).stream(), all.stream())
        .min(Candidate.BEST_FIRST);
  }

  private Optional<Candidate> bestStep(Theorem theorem, long batch, long rounds, double tolerance) {
    Scheme scheme = theorem.scheme();
    Values at = at(batch).with(Symbol.ROUNDS, (double) rounds);
    Schedule schedule = new Schedule(scheme, batch, rounds, 1, choices.averaging());
    StepSearch search = theorem.stepSearch(variant);
    double stable = Stability.longestStep(facts, scheme, batch, rounds);
    if (choices.freeStep()) {
      StepSearch.Best best = search.minimize(at, Math.min(facts.largestStep(), stable), tolerance);
      return Optional.of(
          new Candidate(theorem, schedule.withStep(best.step()), false, false, best.gap()));
    }
    Bound given = choices.step(scheme, at);
    if (!given.applies()) {
      failure = given.failure();
      return Optional.empty();
    }
    double step = given.value().doubleValue();
    // No bound covers such a step, so b and r are judged as if the step were free.
    boolean tooLong = step >= 2 * facts.largestStep();
    double gap =
        (tooLong ? search.minimize(at, facts.largestStep(), ROUGH) : search.at(at, step)).gap();
    return Optional.of(
        new Candidate(theorem, schedule.withStep(step), step > stable, tooLong, gap));
  }
}
