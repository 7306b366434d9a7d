package io.samd.core.problem;

import io.samd.core.geometry.Vectors;
import java.util.Arrays;

/** Nodes whose gradients differ from the problem's by a constant vector each. These sum to 0. */
final class ShiftedNodes implements NodeData {
  private final Problem mean;
  private final double[][] shifts;

  ShiftedNodes(Problem mean, double[][] shifts) {
    this.mean = mean;
    this.shifts = shifts;
  }

  @Override
  public Oracle oracle(int node) {
    return (x, batch, random, into) -> {
      mean.sample(x, batch, random, into);
      Vectors.addScaled(into, 1, shifts[node]);
    };
  }

  @Override
  public double[] subgradient(int node, double[] x) {
    double[] slope = mean.subgradient(x);
    Vectors.addScaled(slope, 1, shifts[node]);
    return slope;
  }

  @Override
  public double heterogeneity() {
    return Math.sqrt(
        Arrays.stream(shifts).mapToDouble(shift -> Vectors.dot(shift, shift)).sum()
            / shifts.length);
  }

  @Override
  public boolean identical() {
    return false;
  }
}
