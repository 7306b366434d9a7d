package io.samd.core.network.spectrum;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * Every eigenvalue of a symmetric matrix, largest first, with orthonormal eigenvectors. Costs m³.
 */
@Internal
public final class Eigensystem {
  static {
    // Otherwise ojAlgo greets unfamiliar hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final double[] values;
  private final double[][] vectors;

  private Eigensystem(double[] values, double[][] vectors) {
    this.values = values;
    this.vectors = vectors;
  }

  public static Eigensystem of(double[][] symmetric) {
    int size = symmetric.length;
    Eigenvalue<Double> solver = Eigenvalue.R064.make(size, true);
    if (!solver.decompose(RawStore.wrap(symmetric))) {
      throw new IllegalStateException("the eigenvalues did not converge");
    }
    double[] unsorted = new double[size];
    solver.getEigenvalues(unsorted, Optional.empty());
    MatrixStore<Double> columns = solver.getV();
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -unsorted[k]))
            .toList();
    double[][] vectors = new double[size][size];
    for (int k = 0; k < size; k++) {
      int column = order.get(k);
      for (int i = 0; i < size; i++) {
        vectors[k][i] = columns.doubleValue(i, column);
      }
    }
    return new Eigensystem(order.stream().mapToDouble(k -> unsorted[k]).toArray(), vectors);
  }

  /** The eigenvalues alone, in ascending order, which takes a fraction of the time. */
  public static double[] valuesOf(double[][] symmetric) {
    Eigenvalue<Double> solver = Eigenvalue.R064.make(symmetric.length, true);
    if (!solver.computeValuesOnly(RawStore.wrap(symmetric))) {
      throw new IllegalStateException("the eigenvalues did not converge");
    }
    double[] values = new double[symmetric.length];
    solver.getEigenvalues(values, Optional.empty());
    Arrays.sort(values);
    return values;
  }

  /** The eigenvalues in descending order. Not a copy. */
  public double[] values() {
    return values;
  }

  /**
   * {@code vectors()[k][i]} is node i's entry in the eigenvector of {@code values()[k]}. Not a
   * copy.
   */
  public double[][] vectors() {
    return vectors;
  }
}
