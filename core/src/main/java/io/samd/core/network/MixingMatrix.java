package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import io.samd.core.network.spectrum.Eigensystem;
import io.samd.core.network.spectrum.FailingLinks;
import io.samd.core.network.spectrum.SparseMatrix;
import io.samd.core.network.spectrum.Spectrum;
import io.samd.core.network.spectrum.SpectrumEnds;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable symmetric matrix W whose rows sum to 1: one round of consensus multiplies by it. */
public final class MixingMatrix implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int size;
  // Null for 11ᵀ/m.
  private final @Nullable SparseMatrix sparse;
  private final double lambda2Floor;
  private double lambda2 = Double.NaN;
  private double lambdaMin = Double.NaN;
  private transient @Nullable SpectrumEnds extremes;
  private double lambdaSecond = Double.NaN;
  private transient @Nullable Eigensystem eigensystem;
  private transient @Nullable Spectrum spectrum;

  MixingMatrix(int size, @Nullable SparseMatrix sparse, double lambda2Floor) {
    this.lambda2Floor = lambda2Floor;
    this.size = size;
    this.sparse = sparse;
  }

  /**
   * The matrix that the rule gives on a connected graph.
   *
   * @throws InputException if the graph is disconnected
   */
  public static MixingMatrix of(Topology topology, Weights weights) {
    Components components = new Components(topology);
    if (components.count() > 1) {
      throw new InputException("the graph is disconnected: " + components.describe());
    }
    boolean uniform =
        topology.isComplete() && (weights != Weights.LAZY_METROPOLIS || topology.nodes() == 1);
    return uniform
        ? new MixingMatrix(topology.nodes(), null, 0)
        : Weighting.matrix(topology, weights);
  }

  /**
   * A copy of the given W. Negative entries are allowed. Errors of rounding, up to 10⁻⁷, are
   * mended.
   *
   * @throws InputException unless W is square, finite and symmetric, its rows sum to 1, and λ₂ &lt;
   *     1
   */
  public static MixingMatrix of(double[][] rows) {
    return GivenMatrix.of(rows);
  }

  /** The number of nodes, m. */
  public int size() {
    return size;
  }

  /** The weight that node i gives to node j. */
  public double get(int i, int j) {
    Objects.checkIndex(i, size);
    Objects.checkIndex(j, size);
    return sparse == null ? 1.0 / size : sparse.get(i, j);
  }

  /** All m² entries, as a new array. */
  public double[][] toArray() {
    Limits.require("W as a full matrix", size, "rows", Limits.DENSE_NODES);
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = get(i, j);
      }
    }
    return rows;
  }

  /** The largest eigenvalue magnitude of W − 11ᵀ/m: right to 10⁻⁸ or rounded up, never down. */
  public synchronized double lambda2() {
    if (Double.isNaN(lambda2)) {
      lambda2 = sparse == null ? 0 : extremes().magnitude();
    }
    return lambda2;
  }

  /** The smallest eigenvalue of W: right to 10⁻⁸ or rounded down. A single node's is 1. */
  public synchronized double lambdaMin() {
    if (Double.isNaN(lambdaMin)) {
      double least = size == 1 ? 1 : sparse == null ? 0 : extremes().smallest();
      // An eigenvalue of exactly 0 must not look negative, which would call odd r unstable.
      lambdaMin = Math.abs(least) < 1e-9 ? 0 : least;
    }
    return lambdaMin;
  }

  /** The largest eigenvalue but the 1, with its sign, rounded up. A single node's is 0. */
  @Internal
  public synchronized double lambdaSecond() {
    if (Double.isNaN(lambdaSecond)) {
      lambdaSecond = sparse == null ? 0 : extremes().largest();
    }
    return lambdaSecond;
  }

  @Internal
  public synchronized Spectrum spectrum() {
    if (spectrum != null) {
      return spectrum;
    }
    if (sparse == null) {
      spectrum = Spectrum.whole(size, () -> 0, () -> 0, () -> new double[size - 1]);
    } else if (size <= Spectrum.WHOLE_NODES) {
      spectrum =
          Spectrum.whole(
              size,
              this::lambdaMin,
              this::lambdaSecond,
              () -> Arrays.copyOf(Eigensystem.valuesOf(toArray()), size - 1));
    } else {
      double squares = Arrays.stream(sparse.values).map(weight -> weight * weight).sum();
      spectrum =
          Spectrum.between(size, this::lambdaMin, this::lambdaSecond, squares * (1 + 1e-14) - 1);
    }
    return spectrum;
  }

  /** λ₂(p) for links that each fail with chance p in a round, rounded up. */
  @Internal
  public double effectiveLambda2(double p) {
    if (p == 0 || size == 1) {
      return lambda2();
    }
    return sparse == null
        ? FailingLinks.atMost(spectrum(), 1.0 / size, p)
        : FailingLinks.lambda2(sparse, spectrum(), p);
  }

  /** Whether W = 11ᵀ/m, so that one round gives every node the exact mean. */
  public boolean isUniform() {
    return sparse == null;
  }

  /** Whether no entry is negative. */
  public boolean nonNegative() {
    return sparse == null || Arrays.stream(sparse.values).allMatch(weight -> weight >= 0);
  }

  /**
   * Row i is at {@code rowStarts()[i]} up to {@code rowStarts()[i + 1]}, diagonal included. Not for
   * a uniform W.
   */
  @Internal
  public int[] rowStarts() {
    return rows().starts;
  }

  @Internal
  public int[] columns() {
    return rows().columns;
  }

  @Internal
  public double[] weights() {
    return rows().values;
  }

  @Internal
  public synchronized Eigensystem eigensystem() {
    if (eigensystem == null) {
      eigensystem = Eigensystem.of(toArray());
    }
    return eigensystem;
  }

  /** How far {@link #lambda2} may be above the truth. */
  synchronized double lambda2Slack() {
    return sparse == null ? 0 : extremes().slack();
  }

  /** A λ₂ that no non-negative weights on this graph beat; 0 unless these are the fastest. */
  double lambda2Floor() {
    return lambda2Floor;
  }

  synchronized double[] slowestMode() {
    return extremes().slowestMode();
  }

  /** The graph of the entries that are not zero. */
  Topology support() {
    return sparse == null ? Topology.complete(size) : GivenMatrix.support(sparse);
  }

  private SpectrumEnds extremes() {
    if (extremes == null) {
      extremes = new SpectrumEnds(rows());
    }
    return extremes;
  }

  private SparseMatrix rows() {
    if (sparse == null) {
      throw new IllegalStateException("a uniform W stores no rows");
    }
    return sparse;
  }
}
