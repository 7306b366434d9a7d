package io.samd.core.algorithm;

import io.samd.core.geometry.Vectors;

/** The state of a scheme that queries at its iterates and returns their running average. */
abstract class AveragedIterates implements Algorithm.State {
  protected final Environment env;
  protected final double[][] x;
  private final double[][] queried;
  private final double[][] average;

  AveragedIterates(Environment env) {
    this.env = env;
    x = env.startingPoints();
    queried = env.startingPoints();
    average = env.startingPoints();
  }

  /** Turns x(s) into x(s+1), and allocates nothing. */
  abstract void update(long s);

  @Override
  public final void step(long s) {
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(x[i], 0, queried[i], 0, x[i].length);
    }
    update(s);
    double[][] taken = env.schedule().averaging() == Averaging.PRINTED ? queried : x;
    for (int i = 0; i < x.length; i++) {
      Vectors.blend(average[i], 1.0 / (double) s, taken[i], average[i]);
    }
  }

  @Override
  public double[][] iterates() {
    return x;
  }

  @Override
  public double[][] queries() {
    return queried;
  }

  @Override
  public double[][] outputs() {
    return average;
  }
}
