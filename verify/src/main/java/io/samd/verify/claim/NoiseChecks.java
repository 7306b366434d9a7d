package io.samd.verify.claim;

import io.samd.core.Numbers;
import io.samd.core.data.DataProblem;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.NodeData;
import io.samd.core.problem.Problem;
import io.samd.core.problem.Quadratic;
import io.samd.verify.check.Probe;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/**
 * How the nodes' samples scatter about the gradient. For a data file that is a finite sum over its
 * rows, so nothing is sampled.
 */
final class NoiseChecks {
  private static final int POINTS = 8;
  private static final double ROUNDING = 1e-9;

  /** Lemma 1 is the same at any k, and a data set's batch costs k rows. */
  private static final long LONGEST_MEAN = 64;

  private final ClaimContext context;
  private final Problem problem;
  private final Norm dual;
  private final double variance;

  NoiseChecks(ClaimContext context) {
    this.context = context;
    problem = context.problem();
    dual = problem.mirror().norm().dual();
    variance = Math.pow(context.constants().noise(), 2);
  }

  Outcome unbiased(Budget budget) {
    if (!(problem instanceof DataProblem data)) {
      return context.oracle().unbiased(budget);
    }
    return overRows(
        "The bound is the allowance for rounding. The bias",
        (node, x) -> {
          double size =
              dual.of(data.nodeData().subgradient(node, x)) + Math.sqrt(variance(data, node, x));
          return Sides.exact(data.bias(node, x), ROUNDING * size);
        });
  }

  Outcome variance(Budget budget) {
    if (problem instanceof DataProblem data) {
      return overRows(
          "The variance",
          (node, x) -> Sides.exact(variance(data, node, x) * (1 - ROUNDING), variance));
    }
    // Trials could not tell a σ that is slightly too small. A right one still has its sampler
    // tried.
    if (problem instanceof Quadratic quadratic && context.loaded().euclidean()) {
      Sides sides = Sides.exact(Math.pow(quadratic.noise(), 2) * (1 - ROUNDING), variance);
      if (sides.ratio() > 1) {
        return Outcome.exact(sides, "The problem's own variance is");
      }
    }
    return context.oracle().variance(budget);
  }

  Outcome lemma1(Budget budget) {
    long k = Math.max(2, Math.min(LONGEST_MEAN, context.runFacts().schedule().batch()));
    if (problem instanceof DataProblem data && context.loaded().euclidean()) {
      double bound = context.constants().normConstant() * variance / (double) k;
      return overRows(
          "The variance of a mean of k = " + k + " samples",
          (node, x) -> Sides.exact(variance(data, node, x) * (1 - ROUNDING) / (double) k, bound));
    }
    return context.tails().meet((double) k, budget, enough -> context.oracle().lemma1(k, enough));
  }

  Outcome heterogeneity() {
    double zeta = context.loaded().heterogeneity();
    if (!Double.isFinite(zeta)) {
      return Outcome.notApplicable("no ζ bounds how the nodes differ on this unbounded domain");
    }

    NodeData nodes = problem.nodeData();
    int count = context.mixing().size();
    Sides worst = Sides.exact(0, zeta * zeta);
    for (double[] x : points()) {
      double[] mean = problem.subgradient(x);
      double sum = 0;
      for (int node = 0; node < count; node++) {
        double apart = dual.distance(nodes.subgradient(node, x), mean) * (1 - ROUNDING);
        sum += Math.pow(Math.max(0, apart - ROUNDING * dual.of(mean)), 2);
      }
      Sides sides = Sides.exact(sum / count, zeta * zeta);
      worst = sides.ratio() > worst.ratio() ? sides : worst;
    }
    return Outcome.exact(worst, "The largest at " + POINTS + " points of the domain was");
  }

  private static double variance(DataProblem data, int node, double[] x) {
    return Arrays.stream(data.rowDeviations(node, x)).average().orElse(0);
  }

  private Outcome overRows(String subject, BiFunction<Integer, double[], Sides> sidesAt) {
    int nodes = problem.nodeData().identical() ? 1 : context.mixing().size();
    List<double[]> points = points();
    Sides worst = sidesAt.apply(0, points.get(0));
    int worstNode = 0;
    for (double[] x : points) {
      for (int node = 0; node < nodes; node++) {
        Sides sides = sidesAt.apply(node, x);
        if (sides.ratio() > worst.ratio()) {
          worst = sides;
          worstNode = node;
        }
      }
    }
    return Outcome.computed(
            worst, subject + (nodes == 1 ? "" : context.atNode(worstNode)) + " reached")
        .adding(
            "It was summed exactly over every row, at "
                + Numbers.count(POINTS)
                + " points of the domain.");
  }

  private List<double[]> points() {
    RandomGenerator random = context.random();
    List<double[]> points = new ArrayList<>(List.of(problem.mirror().start(), problem.minimizer()));
    while (points.size() < POINTS) {
      points.add(
          Probe.point(problem.mirror(), Genes.random(Probe.genes(problem.mirror()), random)));
    }
    return points;
  }
}
