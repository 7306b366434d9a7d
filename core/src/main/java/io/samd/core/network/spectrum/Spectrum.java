package io.samd.core.network.spectrum;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The eigenvalues of W other than its 1. Traces are exact where all of them are known or quick to
 * find. Elsewhere they are upper bounds from the two ends, and never estimates.
 */
@Internal
public final class Spectrum {
  /** The most nodes whose eigenvalues are all found by decomposing W, which costs m³. */
  public static final int WHOLE_NODES = 1000;

  /** Different eigenvalues in ascending order, and how often each occurs. */
  private static final class Distinct {
    final double[] values;
    final int[] counts;

    Distinct(double[] all) {
      Arrays.sort(all);
      int[] repeats = new int[all.length];
      int size = 0;
      for (double value : all) {
        if (size == 0 || value != all[size - 1]) {
          all[size++] = value;
        }
        repeats[size - 1]++;
      }
      values = Arrays.copyOf(all, size);
      counts = Arrays.copyOf(repeats, size);
    }
  }

  private final int nodes;
  private final DoubleSupplier lowest;
  private final DoubleSupplier highest;
  private final double squares;
  private final @Nullable Supplier<double[]> all;
  private @Nullable Distinct distinct;

  private Spectrum(
      int nodes,
      DoubleSupplier lowest,
      DoubleSupplier highest,
      double squares,
      @Nullable Supplier<double[]> all) {
    this.nodes = nodes;
    this.lowest = lowest;
    this.highest = highest;
    this.squares = squares;
    this.all = all;
  }

  /** {@code all} gives the m − 1 eigenvalues as a new array, and is asked only for a trace. */
  public static Spectrum whole(
      int nodes, DoubleSupplier lowest, DoubleSupplier highest, Supplier<double[]> all) {
    return new Spectrum(nodes, lowest, highest, Double.NaN, all);
  }

  /** {@code squares} is at least the sum of the squares of the m − 1 eigenvalues. */
  public static Spectrum between(
      int nodes, DoubleSupplier lowest, DoubleSupplier highest, double squares) {
    return new Spectrum(nodes, lowest, highest, squares, null);
  }

  /** No eigenvalue is below this. */
  public double lowest() {
    return lowest.getAsDouble();
  }

  /** No eigenvalue but the 1 is above this. It may be negative. */
  public double highest() {
    return highest.getAsDouble();
  }

  /** Whether traces are exact, and not upper bounds. */
  public boolean isWhole() {
    return all != null;
  }

  /**
   * tr(P(W)) for a polynomial with P(1) = 1. Between the two ends {@code gain}, which is P, must be
   * largest at one of them.
   */
  public double trace(DoubleUnaryOperator gain) {
    Distinct known = distinct();
    if (known == null) {
      return 1 + (nodes - 1) * atTheEnds(gain);
    }
    double sum = 0;
    for (int k = 0; k < known.values.length; k++) {
      sum += known.counts[k] * gain.applyAsDouble(known.values[k]);
    }
    return 1 + sum;
  }

  /** tr(W^r). */
  public double powerTrace(long rounds) {
    if (isWhole()) {
      // Most of a large network's eigenvalues add less than a rounding error, and need no power.
      double negligible = Math.pow(1e-17 / nodes, 1.0 / rounds);
      return trace(value -> Math.abs(value) < negligible ? 0 : Math.pow(value, (double) rounds));
    }
    double plain = trace(value -> Math.pow(value, (double) rounds));
    // Each λ^r is λ² λ^(r−2), and the sum of the λ² is that of W's squared entries.
    return rounds < 2
        ? plain
        : Math.min(
            plain, 1 + squares * Math.max(0, atTheEnds(value -> Math.pow(value, rounds - 2.0))));
  }

  /** m/tr(W^r): over how many nodes' samples r rounds average, in effect. */
  public double effectiveNodes(long rounds) {
    return nodes / powerTrace(rounds);
  }

  private double atTheEnds(DoubleUnaryOperator gain) {
    return Math.max(gain.applyAsDouble(lowest()), gain.applyAsDouble(highest()));
  }

  private synchronized @Nullable Distinct distinct() {
    if (distinct == null && all != null) {
      distinct = new Distinct(all.get());
    }
    return distinct;
  }
}
