package io.samd.core.algorithm;

/**
 * Distributed gradient descent (Nedić and Ozdaglar 2009) as the paper's section V adapts it: a
 * local step, then consensus on the search points. It returns their running average, as D-SAMD
 * does.
 */
final class Dgd extends AveragedIterates {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition(
          "minibatch-dgd",
          "Mini-batched DGD",
          Dgd::new,
          1,
          (step, gain) -> new LinearUpdate(gain, -step * gain));

  private final double[][] theta = env.zeros();

  Dgd(Environment env) {
    super(env);
  }

  @Override
  void update(long s) {
    double gamma = env.schedule().stepAt(s);
    env.sample(x, theta);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], gamma, theta[i]);
    }
    env.mix(x);
    // Only plain rounds take weighted means. Others can carry a point out of the domain.
    if (env.schedule().consensus() != Protocol.PLAIN) {
      for (double[] point : x) {
        env.mirror().domain().project(point);
      }
    }
  }
}
