package io.samd.core.geometry;

import java.io.Serializable;

/** ω = ½‖x‖₂², the set-up in which the paper's analysis is sure to apply. */
record EuclideanMap(Domain domain, int dimension) implements MirrorMap, Serializable {
  @Override
  public Norm norm() {
    return Norm.EUCLIDEAN;
  }

  @Override
  public double modulus() {
    return 1;
  }

  @Override
  public double value(double[] x) {
    return Vectors.dot(x, x) / 2;
  }

  @Override
  public double[] gradient(double[] x) {
    return x.clone();
  }

  @Override
  public double[] start() {
    return MirrorMaps.nearestToOrigin(this);
  }

  @Override
  public double radius() {
    return MirrorMaps.normRadius(this);
  }

  @Override
  public void prox(double[] x, double step, double[] direction) {
    Vectors.addScaled(x, -step, direction);
    domain.project(x);
  }
}
