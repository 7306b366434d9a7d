package io.samd.verify.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.claim.CheckCost;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import io.samd.verify.search.Genes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries one claim on generated studies, and counts the work in {@link CheckCost}'s units. */
final class CaseRunner {
  /** Of building a study, and of each entry of a W that is built anew. */
  private static final double SET_UP = 25_000;

  private static final double SET_UP_OF_AN_ENTRY = 15;
  private static final int FEWEST_TRIALS = 4;

  /** A case may cost this many times its share of the work, for its fewest trials. */
  private static final int MOST_SHARES = 12;

  private static final int KEPT_NETWORKS = 24;

  final SearchedRanges searched;
  private final Claim claim;
  private final StudySpace space;
  private final ClaimContext.Manner manner;
  private final Map<JsonNode, LoadedStudy> networks =
      new LinkedHashMap<>(KEPT_NETWORKS, 0.75f, true);
  private final double smallestTrial;
  private double spent;

  CaseRunner(Claim claim, StudySpace space, @Nullable Algorithm implementation) {
    this.claim = claim;
    this.space = space;
    manner = new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, implementation, true);
    searched = new SearchedRanges(claim.about());
    smallestTrial = smallestTrial();
  }

  /** What a user's ranges force on every case must be affordable. */
  private double smallestTrial() {
    try {
      return trialCost(context(space.tree(Genes.zero(StudySpace.GENES))));
    } catch (InputException noSuchStudy) {
      return 0;
    }
  }

  void newPhase() {
    spent = 0;
  }

  /** The work of this phase so far. */
  double spent() {
    return spent;
  }

  /** It takes fewer trials than the budget allows where they would cost more than {@code work}. */
  GeneratedCase look(Genes genes, long seed, Budget budget, double work) {
    return look(genes, space.tree(genes), seed, budget, work);
  }

  /** The same, for a study that may lie outside the space. */
  GeneratedCase look(Genes genes, ObjectNode study, long seed, Budget budget, double work) {
    ObjectNode tree = study.put("seed", seed);
    spent += SET_UP;
    ClaimContext context;
    try {
      context = context(tree);
    } catch (InputException e) {
      return GeneratedCase.unfit(
          genes, seed, tree, String.valueOf(e.getMessage()).replaceFirst("^study:\\d+: ", ""));
    }
    RunFacts c = context.runFacts();
    Optional<String> outside =
        (double) c.facts().nodes() * (double) c.updates() > StudySpace.MOST_NODE_UPDATES
            ? Optional.of("m·S is above " + Numbers.brief(StudySpace.MOST_NODE_UPDATES))
            : space.outOfRange(c.values()).map(symbol -> symbol.ascii() + " is outside its range");
    return outside.isPresent()
        ? GeneratedCase.unfit(genes, seed, tree, outside.get())
        : decide(genes, seed, tree, context, budget, work, 0);
  }

  /** Goes on with the trials of a case that has a context. */
  GeneratedCase closer(GeneratedCase first, Budget budget, double work) {
    ClaimContext context = first.context();
    long done = first.outcome().trials();
    return context == null || done == 0 || context.deterministic()
        ? first
        : decide(first.genes(), first.seed(), first.tree(), context, budget, work, done);
  }

  private GeneratedCase decide(
      Genes genes,
      long seed,
      ObjectNode tree,
      ClaimContext context,
      Budget budget,
      double work,
      long done) {
    try {
      double trial = trialCost(context);
      double exact =
          claim.about().needsRun() ? CheckCost.ofExactMoments(context) : Double.POSITIVE_INFINITY;
      double most = Math.max(MOST_SHARES * work, MOST_SHARES * FEWEST_TRIALS * smallestTrial);
      boolean simulates = trial * (context.deterministic() ? 1 : FEWEST_TRIALS) <= most;
      if (!simulates && exact > most) {
        return GeneratedCase.unfit(genes, seed, tree, "it would cost too much to simulate");
      }
      long trials =
          simulates
              ? (long)
                  Math.max(
                      trial <= 2 * smallestTrial ? Budget.LEAST_TRIALS : FEWEST_TRIALS,
                      work / trial)
              : 0;
      Outcome outcome = claim.on(context, budget.atMost(trials));
      if (outcome.sides() == null) {
        return new GeneratedCase(genes, seed, tree, context, outcome, null, SET_UP);
      }
      spent +=
          outcome.trials() == 0 ? exact : trial * (double) Math.max(0, outcome.trials() - done);
      if (outcome.informative()) {
        searched.add(context);
      }
      double cost =
          SET_UP
              + (outcome.trials() == 0
                  ? exact
                  : trial * (context.deterministic() ? 1 : Budget.LEAST_TRIALS));
      Function<RunFacts, Expr> formula = claim.formula();
      Regime regime =
          Regime.of(
              formula == null ? Expr.ONE : formula.apply(context.runFacts()), context.runFacts());
      return new GeneratedCase(genes, seed, tree, context, outcome, regime, cost);
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (InputException e) {
      if (manner.implementation() == null) {
        // Such as a step formula that turns negative along the run.
        return GeneratedCase.unfit(genes, seed, tree, String.valueOf(e.getMessage()));
      }
      throw new InputException(e.getMessage() + "\nThe study was: " + tree, e);
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          claim.id() + " could not be checked on this study:\n" + YamlWriter.write(tree), e);
    }
  }

  private ClaimContext context(ObjectNode tree) {
    JsonNode key =
        tree.objectNode()
            .put("seed", tree.path("seed").asLong())
            .set("network", tree.get("network"));
    LoadedStudy earlier = networks.get(key);
    LoadedStudy loaded = LoadedStudy.of(StudySpace.study(tree), earlier);
    if (earlier == null || tree.path("network").has("matrix")) {
      spent += SET_UP_OF_AN_ENTRY * Math.pow(loaded.network().nodes(), 2);
    }
    networks.put(key, loaded);
    if (networks.size() > KEPT_NETWORKS) {
      networks.remove(networks.keySet().iterator().next());
    }
    return new ClaimContext(loaded, AlgorithmResolver.resolve(loaded).schedule(), manner);
  }

  private double trialCost(ClaimContext context) {
    return claim.about().needsRun()
        ? CheckCost.of(context)
        : (double) context.runFacts().facts().nodes();
  }
}
