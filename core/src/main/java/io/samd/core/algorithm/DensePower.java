package io.samd.core.algorithm;

import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * W^r as the mean plus (W − 11ᵀ/m)^r. Squaring W itself would let its row sums drift from 1 by r
 * times the rounding error, and nodes would seem to disagree by that much.
 */
final class DensePower {
  private final double[][] deviation;

  DensePower(MixingMatrix mixing, long rounds) {
    double[][] base = mixing.toArray();
    for (double[] row : base) {
      Arrays.setAll(row, j -> row[j] - 1.0 / row.length);
    }
    double[][] power = base;
    for (long bit = Long.highestOneBit(rounds) >> 1; bit > 0; bit >>= 1) {
      power = product(power, power);
      if ((rounds & bit) != 0) {
        power = product(power, base);
      }
    }
    deviation = power;
  }

  /** Any symmetric averaging matrix A, given as A − 11ᵀ/m. */
  DensePower(double[][] deviation) {
    this.deviation = deviation;
  }

  /** How many matrix products the power takes. */
  static int products(long rounds) {
    return Long.SIZE - Long.numberOfLeadingZeros(rounds) + Long.bitCount(rounds) - 2;
  }

  /**
   * Its inner loop runs along the nodes or the coordinates, whichever is longer. The bits agree.
   */
  Consumer<double[][]> mixer(int dimension) {
    return dimension > deviation.length ? alongCoordinates(dimension) : mixer();
  }

  private Consumer<double[][]> alongCoordinates(int dimension) {
    int m = deviation.length;
    double[] mean = new double[dimension];
    double[][] centred = new double[m][dimension];
    double[] factors = new double[m];
    return values -> {
      Arrays.fill(mean, 0);
      for (double[] value : values) {
        Vectors.addScaled(mean, 1, value);
      }
      for (int k = 0; k < dimension; k++) {
        mean[k] /= m;
      }
      for (int i = 0; i < m; i++) {
        System.arraycopy(values[i], 0, centred[i], 0, dimension);
        Vectors.addScaled(centred[i], -1, mean);
      }
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < m; j++) {
          factors[j] = deviation[j][i];
        }
        combineRows(factors, centred, values[i]);
        Vectors.addScaled(values[i], 1, mean);
      }
    };
  }

  Consumer<double[][]> mixer() {
    int m = deviation.length;
    double[] column = new double[m];
    double[] mixed = new double[m];
    return values -> {
      for (int k = 0; k < values[0].length; k++) {
        double sum = 0;
        for (double[] value : values) {
          sum += value[k];
        }
        double mean = sum / m;
        for (int i = 0; i < m; i++) {
          column[i] = values[i][k] - mean;
        }
        combineRows(column, deviation, mixed);
        for (int i = 0; i < m; i++) {
          values[i][k] = mean + mixed[i];
        }
      }
    };
  }

  private static double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      combineRows(left[i], right, product[i]);
    }
    return product;
  }

  /** into ← Σ factors[j]·rows[j], four rows at a time, in a loop that the JIT vectorises. */
  private static void combineRows(double[] factors, double[][] rows, double[] into) {
    Arrays.fill(into, 0);
    int j = 0;
    for (; j + 4 <= rows.length; j += 4) {
      double f0 = factors[j], f1 = factors[j + 1], f2 = factors[j + 2], f3 = factors[j + 3];
      double[] r0 = rows[j], r1 = rows[j + 1], r2 = rows[j + 2], r3 = rows[j + 3];
      for (int i = 0; i < into.length; i++) {
        into[i] += f0 * r0[i] + f1 * r1[i] + f2 * r2[i] + f3 * r3[i];
      }
    }
    for (; j < rows.length; j++) {
      Vectors.addScaled(into, factors[j], rows[j]);
    }
  }
}
