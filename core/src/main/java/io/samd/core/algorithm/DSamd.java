package io.samd.core.algorithm;

/**
 * Distributed stochastic approximation mirror descent: Algorithm 1 of Nokleby and Bajwa (arXiv
 * 1704.07888).
 *
 * <p>Its guarantee is Theorem 1, for γ ≤ α/(2L). A round costs one mini-batch and one prox mapping
 * a node, and r rounds of consensus. Nodes average gradients, never iterates.
 */
final class DSamd implements Algorithm.State {
  private final Environment env;
  private final double[][] x;
  private final double[][] queried;
  private final double[][] h;
  private final RunningAverage average;

  DSamd(Environment env) {
    this.env = env;
    x = env.startingPoints();
    queried = env.startingPoints();
    h = env.zeros();
    average = new RunningAverage(env);
  }

  @Override
  public void step(long s) {
    env.sample(x, h);
    env.mix(h);
    for (int i = 0; i < x.length; i++) {
      System.arraycopy(x[i], 0, queried[i], 0, x[i].length);
      env.mirror().prox(x[i], env.schedule().step(), h[i]);
    }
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
