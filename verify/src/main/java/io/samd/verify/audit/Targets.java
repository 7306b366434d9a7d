package io.samd.verify.audit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.study.Study;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.TheoremClaims;
import java.nio.file.Path;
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
  static final Effort RUNS = Effort.sampling(40, 200).climbing(400, 1, 20_000, 2.8e7);
  private static final Effort LOOSE_RUNS = Effort.sampling(40, 100).climbing(100, 1, 2000, 1.2e7);
  private static final List<String> MOSTLY_EUCLIDEAN =
      List.of("euclidean", "euclidean", "euclidean", "euclidean", "entropy", "p-norm");

  /** The sharp edition asks for γ < α/L. */
  private static final double SHARP_STEP = 0.99;

  /** Theorem 2 fails by under 1%, and only on long runs. A search cannot tell that from luck. */
  private static final String HALVED_TERM =
      """
      network: {family: complete, nodes: 2}
      stream: {samples: 4000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1e-6], optimum: [300000], noise: 1, domain: {ball: 1}}
      algorithm: {name: ad-samd, batch: 1, rounds: 1, step: paper}
      """;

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

  static Target of(Theorem theorem, Claim claim) {
    boolean sharp = theorem.edition() == Edition.SHARP;
    StudySpace space = new StudySpace().wide().schemes(List.of(theorem.scheme()));
    if (sharp) {
      space
          .domains(StudySpace.DOMAINS)
          .mirrors(MOSTLY_EUCLIDEAN)
          .largestStep(SHARP_STEP)
          .within(theorem);
    }
    if (theorem.quantity() == Quantity.SPREAD) {
      // Without noise, or after exact averaging, nodes cannot part.
      space.alwaysNoisy().range(Symbol.LAMBDA2, 0.01, 0.9999);
      return holds(claim, space, sharp ? RUNS.climbing(200, 1, 5000, 1.6e7) : LOOSE_RUNS);
    }
    if (sharp) {
      return holds(claim, space, RUNS);
    }
    // A witness must break the statement itself, which is made only at γ*.

    return theorem.errata().contains(Erratum.HALVED_TERM)
        ? new Target(
            claim,
            space.steps(List.of("paper", "gamma")),
            LOOSE_RUNS.climbing(100, 1, 40_000, 1.2e7),
            Verdict.REFUTED,
            Study.parse(HALVED_TERM, Path.of("")).tree())
        : new Target(claim, space.steps(List.of("paper")), RUNS, Verdict.REFUTED);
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
