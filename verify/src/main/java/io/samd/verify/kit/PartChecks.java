package io.samd.verify.kit;

import io.samd.core.Seeds;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.Topology;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.check.MirrorChecks;
import io.samd.verify.check.MixingChecks;
import io.samd.verify.check.ObjectiveChecks;
import io.samd.verify.check.OracleBias;
import io.samd.verify.check.OracleCalls;
import io.samd.verify.check.OracleChecks;
import io.samd.verify.check.OracleNoise;
import io.samd.verify.check.PointwiseClaim;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.Verification;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The kit's checks of a mirror map, an oracle, a problem or a matrix.
 *
 * @param tolerance 0 for double precision, which each check allows for by itself
 */
record PartChecks(long seed, int effort, double tolerance) {
  private static final int PROBES = 2000;
  private static final int ORACLE_TRIALS = 400;
  private static final int ORACLE_POINTS = 30;
  private static final int RANDOM_ORACLE_CHECKS = 5;
  private static final int LEMMA_1_BATCH = 16;

  /** The finding of a check that is the kit's alone, and so is among no study's claims. */
  static Finding finding(String id, String statement, Outcome outcome) {
    return new Claim(
            id, Origin.DEFINITION, statement, Claim.About.STEPS, (context, budget) -> outcome)
        .finding(outcome);
  }

  List<Finding> ofMirror(MirrorMap mirror, double modulus, double radius) {
    List<Finding> findings = new ArrayList<>();
    findings.add(probe(Claims.STRONG_CONVEXITY, MirrorChecks.strongConvexity(mirror, modulus)));
    findings.add(probe(Claims.PROX_MAPPING, MirrorChecks.proxMapping(mirror)));
    findings.add(
        finding(
            "mirror/step",
            "prox(x, γ, y) is prox(x, 1, γy), up to rounding",
            MirrorChecks.step(mirror, tolerance, PROBES * effort, Seeds.setUp(seed))));
    if (mirror.domain().bounded()) {
      findings.add(probe(Claims.RADIUS, MirrorChecks.radius(mirror, radius)));
    }
    return findings;
  }

  List<Finding> ofOracle(
      Oracle oracle,
      UnaryOperator<double[]> subgradient,
      double sigma,
      double normConstant,
      MirrorMap mirror) {
    OracleNoise few =
        new OracleNoise(
            mirror, oracle, subgradient, Seeds.setUp(seed), OracleNoise.POINTS, tolerance);
    OracleNoise many =
        new OracleNoise(mirror, oracle, subgradient, Seeds.setUp(seed), ORACLE_POINTS, tolerance);
    OracleChecks againstSigma =
        new OracleChecks(few, sigma, normConstant, false, seed, Workers.CALLER);
    OracleCalls calls = new OracleCalls(many, effort, Seeds.trial(seed, -2));
    Budget budget =
        Budget.upTo((long) ORACLE_TRIALS * effort, Verification.FALSE_ALARM)
            .splitOver(RANDOM_ORACLE_CHECKS);
    return List.of(
        finding(
            "oracle/overwrites",
            "a call overwrites the whole of its array, and leaves x alone",
            calls.overwrites()),
        finding(
            "oracle/fresh-samples",
            "each call draws new samples",
            calls.fresh(budget.falseAlarm())),
        finding(
            "oracle/whole-batch",
            "a batch of k is no noisier than the mean of k single samples",
            calls.averages(budget.falseAlarm())),
        Claims.UNBIASED.finding(
            new OracleBias(many, sigma, effort, Seeds.trial(seed, -1)).check(budget.falseAlarm())),
        Claims.VARIANCE.finding(againstSigma.variance(budget)),
        Claims.LEMMA_1.finding(againstSigma.lemma1(LEMMA_1_BATCH, budget)));
  }

  List<Finding> ofProblem(Problem problem) {
    Constants stated = problem.constants();
    MirrorMap mirror = problem.mirror();
    List<Finding> findings = new ArrayList<>();
    findings.add(
        probe(
            Claims.SMOOTHNESS,
            ObjectiveChecks.smoothness(mirror, problem::smoothGradient, stated.smoothness())));
    findings.add(
        probe(
            Claims.SUBGRADIENT_BOUND,
            ObjectiveChecks.subgradientBound(problem, stated.lipschitz())));
    findings.add(probe(Claims.CONVEXITY, ObjectiveChecks.convexity(problem)));
    findings.addAll(
        ofOracle(problem, problem::subgradient, stated.noise(), stated.normConstant(), mirror));
    findings.addAll(ofMirror(mirror, stated.modulus(), stated.proxRadius()));
    if (!mirror.domain().bounded()) {
      findings.add(
          Claims.RADIUS.finding(
              MirrorChecks.distanceToOptimum(
                  mirror, problem.minimizer(), stated.proxRadius() * (1 + tolerance))));
    }
    return findings;
  }

  List<Finding> ofWeights(double[][] w) {
    MixingChecks entries = MixingChecks.of(w).withTolerance(tolerance);
    return List.of(
        Claims.SYMMETRIC.finding(entries.symmetric()),
        Claims.STOCHASTIC.finding(entries.doublyStochastic()),
        Claims.SPECTRAL_GAP.finding(MixingChecks.spectralGap(w, tolerance, Seeds.setUp(seed))));
  }

  Finding ofLinks(double[][] w, Topology graph) {
    return Claims.GRAPH.finding(MixingChecks.of(w).follows(graph));
  }

  Finding probe(Claim claim, PointwiseClaim check) {
    return claim.finding(check.withTolerance(tolerance).search(PROBES * effort, Seeds.setUp(seed)));
  }
}
