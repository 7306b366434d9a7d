package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import io.samd.verify.search.Genes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries one claim on generated studies, and keeps count of the work that takes. */
final class CaseRunner {
  /** Building a study costs about as much as this many updates for each entry of W. */
  private static final int SET_UP_COST = 30;

  private static final int SHARES_OF_WORK = 4;

  private final Claim claim;
  private final StudySpace space;
  private final @Nullable Algorithm implementation;
  private final double allowance;
  private double spent;

  CaseRunner(Claim claim, StudySpace space, @Nullable Algorithm implementation, double allowance) {
    this.claim = claim;
    this.space = space;
    this.implementation = implementation;
    this.allowance = allowance;
  }

  void newPhase() {
    spent = 0;
  }

  /** Whether this phase has used up that share of its work. */
  boolean spent(double share) {
    return spent > share * allowance;
  }

  /** With {@code scouting}, the outcome guides a search and is no verdict. */
  GeneratedCase look(Genes genes, long seed, Budget budget, boolean scouting) {
    ObjectNode tree = space.tree(genes).put("seed", seed);
    ClaimContext context;
    try {
      LoadedStudy loaded = LoadedStudy.of(StudySpace.study(tree));
      context =
          new ClaimContext(
              loaded,
              AlgorithmResolver.resolve(loaded).schedule(),
              new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, implementation, scouting));
    } catch (InputException e) {
      return new GeneratedCase(
          genes, seed, tree, null, Outcome.notApplicable(withoutPlace(e.getMessage())));
    }
    RunFacts c = context.runFacts();
    double nodes = (double) c.facts().nodes();
    spent += SET_UP_COST * nodes * nodes;
    Optional<String> outside =
        nodes * (double) c.updates() > StudySpace.MOST_NODE_UPDATES
            ? Optional.of("m·S is above " + Numbers.brief(StudySpace.MOST_NODE_UPDATES))
            : space.outOfRange(c.values()).map(symbol -> symbol.ascii() + " is outside its range");
    if (outside.isPresent()) {
      return new GeneratedCase(genes, seed, tree, null, Outcome.notApplicable(outside.get()));
    }
    double trialCost =
        nodes
            * (claim.about().needsRun() ? (double) c.updates() : 1)
            * (tree.path("problem").path("mirror").isObject() ? StudySpace.P_NORM_COST : 1);
    Outcome outcome;
    try {
      outcome = claim.on(context, budget.atMost((long) (allowance / SHARES_OF_WORK / trialCost)));
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          claim.id() + " could not be checked on this study:\n" + YamlWriter.write(tree), e);
    }
    spent += trialCost * (double) outcome.trials();
    return new GeneratedCase(genes, seed, tree, context, outcome);
  }

  private static String withoutPlace(@Nullable String message) {
    return String.valueOf(message).replaceFirst("^study:\\d+: ", "");
  }
}
