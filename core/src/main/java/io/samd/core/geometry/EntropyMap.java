package io.samd.core.geometry;

import java.io.Serializable;
import java.util.Arrays;

/** ω = Σ x[k] ln x[k] on the simplex, which is 1-strongly convex in ℓ1 by Pinsker's inequality. */
record EntropyMap(int dimension) implements MirrorMap, Serializable {
  @Override
  public Domain domain() {
    return new Domain.Simplex();
  }

  @Override
  public Norm norm() {
    return Norm.ONE;
  }

  @Override
  public double modulus() {
    return 1;
  }

  @Override
  public double value(double[] x) {
    return Arrays.stream(x).map(share -> share > 0 ? share * Math.log(share) : 0).sum();
  }

  @Override
  public double[] gradient(double[] x) {
    return Arrays.stream(x).map(share -> 1 + Math.log(share)).toArray();
  }

  @Override
  public double[] start() {
    return MirrorMaps.nearestToOrigin(this);
  }

  @Override
  public double radius() {
    return Math.sqrt(Math.log(dimension));
  }

  @Override
  public void prox(double[] x, double step, double[] direction) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < dimension; k++) {
      x[k] = Math.log(x[k]) - step * direction[k];
      largest = Math.max(largest, x[k]);
    }
    double sum = 0;
    for (int k = 0; k < dimension; k++) {
      // A share that underflowed to 0 could never grow again.
      x[k] = Math.max(Math.exp(x[k] - largest), Double.MIN_NORMAL);
      sum += x[k];
    }
    Vectors.scale(x, 1 / sum);
  }
}
