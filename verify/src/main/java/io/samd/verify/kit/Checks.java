package io.samd.verify.kit;

import io.samd.bounds.Guarantees;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Edition;
import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.Topology;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.TrialRunner;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.audit.CounterexampleSearch;
import io.samd.verify.audit.Effort;
import io.samd.verify.audit.StudySpace;
import io.samd.verify.check.MirrorChecks;
import io.samd.verify.check.MixingChecks;
import io.samd.verify.check.ObjectiveChecks;
import io.samd.verify.check.OracleChecks;
import io.samd.verify.check.OracleNoise;
import io.samd.verify.check.PointwiseClaim;
import io.samd.verify.claim.AlgorithmClaims;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.Verification;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Workers;
import io.samd.verify.experiment.Schedules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Checks of your own parts, for use in JUnit or jqwik:
 *
 * <pre>{@code
 * Checks.standard().algorithm(Scheme.D_SAMD, MyDSamd::new).assertHolds();
 * }</pre>
 *
 * <p>Each call repeats exactly under the same seed, and fails right code with a chance below 10⁻⁶.
 * Immutable.
 */
public final class Checks {
  private static final int MOST_ROWS_SHOWN = 12;
  private static final int PROBES = 2000;
  private static final int ORACLE_TRIALS = 400;
  private static final Effort STEPS = Effort.sampling(60, 1);
  private static final Effort MOMENTS = Effort.sampling(6, 2000);
  private static final Effort BOUNDS = Effort.sampling(25, 100);

  private final long seed;
  private final int effort;

  private Checks(long seed, int effort) {
    this.seed = seed;
    this.effort = effort;
  }

  /** Seed 1 and effort 1. */
  public static Checks standard() {
    return new Checks(1, 1);
  }

  /** Other cases, probes and trials. A check of a study uses the study's own seed. */
  public Checks withSeed(long otherSeed) {
    return new Checks(otherSeed, effort);
  }

  /** This many times the cases, probes and trials, from 1 to 1000. */
  public Checks withEffort(int factor) {
    return new Checks(seed, Effort.requireFactor(factor));
  }

  /** Its modulus α, its radius D, and that its prox mapping and its start are the minimisers. */
  public Evidence mirrorMap(MirrorMap mirror) {
    return evidence(ofMirror(mirror, mirror.modulus(), mirror.radius()));
  }

  /** The paper's further condition on a mirror map, which entropy and the p-norms do not meet. */
  public Evidence proxLipschitz(MirrorMap mirror) {
    return evidence(List.of(probe(Claims.PROX_LIPSCHITZ, MirrorChecks.proxLipschitz(mirror))));
  }

  /**
   * That the oracle is unbiased, that its variance is at most σ², and that a batch averages it down
   * as Lemma 1 says.
   *
   * @param subgradient g(x), which the samples should average to
   * @param sigma σ, for one sample and in the dual of the mirror map's norm
   */
  public Evidence oracle(
      Oracle oracle, UnaryOperator<double[]> subgradient, double sigma, MirrorMap mirror) {
    if (!(sigma >= 0 && Double.isFinite(sigma))) {
      throw new InputException("σ must be finite and 0 or more, not " + sigma);
    }
    double normConstant = mirror.norm().averagingConstant(mirror.dimension());
    return evidence(ofOracle(oracle, subgradient, sigma, normConstant, mirror));
  }

  /** Every constant that the problem states, its convexity, its oracle and its mirror map. */
  public Evidence problem(Problem problem) {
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
              MirrorChecks.distanceToOptimum(mirror, problem.minimizer(), stated.proxRadius())));
    }
    return evidence(findings);
  }

  /** That W is symmetric and doubly stochastic, and that λ₂ &lt; 1. */
  public Evidence mixingMatrix(double[][] w) {
    return evidence(ofWeights(w), w);
  }

  /** The same, and that W gives weight only along the graph's links. */
  public Evidence mixingMatrix(double[][] w, Topology graph) {
    if (graph.nodes() != w.length) {
      throw new InputException(
          "W has " + w.length + " rows, and the graph " + graph.nodes() + " nodes");
    }
    List<Finding> findings = new ArrayList<>(ofWeights(w));
    findings.add(Claims.GRAPH.finding(MixingChecks.of(w).follows(graph)));
    return evidence(findings, w);
  }

  /**
   * Your D-SAMD or AD-SAMD, over generated studies: its steps and its consensus against the paper's
   * algorithm, its gaps against the exact ones, and the bounds on its spread and gap. D-SAMD must
   * follow the schedule's averaging rule.
   */
  public Evidence algorithm(Scheme scheme, Algorithm implementation) {
    List<Claim> claims = ofAlgorithm(requireOurs(scheme));
    List<Finding> findings = new ArrayList<>();
    double falseAlarm = Verification.FALSE_ALARM / claims.size();
    for (Claim claim : claims) {
      StudySpace space = new StudySpace().schemes(List.of(scheme));
      Effort spent = BOUNDS;
      if (claim.about() == Claim.About.STEPS) {
        space
            .domains(StudySpace.DOMAINS)
            .mirrors(List.of("euclidean", "euclidean", "entropy"))
            .range(Symbol.UPDATES, 1, 16);
        spent = STEPS;
      } else if (claim.id().startsWith("algorithm/")) {
        whereNoiseDecides(space);
        spent = MOMENTS;
      } else {
        space.alwaysNoisy().range(Symbol.UPDATES, 1, 32);
      }
      findings.add(
          new CounterexampleSearch(
                  claim, space, implementation, spent.times(effort), seed, falseAlarm)
              .run());
    }
    return evidence(findings);
  }

  /** The same checks on one study, which names the algorithm and limits the trials. */
  public Evidence algorithm(Study study, Algorithm implementation) {
    LoadedStudy loaded = LoadedStudy.of(study);
    Schedule schedule = schedule(loaded);
    ClaimContext context =
        new ClaimContext(
            loaded,
            schedule,
            new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, implementation, false));
    return new Evidence(
        Verification.check(context, ofAlgorithm(schedule.scheme()), Verification.FALSE_ALARM),
        study.seed(),
        study.toYaml());
  }

  /** What {@code samd verify} checks: the assumptions, the bounds and the study's own claims. */
  public Evidence study(Study study) {
    LoadedStudy loaded = LoadedStudy.of(study);
    Schedule schedule = loaded.run(schedule(loaded)).schedule();
    return new Evidence(
        Verification.of(loaded, schedule, 1, Progress.SILENT), study.seed(), study.toYaml());
  }

  /**
   * What {@code samd check} checks.
   *
   * @throws AssertionError with each condition that the study does not meet, and its remedy
   */
  public static void assertOrderOptimal(Study study, Edition edition) {
    List<String> unmet = Guarantees.of(study).unmetConditions(edition);
    if (!unmet.isEmpty()) {
      throw new AssertionError(
          study.title()
              + " does not meet the "
              + edition.id()
              + " conditions:\n"
              + String.join("\n", unmet).indent(2));
    }
  }

  static Scheme requireOurs(Scheme scheme) {
    if (Claims.keptBy(scheme).isEmpty()) {
      throw new InputException("the checks need a theorem, and none covers " + scheme.id());
    }
    return scheme;
  }

  private static List<Claim> ofAlgorithm(Scheme scheme) {
    return Stream.concat(AlgorithmClaims.ALL.stream(), Claims.keptBy(scheme).stream()).toList();
  }

  /** Short linear runs whose gap is nearly all noise, where a wrong variance stands out. */
  private static void whereNoiseDecides(StudySpace space) {
    space
        .domains(List.of("unbounded"))
        .range(Symbol.NODES, 2, 5)
        .range(Symbol.UPDATES, 2, 5)
        .range(Symbol.BATCH, 1, 4)
        .range(Symbol.ROUNDS, 1, 3)
        .range(Symbol.SMOOTHNESS, 1, 1)
        .range(Symbol.STEP, 0.2, 0.5)
        .range(Symbol.LIPSCHITZ, 0, 0)
        .range(Symbol.NOISE, 1, 10)
        .range(Symbol.RADIUS, 0.01, 0.05);
  }

  private static Schedule schedule(LoadedStudy loaded) {
    return Schedules.of(loaded, new Simulator(TrialRunner.threads(1))).schedule();
  }

  private List<Finding> ofMirror(MirrorMap mirror, double modulus, double radius) {
    List<Finding> findings = new ArrayList<>();
    findings.add(probe(Claims.STRONG_CONVEXITY, MirrorChecks.strongConvexity(mirror, modulus)));
    findings.add(probe(Claims.PROX_MAPPING, MirrorChecks.proxMapping(mirror)));
    if (mirror.domain().bounded()) {
      findings.add(probe(Claims.RADIUS, MirrorChecks.radius(mirror, radius)));
    }
    return findings;
  }

  private List<Finding> ofOracle(
      Oracle oracle,
      UnaryOperator<double[]> subgradient,
      double sigma,
      double normConstant,
      MirrorMap mirror) {
    OracleChecks checks =
        new OracleChecks(
            new OracleNoise(mirror, oracle, subgradient, Seeds.setUp(seed)),
            sigma,
            normConstant,
            false,
            seed,
            Workers.CALLER);
    Budget budget =
        Budget.upTo((long) ORACLE_TRIALS * effort, Verification.FALSE_ALARM).splitOver(3);
    return List.of(
        Claims.UNBIASED.finding(checks.unbiased(budget)),
        Claims.VARIANCE.finding(checks.variance(budget)),
        Claims.LEMMA_1.finding(checks.lemma1(16, budget)));
  }

  private List<Finding> ofWeights(double[][] w) {
    MixingChecks entries = MixingChecks.of(w);
    return List.of(
        Claims.SYMMETRIC.finding(entries.symmetric()),
        Claims.STOCHASTIC.finding(entries.doublyStochastic()),
        Claims.SPECTRAL_GAP.finding(MixingChecks.spectralGap(w, Seeds.setUp(seed))));
  }

  private Finding probe(Claim claim, PointwiseClaim check) {
    return claim.finding(check.search(PROBES * effort, Seeds.setUp(seed)));
  }

  private Evidence evidence(List<Finding> findings) {
    return new Evidence(findings, seed, "");
  }

  private Evidence evidence(List<Finding> findings, double[][] w) {
    return new Evidence(
        findings, seed, w.length > MOST_ROWS_SHOWN ? "" : "W = " + Arrays.deepToString(w) + "\n");
  }
}
