package io.samd.core.data;

import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Extent;
import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** A data problem's constants. Each holds on the whole domain, for every node. */
record DataConstants(
    Constants constants, double heterogeneity, double strongConvexity, double gapCeiling)
    implements Serializable {
  /** The most multiplications to spend on comparing the nodes' Hessians entry by entry. */
  private static final double MOST_WORK = 1e9;

  static DataConstants of(
      Objective whole, List<Objective> parts, MirrorMap mirror, Optimum optimum) {
    double[] minimizer = optimum.point();
    List<RowConstants> nodes =
        parts.stream().map(part -> new RowConstants(part, mirror, minimizer)).toList();
    Fit fit = whole.fit;
    double hinge =
        fit.loss() == Loss.HINGE
            ? over(nodes, RowConstants::longestClassifierGradient).getMax()
            : 0;
    Constants constants =
        Extent.constants(
            mirror,
            minimizer,
            over(nodes, RowConstants::smoothness).getMax() + fit.l2(),
            hinge + Extent.l1Lipschitz(mirror, fit.l1()),
            Math.min(
                over(nodes, RowConstants::euclideanNoise).getMax(),
                over(nodes, RowConstants::dualNoise).getMax()));
    double ceiling =
        mirror.domain().bounded()
            ? (over(nodes, RowConstants::largestLoss).getAverage() + largestPenalty(fit, mirror))
                    * (1 + 1e-12)
                - optimum.value()
                + optimum.error()
            : Double.POSITIVE_INFINITY;
    return new DataConstants(
        constants,
        nodes.size() == 1 ? 0 : heterogeneity(whole, nodes, mirror) * (1 + 1e-10),
        over(nodes, RowConstants::leastCurvature).getMin() + fit.l2(),
        ceiling);
  }

  private static double largestPenalty(Fit fit, MirrorMap mirror) {
    double radius = RowConstants.radius(mirror);
    return fit.l1() * Math.sqrt(mirror.dimension()) * radius + fit.l2() / 2 * radius * radius;
  }

  /**
   * ζ is at most its value at 0, plus how far the gradients can move from there. Each step uses
   * that vectors are no farther from their mean than from 0, in root mean square. For the hinge ζ
   * covers the subgradients, since they are what differs.
   */
  private static double heterogeneity(Objective whole, List<RowConstants> nodes, MirrorMap mirror) {
    double radius = RowConstants.radius(mirror);
    double[] origin = new double[mirror.dimension()];
    double[] mean = whole.lossGradient(origin);
    double atOrigin =
        rootMeanSquare(
            nodes, node -> Norm.EUCLIDEAN.distance(node.objective.lossGradient(origin), mean));
    if (whole.loss == Loss.SQUARES) {
      double spread = hessianSpread(whole, nodes);
      return atOrigin + (spread == 0 ? 0 : radius * spread);
    }
    double anywhere = rootMeanSquare(nodes, RowConstants::longestEuclideanGradient);
    if (whole.loss == Loss.HINGE) {
      return anywhere;
    }
    // A logistic slope moves from its value at 0 by at most 1/2, and by at most |a·x|/4.
    double moved =
        rootMeanSquare(
            nodes,
            node ->
                node.largestEigenvalue() == 0
                    ? 0
                    : Math.min(
                        node.longestEuclideanGradient() / 2,
                        node.largestEigenvalue() * radius / 4));
    return Math.min(anywhere, atOrigin + moved);
  }

  /** The most that the root mean square of ‖(Hⱼ − H)v‖ can be for ‖v‖ ≤ 1. */
  private static double hessianSpread(Objective whole, List<RowConstants> nodes) {
    int n = whole.rows.columns();
    if (n > 200 || nodes.size() * Math.pow(n, 3) > MOST_WORK) {
      return rootMeanSquare(nodes, RowConstants::largestEigenvalue);
    }
    RealMatrix mean = MatrixUtils.createRealMatrix(whole.rows.gram(whole.weights));
    RealMatrix squares = MatrixUtils.createRealMatrix(n, n);
    for (RowConstants node : nodes) {
      RealMatrix apart =
          MatrixUtils.createRealMatrix(node.objective.rows.gram(node.objective.weights))
              .subtract(mean);
      squares = squares.add(apart.multiply(apart));
    }
    return Math.sqrt(Norm.MAX.of(Gram.eigenvalues(squares.getData())) / nodes.size());
  }

  private static DoubleSummaryStatistics over(
      List<RowConstants> nodes, ToDoubleFunction<RowConstants> value) {
    return nodes.stream().mapToDouble(value).summaryStatistics();
  }

  private static double rootMeanSquare(
      List<RowConstants> nodes, ToDoubleFunction<RowConstants> value) {
    return Math.sqrt(over(nodes, node -> Math.pow(value.applyAsDouble(node), 2)).getAverage());
  }
}
