package io.samd.bounds.plan;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Hypothesis;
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
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the algorithm, b, r and γ ≤ α/(2L) at which samd's bound on the gap is least, keeping
 * whatever is fixed. D-SAMD's printed average pays for x(1) where ψ(x(1)) − ψ* is known, and is
 * otherwise judged as the post-step one. The cost grows with log T.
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
    // Where nothing limits ζ no bound applies, and the nearest one guides as if the data were
    // alike.
    values =
        Double.isFinite(facts.heterogeneity())
            ? facts.values()
            : facts.values().with(Symbol.HETEROGENEITY, 0);
    boolean printed = choices.averaging() == Averaging.PRINTED && facts.initialGap().isPresent();
    variant = new Variant(facts.bounded(), printed);
  }

  /** The best run; an {@link InputException} says why if no run can happen. */
  public static RunFacts plan(StudyFacts facts, Choices choices) {
    return RunFacts.of(
        facts,
        choices.plannable()
            ? new Planner(facts, choices).schedule()
            : choices.baseline(facts, choices.averaging()));
  }

  /** The best run, if any can happen. */
  public static Optional<RunFacts> attempt(StudyFacts facts, Choices choices) {
    try {
      return Optional.of(plan(facts, choices));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Plans by the theorems on the wanted gap that cover the study. Without one, it takes those on
   * the other gap if it may. Failing that, each scheme's first theorem is a guide.
   */
  private Schedule schedule() {
    Quantity wanted = choices.quantity();
    Optional<Candidate> best = best(covering(wanted));
    if (choices.eitherGap() && best.map(Candidate::uncovered).orElse(true)) {
      Quantity other = wanted == Quantity.GAP ? Quantity.MEAN_GAP : Quantity.GAP;
      best =
          Stream.concat(best.stream(), best(covering(other)).stream())
              .min(Comparator.comparing(Candidate::uncovered));
    }
    Candidate rough =
        best.or(() -> best(choices.schemes().stream().flatMap(this::guide).toList()))
            .orElseThrow(() -> new InputException(Objects.requireNonNull(failure)));
    return bestStep(rough.theorem(), rough.schedule().batch(), rough.schedule().rounds(), FINE)
        .orElseThrow()
        .schedule();
  }

  private Optional<Candidate> best(List<Theorem> theorems) {
    return theorems.stream().flatMap(one -> bestBatch(one).stream()).min(Candidate.BEST_FIRST);
  }

  /** The theorems that some batch, rounds and constant step would bring to apply. */
  private List<Theorem> covering(Quantity quantity) {
    return choices.schemes().stream()
        .flatMap(scheme -> leastRun(scheme).stream())
        .flatMap(
            run ->
                Theorems.of(run.schedule().scheme(), Edition.SHARP, quantity).stream()
                    .filter(theorem -> theorem.concerns(run) && theorem.obstacle(run).isEmpty()))
        .toList();
  }

  private Stream<Theorem> guide(Scheme scheme) {
    return leastRun(scheme).isEmpty()
        ? Stream.empty()
        : Theorems.of(scheme).stream()
            .filter(one -> one.edition() == Edition.SHARP && one.quantity() != Quantity.SPREAD)
            .limit(1);
  }

  private Optional<RunFacts> leastRun(Scheme scheme) {
    try {
      Schedule least = choices.schedule(scheme, leastBatch(scheme), choices.leastRounds(facts));
      return Optional.of(RunFacts.of(facts, least));
    } catch (InputException e) {
      failure = e.getMessage();
      return Optional.empty();
    }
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
   * The best r is the largest, or one less: a negative eigenvalue makes an odd r worse, and under
   * Chebyshev consensus tr(A) can depend on whether r is odd.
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
    if (rounds == 1 || all.isEmpty()) {
      return all;
    }
    Schedule found = all.get().schedule();
    if (!byTrace(theorem) && found.step() < Stability.longestStep(facts, found) * (1 - ROUGH)) {
      return all;
    }
    return Stream.concat(bestStep(theorem, batch, rounds - 1, ROUGH).stream(), all.stream())
        .min(Candidate.BEST_FIRST);
  }

  private static boolean byTrace(Theorem theorem) {
    return theorem.hypotheses().contains(Hypothesis.SEMIDEFINITE_AVERAGING);
  }

  private Optional<Candidate> bestStep(Theorem theorem, long batch, long rounds, double tolerance) {
    Values at = facts.network().withRounds(at(batch), choices.consensus(), rounds);
    Schedule schedule = choices.schedule(theorem.scheme(), batch, rounds);
    StepSearch search = theorem.stepSearch(variant);
    double stable = Stability.longestStep(facts, schedule);
    boolean odd = byTrace(theorem) && !facts.network().semidefinite(choices.consensus(), rounds);
    if (choices.freeStep()) {
      StepSearch.Best best = search.minimize(at, Math.min(facts.largestStep(), stable), tolerance);
      return Optional.of(
          new Candidate(theorem, schedule.withStep(best.step()), false, odd, best.gap()));
    }
    Bound given = choices.step(theorem.scheme(), at);
    if (!given.applies()) {
      failure = given.failure();
      return Optional.empty();
    }
    double step = given.value().doubleValue();
    // No bound covers such a step, so b and r are judged as if the step were free.
    boolean tooLong = step >= 2 * facts.largestStep();
    boolean asIfFree = tooLong || choices.varyingStep();
    double gap =
        (asIfFree ? search.minimize(at, facts.largestStep(), ROUGH) : search.at(at, step)).gap();
    return Optional.of(
        new Candidate(
            theorem, choices.withStep(schedule, given, at), step > stable, tooLong || odd, gap));
  }
}
