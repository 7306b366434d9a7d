package io.samd.core.algorithm;

/**
 * Distributed gradient descent (Nedić and Ozdaglar 2009) as the paper's section V adapts it: a
 * local step, then consensus on the search points. It returns their running average, as D-SAMD
 * does.
 */
final class Dgd implements Algorithm.State {
  private final Environment env;
  private final double[][] x;
  private final double[][] queried;
  private final double[][] theta;
  private final RunningAverage average;

  Dgd(Environment env) {
    this.env = env;
    x = env.startingPoints();
    queried = env.startingPoints();
    theta = env.zeros();
    average = new RunningAverage(env);
  }

  @Override
  public void step(long s) {
    env.sample(x, theta);
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(x[i], 0, queried[i], 0, x[i].length);
      env.mirror().prox(x[i], env.schedule().step(), theta[i]);
    }
    env.mix(x);
    average.add(queried, x);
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
    return average.value();
  }
}
