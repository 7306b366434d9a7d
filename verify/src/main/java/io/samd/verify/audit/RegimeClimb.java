package io.samd.verify.audit;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.verify.decide.Budget;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** A case gets a full look if a glance puts it this near to the best of its regime. */
  private static final double PROMISING = 0.95;

  /** A case that costs e times as much must be this much better, so that most steps stay cheap. */
  private static final double THRIFT = 0.02;

  /** A ratio so far above 1 that confirming it is worth more than climbing on. */
  private static final double PLAIN = 1.6;

  private static final int MOST_INTERRUPTIONS = 4;

  /** Many draws repeat a case, since most dials do nothing in a given study. */
  private static final int DRAWS_A_STEP = 30;

  /** When the best cases are tried at the largest sizes, as shares of the climb. */
  private static final List<Double> STRETCHES = List.of(0.25, 0.7);

  private final StudySpace space;
  private final CaseRunner runner;
  private final Effort effort;
  private final long seed;
  private final RandomGenerator random;
  private final Predicate<GeneratedCase> confirms;
  private final Map<Regime, GeneratedCase> best = new LinkedHashMap<>();
  private final Set<JsonNode> tried = new HashSet<>();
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

  /** From the first of these in each regime. */
  void run(List<GeneratedCase> starts) {
    Set<Regime> started = new HashSet<>();
    starts.stream()
        .filter(start -> start.regime() != null && started.add(start.regime()))
        .forEach(start -> visit(start.genes()));
    int stretched = 0;
    for (int draw = 0;
        draw < DRAWS_A_STEP * effort.steps() && progress() < 1 && !best.isEmpty();
        draw++) {
      if (stretched < STRETCHES.size() && progress() >= STRETCHES.get(stretched)) {
        stretched++;
        summits().stream()
            .limit(effort.summits())
            .forEach(summit -> StudyDial.stretched(space, summit.genes()).forEach(this::visit));
      }
      GeneratedCase parent = parent();
      // A costly case is varied less often, so that it does not use up the work of the cheap ones.
      if (random.nextDouble() * parent.cost() < effort.work() / effort.steps()) {
        step(parent.genes());
      }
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
    return refuted
        ? 1
        : Math.max((double) tried.size() / effort.steps(), runner.spent() / effort.work());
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

  /** A term is drawn more often the tighter it has been, and then most often its best case. */
  private GeneratedCase parent() {
    List<GeneratedCase> summits = summits();
    double top = summits.get(0).score();
    GeneratedCase summit;
    do {
      summit = summits.get(random.nextInt(summits.size()));
    } while (top > 0 && random.nextDouble() > 0.15 + Math.max(0, summit.score() / top));
    List<GeneratedCase> ofTerm = new ArrayList<>();
    for (Map.Entry<Regime, GeneratedCase> one : best.entrySet()) {
      if (one.getKey().term() == summit.term()) {
        ofTerm.add(one.getValue());
      }
    }
    return random.nextInt(5) < 2
        ? Collections.max(ofTerm, Comparator.comparingDouble(RegimeClimb::merit))
        : ofTerm.get(random.nextInt(ofTerm.size()));
  }

  /** Whether the case is now the best of its regime. */
  private boolean visit(Genes genes) {
    if (refuted || !tried.add(space.tree(genes))) {
      return false;
    }
    double work = effort.work() / effort.steps();
    GeneratedCase glance = runner.look(genes, seed, exactly(TRIALS_OF_A_GLANCE), work);
    Regime regime = glance.regime();
    if (regime == null) {
      return false;
    }
    Optional<GeneratedCase> rival = Optional.ofNullable(best.get(regime));
    if (rival.isPresent() && glance.outcome().ratio() < PROMISING * rival.get().score()) {
      return false;
    }
    GeneratedCase seen =
        runner
            .closer(glance, exactly(TRIALS_OF_A_LOOK), work * TRIALS_OF_A_LOOK / TRIALS_OF_A_GLANCE)
            .withoutContext();
    if (rival.isPresent() && merit(seen) < merit(rival.get())) {
      return false;
    }
    best.put(regime, seen);
    if (seen.score() >= PLAIN && interruptions++ < MOST_INTERRUPTIONS) {
      refuted = confirms.test(seen);
    }
    return rival.isEmpty() || merit(seen) > merit(rival.get());
  }

  private static double merit(GeneratedCase one) {
    return one.score() > 0 ? one.score() * Math.pow(one.cost(), -THRIFT) : one.score();
  }

  /** These trials only guide the climb, and give no verdict. */
  private static Budget exactly(int trials) {
    return new Budget(trials, trials, 1e-6);
  }
}
