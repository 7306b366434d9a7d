package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.Internal;
import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.verify.Finding;
import io.samd.verify.claim.Claim;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Tally;
import io.samd.verify.search.Falsifier;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The search for a counterexample to one claim. jqwik generates cases, a climb raises the ratio in
 * each regime, fresh seeds confirm what they found, and jqwik shrinks it to a witness. Only a
 * confirmation refutes, since a search picks cases that were lucky.
 */
@Internal
public final class CounterexampleSearch {
  /** Generated cases for each one wanted, since narrow conditions pass most of them by. */
  private static final int TRIES_PER_CASE = 12;

  private static final int FEWEST_REAL_CASES = 30;
  private static final int SHRINKING_TRIALS = 200;
  private static final int LEAST_FINAL_TRIALS = 400;
  private static final int SHRINKS = 120;
  private static final int SHRINKS_OF_PROBED = 25;
  private static final int LARGEST_SEED = 1_000_000_000;

  /** Shrinking keeps at least this ratio, so that a witness stays plain to see. */
  private static final double CLEAR = 1.5;

  /**
   * More than a search makes confirmations besides one for each summit, and more than a study has
   * claims, so that replaying a witness is never the stricter test.
   */
  private static final int FEWEST_SHARES = 32;

  /** How many times its usual work a stage gets while it has no answer. */
  private static final int PERSISTENCE = 20;

  private final Claim claim;
  private final StudySpace space;
  private final Effort effort;
  private final CaseRunner runner;
  private final RandomGenerator random;
  private final Budget sampling;
  private final Budget confirming;
  private final Tally tally = new Tally();
  private final List<GeneratedCase> sampled = new ArrayList<>();
  private final List<GeneratedCase> confirmed = new ArrayList<>();
  private final Map<ObjectNode, Boolean> shrinking = new HashMap<>();
  private @Nullable GeneratedCase falsified;

  /** {@code implementation} is a user's, in place of the built-in algorithm. */
  public CounterexampleSearch(
      Claim claim,
      StudySpace space,
      @Nullable Algorithm implementation,
      Effort effort,
      long seed,
      double falseAlarm) {
    this.claim = claim;
    this.space = space;
    this.effort = effort;
    runner = new CaseRunner(claim, space, implementation);
    random = Seeds.trial(seed, (claim.id() + claim.origin().id()).hashCode());
    // Half of δ is for the generated cases, and half for the confirmations.
    sampling =
        new Budget(Budget.LEAST_TRIALS, effort.trials(), falseAlarm / 2)
            .splitOver((long) effort.cases() * TRIES_PER_CASE);
    confirming =
        new Budget(
                Math.min(LEAST_FINAL_TRIALS, effort.finalTrials()),
                effort.finalTrials(),
                falseAlarm / 2)
            .splitOver(FEWEST_SHARES + effort.summits());
  }

  public Finding run() {
    return run(null);
  }

  /** {@code known} is a study that is said to refute the claim, for when the search finds none. */
  Finding run(@Nullable ObjectNode known) {
    Optional<Genes> shrunk =
        Falsifier.falsify(
            StudySpace.GENES,
            effort.cases() * TRIES_PER_CASE,
            random.nextLong(),
            this::sample,
            genes -> stillFails(genes, Objects.requireNonNull(falsified)),
            shrinks());
    sampled.sort(Comparator.comparingDouble(GeneratedCase::score).reversed());
    GeneratedCase generated = confirm(falsified == null ? sampled.get(0) : falsified);
    boolean clear = generated.outcome().refuted() && generated.outcome().ratio() >= CLEAR;
    SearchFinding conclusion =
        new SearchFinding(claim, tally, clear ? 0 : climb(), runner.searched.byName());
    // The first is a generated case again, and is counted already.
    confirmed.stream().skip(1).forEach(find -> tally.add(find.outcome()));
    GeneratedCase tightest = Collections.max(confirmed, GeneratedCase.BY_WEIGHT);
    if (tightest.outcome().refuted()) {
      return conclusion.refuted(tightest, witness(tightest, generated, shrunk), confirming);
    }
    if (known != null) {
      GeneratedCase replayed =
          runner.look(
              Genes.zero(StudySpace.GENES),
              known,
              freshSeed(),
              confirming,
              Double.POSITIVE_INFINITY);
      if (replayed.outcome().refuted()) {
        tally.add(replayed.outcome());
        return conclusion.replayed(replayed, confirming);
      }
    }
    boolean doubt =
        known != null
            || (falsified != null && falsified.suspicious())
            || confirmed.stream().anyMatch(GeneratedCase::suspicious);
    return runner
        .searched
        .neverVaried(space.ranges)
        .filter(unused -> !doubt)
        .map(gap -> conclusion.incomplete(tightest, gap))
        .orElseGet(() -> conclusion.unrefuted(tightest, doubt));
  }

  /** The generated case that jqwik shrank, if it was confirmed and is clear; or else the worst. */
  private GeneratedCase witness(
      GeneratedCase worst, GeneratedCase generated, Optional<Genes> shrunk) {
    runner.newPhase();
    shrinking.clear();
    boolean usable =
        shrunk.isPresent()
            && generated.outcome().refuted()
            && generated.outcome().ratio() >= Math.min(CLEAR, worst.outcome().ratio());
    GeneratedCase large = usable ? generated : worst;
    Genes simple =
        usable
            ? shrunk.get()
            : Falsifier.shrink(worst.genes(), genes -> stillFails(genes, worst), shrinks());
    GeneratedCase small = onFreshSeeds(simple, large);
    return small.outcome().refuted() ? small : large;
  }

  private boolean sample(Genes genes) {
    int real = tally.cases().notVacuous();
    // A few large cases can use up the work, and a verdict should not rest on so few.
    double work = effort.samplingWork() * (real < FEWEST_REAL_CASES ? PERSISTENCE : 1);
    if (real >= effort.cases() || runner.spent() > work) {
      return false;
    }
    GeneratedCase tried = runner.look(genes, freshSeed(), sampling, effort.workOfACase());
    tally.add(tried.outcome());
    sampled.add(tried.withoutContext());
    if (tried.outcome().refuted()) {
      falsified = tried;
      runner.newPhase();
    }
    return falsified != null;
  }

  /** Confirms the summits, and gives the number of cases tried. */
  private int climb() {
    if (effort.steps() == 0) {
      return 0;
    }
    runner.newPhase();
    RegimeClimb climb =
        new RegimeClimb(
            space, runner, effort, freshSeed(), random, find -> confirm(find).outcome().refuted());
    climb.run(sampled);
    for (GeneratedCase summit : climb.summits().stream().limit(effort.summits()).toList()) {
      if (confirmed.stream()
          .noneMatch(
              find ->
                  find.outcome().refuted() && find.outcome().ratio() >= summit.score() / CLEAR)) {
        confirm(summit);
      }
    }
    return climb.steps();
  }

  private GeneratedCase confirm(GeneratedCase find) {
    GeneratedCase again = onFreshSeeds(find.genes(), find);
    confirmed.add(again);
    return again;
  }

  /** Where no trials decide, the seed only picks the points, and the find stands as it is. */
  private GeneratedCase onFreshSeeds(Genes genes, GeneratedCase find) {
    boolean lucky = find.outcome().approximate() || claim.about().needsRun();
    double work = effort.workOfAConfirmation();
    GeneratedCase seen = runner.look(genes, lucky ? freshSeed() : find.seed(), confirming, work);
    // The same bet goes on, so this spends no further δ.
    return !seen.outcome().refuted() && seen.score() > 1
        ? runner.closer(seen, confirming, PERSISTENCE * work)
        : seen;
  }

  private boolean stillFails(Genes genes, GeneratedCase original) {
    return shrinking.computeIfAbsent(
        space.tree(genes),
        unused ->
            runner.spent() <= effort.samplingWork()
                && runner
                        .look(
                            genes,
                            original.seed(),
                            sampling.exactly(SHRINKING_TRIALS),
                            Math.max(effort.workOfACase(), original.cost()))
                        .score()
                    >= Math.min(CLEAR, original.score()));
  }

  private int shrinks() {
    return claim.about().sampled() ? SHRINKS : SHRINKS_OF_PROBED;
  }

  private long freshSeed() {
    return random.nextInt(LARGEST_SEED);
  }
}
