package io.samd.core.sim;

import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.spectrum.Spectrum;
import io.samd.core.problem.Quadratic;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The eigenvectors of W, in groups that a run's consensus multiplies by the same gain. Group 0 is
 * the nodes' mean alone, and the others are ways to disagree.
 */
final class NetworkModes {
  /** A repeated eigenvalue comes out of the decomposition with errors of this size. */
  private static final double SAME_EIGENVALUE = 1e-14;

  private static final double NO_GAIN = 1e-18;

  private final int nodes;
  private final double[] gains;
  private final int[] counts;

  /** No rows where every node is like every other, so that no eigenvector is needed. */
  private final double[][] vectors;

  private final int[] groupOf;

  /** The nodes' gradients less their mean: along each eigenvector, or by node if there are none. */
  private final double[][] shifts;

  private final double[][] squaredShifts;

  NetworkModes(Run run, Quadratic problem) {
    nodes = run.learners();
    double[][] byNode = nodes == 1 ? new double[0][] : problem.shifts();
    if (decomposes(run)) {
      vectors = run.mixing().eigensystem().vectors();
      groupOf = new int[nodes];
      gains = group(run, groupOf);
      counts = new int[gains.length];
      Arrays.stream(groupOf).forEach(group -> counts[group]++);
      shifts = byNode.length == 0 ? byNode : alongVectors(byNode);
    } else {
      vectors = new double[0][];
      groupOf = new int[0];
      gains =
          nodes == 1
              ? new double[] {1}
              : new double[] {1, run.schedule().scheme().networked() ? 0 : 1};
      counts = new int[] {1, nodes - 1};
      shifts = byNode;
    }
    squaredShifts = new double[gains.length][problem.dimension()];
    for (int j = 0; j < shifts.length; j++) {
      double[] sums = squaredShifts[vectors.length == 0 ? 1 : groupOf[j]];
      for (int k = 0; k < sums.length; k++) {
        sums[k] += shifts[j][k] * shifts[j][k];
      }
    }
  }

  static boolean decomposes(Run run) {
    return run.schedule().scheme().networked() && !run.mixing().isUniform();
  }

  /** How many groups the run has. */
  static int groups(Run run) {
    return decomposes(run)
        ? group(run, new int[run.learners()]).length
        : Math.min(2, run.learners());
  }

  /** The groups' gains, after writing each eigenvector's group into {@code groupOf}. */
  private static double[] group(Run run, int[] groupOf) {
    double[] values = run.mixing().eigensystem().values();
    Schedule schedule = run.schedule();
    Spectrum spectrum = run.mixing().spectrum();
    double lo = spectrum.lowest();
    double hi = spectrum.highest();
    double[] gains = new double[values.length];
    gains[0] = 1;
    int last = 0;
    for (int j = 1; j < values.length; j++) {
      if (j == 1 || Math.abs(values[j] - values[j - 1]) > SAME_EIGENVALUE) {
        double gain = schedule.consensus().gain(values[j], schedule.rounds(), lo, hi);
        if (j == 1 || Math.abs(gain - gains[last]) > NO_GAIN) {
          gains[++last] = gain;
        }
      }
      groupOf[j] = last;
    }
    return Arrays.copyOf(gains, last + 1);
  }

  private double[][] alongVectors(double[][] byNode) {
    double[][] along = new double[nodes][byNode[0].length];
    for (int j = 1; j < nodes; j++) {
      for (int i = 0; i < nodes; i++) {
        Vectors.addScaled(along[j], vectors[j][i], byNode[i]);
      }
    }
    return along;
  }

  double[] gains() {
    return gains;
  }

  /** How many eigenvectors the group holds. */
  int count(int group) {
    return counts[group];
  }

  /** The sum over the group's eigenvectors of their squared shifts in coordinate k. */
  double squaredShift(int group, int k) {
    return squaredShifts[group][k];
  }

  /** Each node's variance, where each eigenvector has its group's. */
  double[] nodeVariances(double[] byGroup) {
    double[] variances = new double[nodes];
    if (vectors.length == 0) {
      Arrays.fill(variances, (byGroup[0] + (nodes - 1) * byGroup[byGroup.length - 1]) / nodes);
    }
    for (int j = 0; j < vectors.length; j++) {
      for (int i = 0; i < nodes; i++) {
        variances[i] += vectors[j][i] * vectors[j][i] * byGroup[groupOf[j]];
      }
    }
    return variances;
  }

  /** How far the shifts move each node in coordinate k, given each group's response to them. */
  double[] nodeOffsets(int k, IntToDoubleFunction response) {
    double[] offsets = new double[nodes];
    for (int j = 0; j < shifts.length; j++) {
      if (shifts[j][k] == 0) {
        continue;
      }
      if (vectors.length == 0) {
        offsets[j] = shifts[j][k] * response.applyAsDouble(1);
      } else {
        Vectors.addScaled(offsets, shifts[j][k] * response.applyAsDouble(groupOf[j]), vectors[j]);
      }
    }
    return offsets;
  }
}
