package io.samd.verify.audit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.TheoremClaims;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Every checkable statement. A space is narrowed only to the claim's own hypotheses, and knows
 * nothing of any counterexample.
 */
final class Targets {
  private static final Effort PROBED = Effort.sampling(30, 1);
  private static final Effort EXACT = Effort.sampling(60, 1);
  private static final Effort NOISE = Effort.sampling(50, 200);
  private static final Effort RUNS = Effort.sampling(100, 200).climbing(3, 200, 20_000);
  private static final List<String> MOSTLY_EUCLIDEAN =
      List.of("euclidean", "euclidean", "euclidean", "euclidean", "entropy", "p-norm");

  /** The sharp edition asks for γ < α/L. */
  private static final double SHARP_STEP = 0.99;

  private Targets() {}

  static List<Target> all() {
    List<Target> targets = new ArrayList<>();
    for (Claim claim : Claims.OF_PROBLEM) {
      targets.add(
          claim.about().sampled()
              ? holds(claim, noise().mirrors(StudySpace.MIRRORS), NOISE)
              : holds(claim, everyDomain().withLogistic().mirrors(StudySpace.MIRRORS), PROBED));
    }
    for (Claim claim : Claims.OF_WEIGHTS) {
      targets.add(
          holds(claim, new StudySpace().withRandomGraphs().range(Symbol.NODES, 3, 12), EXACT));
    }
    targets.add(holds(Claims.EUCLIDEAN_PROX, everyDomain(), PROBED));
    targets.add(
        new Target(
            Claims.P_NORM_PROX, everyDomain().mirrors(List.of("p-norm")), PROBED, Verdict.REFUTED));
    targets.add(
        new Target(
            Claims.ENTROPY_PROX,
            everyDomain().mirrors(List.of("entropy")),
            PROBED,
            Verdict.REFUTED));
    for (Claim claim : Stream.concat(Stream.of(Claims.LEMMA_1), Claims.LEMMA_2.stream()).toList()) {
      targets.add(holds(claim, noise(), NOISE));
      // Entropy's norm is ℓ1, so its noise is measured in the max norm, with C = n.
      targets.add(
          holds(claim.named(claim.id() + "/max-norm"), noise().mirrors(List.of("entropy")), NOISE));
    }
    for (Theorem theorem : Theorems.all()) {
      TheoremClaims.of(theorem).forEach(claim -> targets.add(of(theorem, claim)));
    }
    return targets;
  }

  private static Target of(Theorem theorem, Claim claim) {
    boolean sharp = theorem.edition() == Edition.SHARP;
    StudySpace space = sharp ? everyDomain().largestStep(SHARP_STEP) : new StudySpace();
    space.schemes(List.of(theorem.scheme()));
    if (theorem.quantity() == Quantity.SPREAD) {
      // Without noise, or after exact averaging, nodes cannot part.
      space.alwaysNoisy().range(Symbol.LAMBDA2, 0.01, 0.99);
      return holds(claim, space, sharp ? RUNS : RUNS.climbing(2, 100, 2000));
    }
    if (sharp) {
      return holds(claim, space.mirrors(MOSTLY_EUCLIDEAN).exactUnlessEuclidean(), RUNS);
    }
    // A witness must break the statement itself, which is made only at γ*.
    return theorem.errata().contains(Erratum.HALVED_TERM)
        ? holds(inShortRuns(claim), space.paperSteps(List.of(true, false)), RUNS)
        : new Target(claim, space.paperSteps(List.of(true)), RUNS, Verdict.REFUTED);
  }

  /** The verdict must not read as if it covered the runs where the claim is known to fail. */
  private static Claim inShortRuns(Claim claim) {
    return new Claim(
        claim.id(),
        claim.origin(),
        claim.statement() + ", in runs of at most " + StudySpace.MOST_UPDATES + " updates",
        claim.about(),
        (context, budget) -> claim.check().apply(context, budget).adding(AuditResult.LONG_RUNS));
  }

  private static StudySpace everyDomain() {
    return new StudySpace().domains(StudySpace.DOMAINS);
  }

  private static StudySpace noise() {
    return everyDomain().alwaysNoisy().withLogistic();
  }

  private static Target holds(Claim claim, StudySpace space, Effort effort) {
    return new Target(claim, space, effort, Verdict.SUPPORTED);
  }
}
