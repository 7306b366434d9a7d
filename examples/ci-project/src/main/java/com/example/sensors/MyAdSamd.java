package com.example.sensors;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;

/** AD-SAMD, as this project runs it. */
final class MyAdSamd implements Algorithm.State {
  private final Environment env;
  private final double[][] x;
  private final double[][] middle;
  private final double[][] aggregate;

  MyAdSamd(Environment env) {
    this.env = env;
    x = env.startingPoints();
    middle = env.startingPoints();
    aggregate = env.startingPoints();
  }

  @Override
  public void step(long s) {
    double beta = (s + 1) / 2.0;
    blend(middle, 1 / beta);
    double[][] gradients = env.zeros();
    env.sample(middle, gradients);
    env.mix(gradients);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], beta * env.schedule().step(), gradients[i]);
    }
    blend(aggregate, 1 / beta);
  }

  private void blend(double[][] into, double share) {
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < x[i].length; k++) {
        into[i][k] = share * x[i][k] + (1 - share) * aggregate[i][k];
      }
    }
  }

  @Override
  public double[][] iterates() {
    return x;
  }

  @Override
  public double[][] queries() {
    return middle;
  }

  @Override
  public double[][] outputs() {
    return aggregate;
  }
}
