package io.samd.bounds.plan;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.SharpGap;
import io.samd.bounds.theory.Stability;
import io.samd.bounds.theory.StepSearch;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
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
  private @Nullable String failure;

  private Planner(StudyFacts facts, Choices choices) {
    this.facts = facts;
    this.choices = choices;
    this.values = facts.values();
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
    DataStream stream = facts.stream();
    long leastRounds = choices.leastRounds(facts);
    long batch = choices.freeBatch() ? stream.leastBatch(leastRounds) : choices.batch(facts);
    if (choices.freeBatch() && batch > stream.samples()) {
      throw new InputException(
          "r > bρ for every batch: T = "
              + Numbers.count(stream.samples())
              + " leaves time for "
              + stream.mostRounds(stream.samples())
              + " rounds at ratio "
              + Numbers.brief(stream.ratio())
              + ", and the run needs "
              + leastRounds
              + "; raise stream.samples or stream.ratio");
    }
    stream.requireFeasible(batch, leastRounds);
    Schedule rough =
        choices.schemes().stream()
            .map(
                scheme ->
                    choices.freeBatch()
                        ? BatchSearch.best(
                            stream,
                            batch,
                            size -> bestRounds(scheme, size),
                            size -> floor(scheme, size))
                        : bestRounds(scheme, batch))
            .flatMap(Optional::stream)
            .min(Candidate.BEST_FIRST)
            .orElseThrow(() -> new InputException(Objects.requireNonNull(failure)))
            .schedule();
    return bestStep(rough.scheme(), rough.batch(), rough.rounds(), FINE).orElseThrow().schedule();
  }

  /** The bound's first term at the longest step that it covers, which only grows with the batch. */
  private double floor(Scheme scheme, long batch) {
    return RunFacts.withBatch(values, facts.stream().samples(), batch)
        .with(Symbol.STEP, (choices.freeStep() ? 1 : 2) * facts.largestStep())
        .evaluate(SharpGap.formula(scheme, false).terms().get(0))
        .doubleValue();
  }

  /**
   * More rounds never raise the bound, so the best r is the largest, or one less where that is odd.
   */
  private Optional<Candidate> bestRounds(Scheme scheme, long batch) {
    long most = facts.stream().mostRounds(batch);
    if (!choices.freeRounds()) {
      long rounds = choices.rounds(RunFacts.withBatch(values, facts.stream().samples(), batch));
      try {
        facts.stream().requireFeasible(batch, rounds);
      } catch (InputException e) {
        failure = e.getMessage();
        return Optional.empty();
      }
      return bestStep(scheme, batch, rounds, ROUGH);
    }
    long rounds =
        Math.max(1, Math.min(most, (long) Math.ceil(LOG_NEGLIGIBLE / Math.log(facts.lambda2()))));
    Optional<Candidate> all = bestStep(scheme, batch, rounds, ROUGH);
    double stable = Stability.longestStep(facts, scheme, batch, rounds);
    if (rounds == 1 || all.isEmpty() || all.get().schedule().step() < stable * (1 - ROUGH)) {
      return all;
    }
    return Stream.concat(bestStep(scheme, batch, rounds - 1, ROUGH).stream(), all.stream())
        .min(Candidate.BEST_FIRST);
  }

  private Optional<Candidate> bestStep(Scheme scheme, long batch, long rounds, double tolerance) {
    Values at =
        RunFacts.withBatch(values, facts.stream().samples(), batch)
            .with(Symbol.ROUNDS, (double) rounds);
    StepSearch search = StepSearch.of(scheme);
    double stable = Stability.longestStep(facts, scheme, batch, rounds);
    double firstIterate =
        scheme.accelerated() || choices.averaging() == Averaging.POST_STEP
            ? 0
            : facts.initialGap().orElse(0) / at.get(Symbol.UPDATES);
    if (choices.freeStep()) {
      StepSearch.Best best =
          search.minimize(at, facts.bounded(), Math.min(facts.largestStep(), stable), tolerance);
      return Optional.of(
          new Candidate(
              new Schedule(scheme, batch, rounds, best.step(), choices.averaging()),
              false,
              false,
              best.gap() + firstIterate));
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
        (tooLong
                ? search.minimize(at, facts.bounded(), facts.largestStep(), ROUGH)
                : search.at(at, facts.bounded(), step))
            .gap();
    return Optional.of(
        new Candidate(
            new Schedule(scheme, batch, rounds, step, choices.averaging()),
            step > stable,
            tooLong,
            gap + firstIterate));
  }
}
