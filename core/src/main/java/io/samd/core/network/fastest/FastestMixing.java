package io.samd.core.network.fastest;

import io.samd.core.Internal;
import io.samd.core.geometry.Vectors;
import java.util.Arrays;

/**
 * The non-negative symmetric weights with the smallest λ₂ (the problem of Boyd, Diaconis and Xiao),
 * by a primal-dual interior-point method with Mehrotra's corrector. Every iterate is a valid W, and
 * the dual iterate bounds what any other could reach. An iteration costs about 30m³ + E³/6 for E
 * edges.
 */
@Internal
public final class FastestMixing {
  private static final int MAX_ITERATIONS = 80;

  private final MixingProgram program;
  private final double[] y;
  private final int[] group;
  private Cone x;
  private double ceiling = 1;

  /**
   * Starts from weights on the edges that leave every diagonal entry positive and have the given
   * gap.
   */
  public FastestMixing(int nodes, int[][] edges, double[] weights, double gap) {
    program = new MixingProgram(nodes, edges);
    y = Arrays.copyOf(weights, edges.length + 1);
    y[edges.length] = gap / 2;
    Cone centre = program.slack(y, 1).inverse();
    x = centre.times(-1 / program.adjoint(centre)[edges.length]);
    group = Arrays.copyOf(TwinNodes.edgeGroups(nodes, edges), y.length);
    int groups = 1 + Arrays.stream(group).max().orElseThrow();
    group[edges.length] = groups;
    double tolerance =
        groups <= 300 && nodes <= 50 ? 1e-7 : groups <= 1000 && nodes <= 200 ? 1e-4 : 4e-3;
    double[][] newton = new double[groups + 1][groups + 1];
    for (int iteration = 0;
        iteration < MAX_ITERATIONS && y[edges.length] < (1 - tolerance) * ceiling && step(newton);
        iteration++) {
      ceiling = Math.min(ceiling, program.gapCeiling(x));
    }
  }

  /** The weight of each edge. */
  public double[] weights() {
    return Arrays.copyOf(y, y.length - 1);
  }

  /** No non-negative symmetric weights on this graph have a larger spectral gap. */
  public double gapCeiling() {
    return ceiling;
  }

  /** False once rounding leaves no further step. */
  private boolean step(double[][] newton) {
    Cone s = program.slack(y, 1);
    Cone inverse = s.inverse();
    program.newtonMatrix(x, inverse, group, newton);
    for (int k = 0; k < newton.length; k++) {
      newton[k][k] *= 1 + 1e-13;
    }
    if (!DenseKernels.cholesky(newton)) {
      return false;
    }
    double mu = x.inner(s) / s.order();

    Cone predictedS = program.slack(direction(newton, x.times(0)), 0);
    Cone predictedX = x.plus(1, x.sandwich(predictedS, inverse)).times(-1);
    double reached =
        x.plus(x.step(predictedX), predictedX).inner(s.plus(s.step(predictedS), predictedS))
            / s.order();
    double centring = Math.max(0.02, Math.min(1, Math.pow(reached / mu, 2)));

    Cone target = inverse.times(centring * mu).plus(-1, predictedX.sandwich(predictedS, inverse));
    double[] dy = direction(newton, target);
    Cone ds = program.slack(dy, 0);
    Cone dx = target.plus(-1, x).plus(-1, x.sandwich(ds, inverse));
    double[] next = y.clone();
    Vectors.addScaled(next, s.step(ds), dy);
    Cone nextX = x.plus(x.step(dx), dx);
    if (!program.slack(next, 1).isInterior() || !nextX.isInterior()) {
      return false;
    }
    System.arraycopy(next, 0, y, 0, y.length);
    x = nextX;
    return true;
  }

  private double[] direction(double[][] factored, Cone target) {
    double[] each = program.adjoint(target);
    double[] right = new double[factored.length];
    for (int k = 0; k < each.length; k++) {
      right[group[k]] += each[k];
    }
    right[right.length - 1] += 1;
    double[] solved = DenseKernels.solve(factored, right);
    return Arrays.stream(group).mapToDouble(k -> solved[k]).toArray();
  }
}
