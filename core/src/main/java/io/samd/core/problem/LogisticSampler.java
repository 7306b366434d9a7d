package io.samd.core.problem;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/**
 * Every node's mini-batch gradient of {@link GaussianLogistic}, for one thread.
 *
 * <p>A gradient takes b + n Gaussian draws, not bn, and is exact in distribution: a residual
 * depends only on the label and the noise along the weights, so the noise across them sums to one
 * Gaussian vector.
 *
 * <p>Samples are taken side by side in lanes, so that the JIT vectorises their arithmetic. Lane k
 * works for node k mod m; a node has several when there are few nodes.
 */
final class LogisticSampler implements BiConsumer<double[][], double[][]> {
  private static final int ENOUGH_LANES = 128;

  private final double[] mean0;
  private final double[] mean1;
  private final double deviation;
  private final int features;
  private final int nodes;
  private final int lanesPerNode;
  private final long batch;
  private final RandomGenerator random;

  // A sample's margin is base + label·shift + deviation·length·z.
  private final double[] base;
  private final double[] shift;
  private final double[] length;

  // The sample that each lane holds.
  private final double[] label;
  private final double[] z;
  private final double[] residual;

  // Each lane's sums of c, label·c, z·c and c², over its residuals c.
  private final double[] sum;
  private final double[] sum1;
  private final double[] along;
  private final double[] squares;

  LogisticSampler(
      double[] mean0,
      double[] mean1,
      double variance,
      int nodes,
      long batch,
      RandomGenerator random) {
    this.mean0 = mean0;
    this.mean1 = mean1;
    this.deviation = Math.sqrt(variance);
    this.features = mean0.length;
    this.nodes = nodes;
    this.lanesPerNode = (int) Math.max(1, Math.min(batch, ENOUGH_LANES / nodes));
    this.batch = batch;
    this.random = random;
    int lanes = nodes * lanesPerNode;
    base = new double[lanes];
    shift = new double[lanes];
    length = new double[lanes];
    label = new double[lanes];
    z = new double[lanes];
    residual = new double[lanes];
    sum = new double[lanes];
    sum1 = new double[lanes];
    along = new double[lanes];
    squares = new double[lanes];
  }

  @Override
  public void accept(double[][] at, double[][] into) {
    for (int i = 0; i < nodes; i++) {
      aim(i, at[i]);
    }
    Arrays.fill(sum, 0);
    Arrays.fill(sum1, 0);
    Arrays.fill(along, 0);
    Arrays.fill(squares, 0);
    for (long left = batch; left > 0; left -= lanesPerNode) {
      int lanes = nodes * (int) Math.min(left, lanesPerNode);
      draw(lanes);
      addResiduals(lanes);
    }
    for (int k = sum.length - 1; k >= nodes; k--) {
      sum[k - nodes] += sum[k];
      sum1[k - nodes] += sum1[k];
      along[k - nodes] += along[k];
      squares[k - nodes] += squares[k];
    }
    for (int i = 0; i < nodes; i++) {
      gradient(i, at[i], into[i]);
    }
  }

  private void aim(int node, double[] x) {
    double squaredLength = 0;
    double margin0 = 0;
    double margin1 = 0;
    for (int k = 0; k < features; k++) {
      squaredLength += x[k] * x[k];
      margin0 += x[k] * mean0[k];
      margin1 += x[k] * mean1[k];
    }
    double root = Math.sqrt(squaredLength);
    for (int k = node; k < base.length; k += nodes) {
      base[k] = margin0 + x[features];
      shift[k] = margin1 - margin0;
      length[k] = root;
    }
  }

  private void draw(int lanes) {
    for (int first = 0; first < lanes; first += Long.SIZE) {
      long bits = random.nextLong();
      for (int k = first; k < Math.min(lanes, first + Long.SIZE); k++, bits >>>= 1) {
        label[k] = (int) bits & 1;
      }
    }
    drawNormals(z, lanes);
  }

  private void drawNormals(double[] into, int count) {
    for (int k = 0; k < count; k++) {
      into[k] = random.nextGaussian();
    }
  }

  /** In several loops, since the JIT vectorises only short ones. */
  private void addResiduals(int lanes) {
    for (int k = 0; k < lanes; k++) {
      residual[k] = base[k] + label[k] * shift[k] + deviation * length[k] * z[k];
    }
    Sigmoid.apply(residual, lanes);
    for (int k = 0; k < lanes; k++) {
      double c = residual[k] - label[k];
      residual[k] = c;
      sum[k] += c;
      squares[k] += c * c;
    }
    for (int k = 0; k < lanes; k++) {
      sum1[k] += label[k] * residual[k];
      along[k] += z[k] * residual[k];
    }
  }

  private void gradient(int i, double[] x, double[] into) {
    drawNormals(into, features);
    double overlap = 0;
    for (int k = 0; k < features; k++) {
      overlap += into[k] * x[k];
    }
    double each = 1 / (double) batch;
    double share0 = (sum[i] - sum1[i]) * each;
    double share1 = sum1[i] * each;
    double across = deviation * Math.sqrt(squares[i]) * each;
    // At zero weights no residual depends on the noise, so all of it counts as across.
    double onWeights =
        length[i] == 0
            ? 0
            : (deviation * along[i] * each - across * overlap / length[i]) / length[i];
    for (int k = 0; k < features; k++) {
      into[k] = share0 * mean0[k] + share1 * mean1[k] + across * into[k] + onWeights * x[k];
    }
    into[features] = share0 + share1;
  }
}
