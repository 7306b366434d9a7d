package io.samd.verify.audit;

import io.samd.core.Internal;
import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.verify.Finding;
import io.samd.verify.claim.Claim;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Tally;
import io.samd.verify.search.Climber;
import io.samd.verify.search.Falsifier;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for a counterexample to one claim. jqwik generates cases, a climb raises the ratio
 * from the tightest, fresh seeds confirm what they found, and jqwik shrinks it to a witness. Only a
 * confirmation refutes, since a search picks cases that were lucky.
 */
@Internal
public final class CounterexampleSearch {
  /** Generated cases for each one wanted, since narrow conditions pass most of them by. */
  private static final int TRIES_PER_CASE = 12;

  private static final int SCOUTING_TRIALS = 48;
  private static final int SHRINKING_TRIALS = 200;
  private static final int LEAST_FINAL_TRIALS = 400;
  private static final int SHRINKS = 90;
  private static final int SHRINKS_OF_PROBED = 25;
  private static final int LARGEST_SEED = 1_000_000_000;

  /** Shrinking keeps at least this ratio, so that a witness stays plain to see. */
  private static final double CLEAR = 1.5;

  /** More than a study has claims, so that replaying a witness is never the stricter test. */
  private static final int FEWEST_SHARES = 32;

  private final Claim claim;
  private final Effort effort;
  private final CaseRunner runner;
  private final RandomGenerator random;
  private final Budget sampling;
  private final Budget confirming;
  private final Tally tally = new Tally();
  private final List<GeneratedCase> sampled = new ArrayList<>();
  private @Nullable GeneratedCase falsified;
  private int climbed;

  /** {@code implementation} is a user's, in place of the built-in algorithm. */
  public CounterexampleSearch(
      Claim claim,
      StudySpace space,
      @Nullable Algorithm implementation,
      Effort effort,
      long seed,
      double falseAlarm) {
    this.claim = claim;
    this.effort = effort;
    runner = new CaseRunner(claim, space, implementation, effort.work());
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
            .splitOver(FEWEST_SHARES + effort.climbs());
  }

  public Finding run() {
    Optional<Genes> shrunk =
        Falsifier.falsify(
            StudySpace.GENES,
            effort.cases() * TRIES_PER_CASE,
            random.nextLong(),
            this::sample,
            genes -> stillFails(genes, Objects.requireNonNull(falsified)),
            shrinks());
    sampled.sort(Comparator.comparingDouble(GeneratedCase::score).reversed());
    List<GeneratedCase> finds = new ArrayList<>(climb());
    finds.add(falsified == null ? sampled.get(0) : falsified);
    List<GeneratedCase> confirmed =
        finds.stream().map(find -> confirm(find.genes(), find)).toList();
    GeneratedCase tightest = Collections.max(confirmed, GeneratedCase.BY_WEIGHT);
    SearchFinding conclusion = new SearchFinding(claim, tally, climbed);
    // The last is a generated case again, and is counted already.
    confirmed.subList(0, confirmed.size() - 1).forEach(find -> tally.add(find.outcome()));
    if (tightest.outcome().refuted()) {
      GeneratedCase witness = witness(tightest, confirmed.get(confirmed.size() - 1), shrunk);
      return conclusion.refuted(tightest, witness, confirming);
    }
    boolean doubt =
        Stream.concat(confirmed.stream(), finds.stream().filter(find -> find.outcome().refuted()))
            .anyMatch(GeneratedCase::suspicious);
    return conclusion.unrefuted(tightest, doubt);
  }

  /** The generated case that jqwik shrank, if it was confirmed and is clear; or else the worst. */
  private GeneratedCase witness(
      GeneratedCase worst, GeneratedCase generated, Optional<Genes> shrunk) {
    runner.newPhase();
    boolean usable =
        shrunk.isPresent()
            && generated.outcome().refuted()
            && generated.outcome().ratio() >= Math.min(CLEAR, worst.outcome().ratio());
    GeneratedCase large = usable ? generated : worst;
    Genes simple =
        usable
            ? shrunk.get()
            : Falsifier.shrink(worst.genes(), genes -> stillFails(genes, worst), shrinks());
    GeneratedCase small = confirm(simple, large);
    return small.outcome().refuted() ? small : large;
  }

  private boolean sample(Genes genes) {
    if (tally.cases().notVacuous() >= effort.cases() || runner.spent(1)) {
      return false;
    }
    GeneratedCase tried = runner.look(genes, freshSeed(), sampling, false);
    tally.add(tried.outcome());
    // A context keeps its trials, and there can be thousands of cases.
    sampled.add(new GeneratedCase(genes, tried.seed(), tried.tree(), null, tried.outcome()));
    if (tried.outcome().refuted()) {
      falsified = tried;
      runner.newPhase();
    }
    return falsified != null;
  }

  /** A climb keeps its seed, so that a step up is not just other luck. */
  private List<GeneratedCase> climb() {
    runner.newPhase();
    Budget scouting = sampling.exactly(SCOUTING_TRIALS);
    List<GeneratedCase> summits = new ArrayList<>();
    for (int k = 0; k < effort.climbs(); k++) {
      GeneratedCase from = sampled.get(k % sampled.size());
      double share = (k + 1.0) / effort.climbs();
      Genes summit =
          Climber.climb(
              from.genes(),
              genes -> {
                if (runner.spent(share)) {
                  return Double.NaN;
                }
                climbed++;
                return runner.look(genes, from.seed(), scouting, true).score();
              },
              effort.steps(),
              random);
      summits.add(runner.look(summit, from.seed(), scouting, true));
    }
    return summits;
  }

  /** Where no trials decide, the seed only picks the points, and the find stands as it is. */
  private GeneratedCase confirm(Genes genes, GeneratedCase find) {
    boolean lucky = find.outcome().approximate() || claim.about().needsRun();
    return runner.look(genes, lucky ? freshSeed() : find.seed(), confirming, false);
  }

  private boolean stillFails(Genes genes, GeneratedCase original) {
    return !runner.spent(1)
        && runner.look(genes, original.seed(), sampling.exactly(SHRINKING_TRIALS), true).score()
            >= Math.min(CLEAR, original.score());
  }

  private int shrinks() {
    return claim.about().sampled() ? SHRINKS : SHRINKS_OF_PROBED;
  }

  private long freshSeed() {
    return random.nextInt(LARGEST_SEED);
  }
}
