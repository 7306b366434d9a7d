package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.verify.decide.Budget;
import io.samd.verify.search.Genes;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Raises the ratio of observed to bound, in every {@link Regime} at once. It keeps the best case of
 * each, and each step varies one of those. All its cases share one seed, so that a step up is not
 * just other luck.
 */
final class RegimeClimb {
  private static final int TRIALS_OF_A_GLANCE = 16;
  private static final int TRIALS_OF_A_LOOK = 128;

  /** A glance is enough if it knows the ratio to within this share. */
  private static final double PRECISE = 0.08;

  /** A gain below this share is none, and two regimes that differ by less are much the same. */
  private static final double NOTABLE = 0.02;

  /** A case that costs e times as much must be this much better, so that most steps stay cheap. */
  private static final double THRIFT = 0.02;

  /** A ratio so far above 1 that confirming it is worth more than climbing on. */
  private static final double PLAIN = 1.6;

  private static final double LEAST_SHARE = 0.1;
  private static final int MOST_INTERRUPTIONS = 4;

  /** Many draws repeat a case, since most dials do nothing in a given study. */
  private static final int DRAWS_A_STEP = 12;

  /** When the best cases are tried at the largest sizes, as shares of the climb. */
  private static final List<Double> STRETCHES = List.of(0.25, 0.7);

  private final StudySpace space;
  private final CaseRunner runner;
  private final Effort effort;
  private final long seed;
  private final RandomGenerator random;
  private final Predicate<GeneratedCase> confirms;
  private final Map<Regime, GeneratedCase> best = new LinkedHashMap<>();

  /** The turns that each regime has had, weighted by cost, which halves whenever it gains. */
  private final Map<Regime, Double> fruitless = new HashMap<>();

  /** Hash codes, since a study can hold a large matrix. */
  private final Set<Integer> tried = new HashSet<>();

  private int interruptions;
  private boolean refuted;

  /**
   * {@code confirms} says whether fresh trials refute the claim on a case, which ends the climb.
   */
  RegimeClimb(
      StudySpace space,
      CaseRunner runner,
      Effort effort,
      long seed,
      RandomGenerator random,
      Predicate<GeneratedCase> confirms) {
    this.space = space;
    this.runner = runner;
    this.effort = effort;
    this.seed = seed;
    this.random = random;
    this.confirms = confirms;
  }

  /** From the first of these in each regime, and from small runs on a slope. */
  void run(List<GeneratedCase> starts) {
    Set<Regime> started = new HashSet<>();
    starts.stream()
        .filter(start -> start.regime() != null && started.add(start.regime()))
        .forEach(start -> visit(start.genes()));
    StudyDial.slopes().forEach(this::visit);
    int stretched = 0;
    for (int draw = 0;
        draw < DRAWS_A_STEP * effort.steps() && progress() < 1 && !best.isEmpty();
        draw++) {
      if (stretched < STRETCHES.size() && progress() >= STRETCHES.get(stretched)) {
        stretched++;
        summits().stream()
            .limit(effort.summits())
            .flatMap(summit -> StudyDial.stretched(space, summit.genes()).stream())
            .takeWhile(unused -> progress() < 1)
            .forEach(this::visit);
      }
      Regime regime = Collections.min(best.keySet(), Comparator.comparingDouble(this::turn));
      double before = runner.spent();
      step(Objects.requireNonNull(best.get(regime)).genes());
      // Charged in full, a regime of large cases would get too few steps to climb at all.
      fruitless.merge(regime, Math.sqrt(1 + runner.spent() - before), Double::sum);
    }
  }

  int steps() {
    return tried.size();
  }

  /** The best case for each term, the highest first. */
  List<GeneratedCase> summits() {
    Map<Integer, GeneratedCase> byTerm = new TreeMap<>();
    best.forEach(
        (regime, one) ->
            byTerm.merge(regime.term(), one, (a, b) -> a.score() >= b.score() ? a : b));
    return byTerm.values().stream()
        .sorted(Comparator.comparingDouble(GeneratedCase::score).reversed())
        .toList();
  }

  private double progress() {
    return refuted ? 1 : runner.spent() / effort.work();
  }

  /** A move that helped is made again, and then further. */
  private void step(Genes from) {
    Genes to = StudyDial.varied(from, random);
    Genes last = from;
    while (visit(to) && progress() < 1) {
      Genes further = to.beyond(last);
      last = to;
      to = further;
    }
  }

  /**
   * The regime with the least goes next. Work is shared by how tight each has been, and one that
   * only repeats a better regime of its term gets little.
   */
  private double turn(Regime regime) {
    double own = Objects.requireNonNull(best.get(regime)).score();
    double top = 0;
    boolean repeats = false;
    for (GeneratedCase other : best.values()) {
      top = Math.max(top, other.score());
      repeats |=
          other.term() == regime.term()
              && other.score() > own
              && other.score() < own * (1 + NOTABLE);
    }
    double share = LEAST_SHARE + (own > 0 && !repeats ? Math.min(1, own / top) : 0);
    return fruitless.getOrDefault(regime, 0.0) / share;
  }

  /** Whether the case is now the best of its regime. */
  private boolean visit(Genes genes) {
    ObjectNode study = space.tree(genes);
    if (refuted || !tried.add(study.hashCode())) {
      return false;
    }
    double work = effort.work() / effort.steps();
    GeneratedCase seen = runner.look(genes, study, seed, exactly(TRIALS_OF_A_GLANCE), work);
    Regime regime = seen.regime();
    if (regime == null) {
      return false;
    }
    GeneratedCase rival = best.get(regime);
    if (rival != null && seen.promise() < rival.score()) {
      return false;
    }
    if (seen.promise() > seen.score() * (1 + PRECISE)) {
      seen =
          runner.closer(
              seen, exactly(TRIALS_OF_A_LOOK), work * TRIALS_OF_A_LOOK / TRIALS_OF_A_GLANCE);
    }
    if (rival != null && merit(seen) < merit(rival)) {
      return false;
    }
    best.put(regime, seen.withoutContext());
    if (rival != null && seen.score() > rival.score() * (1 + NOTABLE)) {
      fruitless.computeIfPresent(regime, (unused, spent) -> spent / 2);
    }
    if (seen.score() >= PLAIN && interruptions++ < MOST_INTERRUPTIONS) {
      refuted = confirms.test(seen);
    }
    return rival == null || merit(seen) > merit(rival);
  }

  private static double merit(GeneratedCase one) {
    return one.score() > 0 ? one.score() * Math.pow(one.cost(), -THRIFT) : one.score();
  }

  /** These trials only guide the climb, and give no verdict. */
  private static Budget exactly(int trials) {
    return new Budget(trials, trials, 1e-6);
  }
}
