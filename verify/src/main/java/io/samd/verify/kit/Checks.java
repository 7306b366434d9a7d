package io.samd.verify.kit;

import io.samd.bounds.Guarantees;
import io.samd.bounds.theory.Edition;
import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.Topology;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.TrialRunner;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.Finding;
import io.samd.verify.audit.Effort;
import io.samd.verify.check.MirrorChecks;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.Verification;
import io.samd.verify.conform.CaseSpace;
import io.samd.verify.conform.RunComparison;
import io.samd.verify.experiment.Schedules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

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

  private final long seed;
  private final int effort;
  private final double tolerance;
  private final List<String> mirrors;

  private Checks(long seed, int effort, double tolerance, List<String> mirrors) {
    this.seed = seed;
    this.effort = effort;
    this.tolerance = tolerance;
    this.mirrors = mirrors;
  }

  /** Seed 1, effort 1, double precision and every mirror map. */
  public static Checks standard() {
    return new Checks(1, 1, 0, CaseSpace.MIRRORS);
  }

  /** Other cases, probes and trials. A check of a study uses the study's own seed. */
  public Checks withSeed(long otherSeed) {
    return new Checks(otherSeed, effort, tolerance, mirrors);
  }

  /** This many times the cases, probes and trials, from 1 to 1000. */
  public Checks withEffort(int factor) {
    return new Checks(seed, Effort.requireFactor(factor), tolerance, mirrors);
  }

  /**
   * Allows for this much rounding in your code, as a share of the values involved. 1e-4 suits
   * {@code float}. An algorithm is then compared with the reference, and no longer with the bounds.
   *
   * @param share from 1e-14 to 0.05
   */
  public Checks withTolerance(double share) {
    return new Checks(seed, effort, RunComparison.requireTolerance(share), mirrors);
  }

  /**
   * Tries an algorithm only in these mirror maps, for one that has its own prox mappings.
   *
   * @param names one or more of "euclidean", "entropy" and "p-norm"
   */
  public Checks withMirrorMaps(String... names) {
    if (names.length == 0 || !CaseSpace.MIRRORS.containsAll(List.of(names))) {
      throw new InputException(
          "name one or more of " + CaseSpace.MIRRORS + ", not " + List.of(names));
    }
    return new Checks(seed, effort, tolerance, List.of(names));
  }

  /** Its modulus α, its radius D, and that its prox mapping and its start are the minimisers. */
  public Evidence mirrorMap(MirrorMap mirror) {
    return evidence(parts().ofMirror(mirror, mirror.modulus(), mirror.radius()));
  }

  /** The paper's further condition on a mirror map, which entropy and the p-norms do not meet. */
  public Evidence proxLipschitz(MirrorMap mirror) {
    return evidence(
        List.of(parts().probe(Claims.PROX_LIPSCHITZ, MirrorChecks.proxLipschitz(mirror))));
  }

  /**
   * That the oracle is unbiased, that its variance is at most σ², that a batch averages it down,
   * and that each call draws new samples and overwrites its array. Only the variance and Lemma 1
   * lean on σ, so a cautious σ hides no other fault.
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
    return evidence(parts().ofOracle(oracle, subgradient, sigma, normConstant, mirror));
  }

  /** Every constant that the problem states, its convexity, its oracle and its mirror map. */
  public Evidence problem(Problem problem) {
    return evidence(parts().ofProblem(problem));
  }

  /** That W is symmetric and doubly stochastic, and that λ₂ &lt; 1. */
  public Evidence mixingMatrix(double[][] w) {
    return evidence(parts().ofWeights(w), w);
  }

  /** The same, and that W gives weight only along the graph's links. */
  public Evidence mixingMatrix(double[][] w, Topology graph) {
    if (graph.nodes() != w.length) {
      throw new InputException(
          "W has " + w.length + " rows, and the graph " + graph.nodes() + " nodes");
    }
    List<Finding> findings = new ArrayList<>(parts().ofWeights(w));
    findings.add(parts().ofLinks(w, graph));
    return evidence(findings, w);
  }

  /**
   * Your implementation of a built-in scheme, over generated studies: whole runs against the
   * reference on the same gradients, and how it draws its samples. For D-SAMD and AD-SAMD, also the
   * bounds and the exact gaps. It must follow the schedule's averaging rule.
   */
  public Evidence algorithm(Scheme scheme, Algorithm implementation) {
    return evidence(
        new ImplementationChecks(implementation, seed, effort, tolerance)
            .onGeneratedCases(CaseSpace.plain(scheme, mirrors)));
  }

  /** The same checks on one study, which names the algorithm and limits the trials. */
  public Evidence algorithm(Study study, Algorithm implementation) {
    LoadedStudy loaded = LoadedStudy.of(study);
    return new Evidence(
        new ImplementationChecks(implementation, seed, effort, tolerance)
            .on(loaded, schedule(loaded)),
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

  private static Schedule schedule(LoadedStudy loaded) {
    return Schedules.of(loaded, new Simulator(TrialRunner.threads(1))).schedule();
  }

  private PartChecks parts() {
    return new PartChecks(seed, effort, tolerance);
  }

  private Evidence evidence(List<Finding> findings) {
    return new Evidence(findings, seed, "");
  }

  private Evidence evidence(List<Finding> findings, double[][] w) {
    return new Evidence(
        findings, seed, w.length > MOST_ROWS_SHOWN ? "" : "W = " + Arrays.deepToString(w) + "\n");
  }
}
