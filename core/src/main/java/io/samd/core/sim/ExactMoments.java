package io.samd.core.sim;

import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.problem.Quadratic;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Each node's expected gap on a quadratic, with no sampling.
 *
 * <p>While no constraint is active every scheme is linear, and in the eigenbases of W and of the
 * Hessian it splits into 2×2 recursions. This costs S·m·n after W's eigenvectors, less than one
 * trial.
 */
public final class ExactMoments {
  private static final int MOST_NODES = 2000;

  /** On a bounded domain, the largest chance that a trial ever touches the boundary. */
  private static final double TOUCH_CHANCE = 1e-9;

  private final Run run;
  private final Quadratic problem;
  private final double[] optimum;
  private final boolean symmetricNodes;
  private final ModeMoments[][] modes;
  private final Map<Long, Double> curve = new LinkedHashMap<>();

  private ExactMoments(Run run, Quadratic problem) {
    this.run = run;
    this.problem = problem;
    this.optimum = problem.optimum();
    Scheme scheme = run.schedule().scheme();
    symmetricNodes = !scheme.networked() || run.mixing().isUniform();
    // Where all modes but the mean behave alike, one of them stands for the rest.
    double[] eigenvalues =
        !symmetricNodes
            ? run.mixing().eigensystem().values()
            : run.learners() == 1 ? new double[] {1} : new double[] {1, scheme.networked() ? 0 : 1};
    double[] curvatures = problem.curvatures();
    double noiseVariance =
        problem.noise() * problem.noise() / optimum.length / (double) run.samplesPerGradient();
    modes = new ModeMoments[eigenvalues.length][optimum.length];
    for (int j = 0; j < modes.length; j++) {
      double gain = j == 0 ? 1 : Math.pow(eigenvalues[j], (double) run.schedule().rounds());
      for (int k = 0; k < optimum.length; k++) {
        modes[j][k] = new ModeMoments(j == 0 ? -optimum[k] : 0, curvatures[k], noiseVariance, gain);
      }
    }
  }

  /**
   * Empty unless the scheme has an exact model, as your own implementation never does, and the run
   * is linear: a Euclidean quadratic with no l1 term, on all of ℝⁿ or in a ball or box that a trial
   * touches with a chance below 10⁻⁹. Also empty on overflow, and past 2000 nodes unless the graph
   * is complete.
   */
  public static Optional<ExactMoments> of(Run run) {
    LinearUpdate.Model model = run.model();
    if (model == null
        || !(run.problems().representative() instanceof Quadratic problem)
        || run.problems().redrawn()
        || model.at(1, 1).memory() != null
        || run.linkFailure() > 0
        || !problem.nodeData().identical()
        || run.schedule().varying() != null
        || run.schedule().consensus() != io.samd.core.algorithm.Protocol.PLAIN
        || problem.l1() > 0
        || !MirrorMaps.isEuclidean(problem.mirror())
        || problem.mirror().domain() instanceof Domain.Simplex
        || (run.learners() > MOST_NODES
            && run.schedule().scheme().networked()
            && !run.mixing().isUniform())) {
      return Optional.empty();
    }
    ExactMoments moments = new ExactMoments(run, problem);
    return moments.staysLinear(model) && Double.isFinite(moments.meanGap())
        ? Optional.of(moments)
        : Optional.empty();
  }

  /** Runs the recursions to the end, unless the boundary comes within reach. */
  private boolean staysLinear(LinearUpdate.Model model) {
    double looks = (double) run.learners() * (double) run.updates() * optimum.length;
    double deviations = Math.sqrt(2 * Math.log(2 * looks / TOUCH_CHANCE));
    long s = 0;
    for (long checkpoint : Task.checkpoints(run.updates())) {
      while (s < checkpoint) {
        s++;
        for (ModeMoments[] mode : modes) {
          for (ModeMoments coordinate : mode) {
            coordinate.step(model, run.schedule(), s);
          }
        }
        if (problem.mirror().domain().bounded() && !inside(model, deviations)) {
          return false;
        }
      }
      curve.put(checkpoint, meanGap());
    }
    return true;
  }

  /**
   * Whether every node's iterate is in the domain, even this many deviations out in each
   * coordinate.
   */
  private boolean inside(LinearUpdate.Model model, double deviations) {
    // A scheme that mixes its iterates projects first, when a node's own noise is still undamped.
    double unmixed =
        model.at(1, 0).iterate().x() != 1
            ? run.schedule().step()
                * problem.noise()
                / Math.sqrt((double) optimum.length * (double) run.samplesPerGradient())
            : 0;
    double[] corner = new double[optimum.length];
    for (int k = 0; k < corner.length; k++) {
      double disagreement = 0;
      for (int j = 1; j < modes.length; j++) {
        disagreement = Math.max(disagreement, modes[j][k].iterateVariance);
      }
      double deviation =
          Math.sqrt(modes[0][k].iterateVariance / run.learners() + disagreement) + unmixed;
      corner[k] = Math.abs(optimum[k] + modes[0][k].iterateMean) + deviations * deviation;
    }
    double[] projected = corner.clone();
    problem.mirror().domain().project(projected);
    return Arrays.equals(corner, projected);
  }

  /** E[gap] at the end, as a mean over the nodes. */
  public double meanGap() {
    double disagreement =
        Arrays.stream(modes, 1, modes.length)
            .mapToDouble(ExactMoments::noiseGap)
            .average()
            .orElse(0);
    int m = run.learners();
    return commonGap() + (noiseGap(modes[0]) + (m - 1) * disagreement) / m;
  }

  /** E[gap] at the end, node by node. */
  public double[] nodeGaps() {
    double[] gaps = new double[run.learners()];
    Arrays.fill(gaps, symmetricNodes ? meanGap() : commonGap());
    for (int j = 0; j < modes.length && !symmetricNodes; j++) {
      double[] vector = run.mixing().eigensystem().vectors()[j];
      double noiseGap = noiseGap(modes[j]);
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] += vector[i] * vector[i] * noiseGap;
      }
    }
    return gaps;
  }

  /** The largest of {@link #nodeGaps}. */
  public double worstNodeGap() {
    return Arrays.stream(nodeGaps()).max().orElseThrow();
  }

  /** {@link #meanGap} by round, at the rounds of a simulated curve. */
  public Map<Long, Double> curve() {
    return Collections.unmodifiableMap(curve);
  }

  /** The gap of the mean output. The domain may keep ψ* above the quadratic's own minimum of 0. */
  private double commonGap() {
    return Arrays.stream(modes[0]).mapToDouble(ModeMoments::biasGap).sum()
        + problem.value(optimum)
        - problem.minimum();
  }

  private static double noiseGap(ModeMoments[] mode) {
    return Arrays.stream(mode).mapToDouble(ModeMoments::noiseGap).sum();
  }
}
