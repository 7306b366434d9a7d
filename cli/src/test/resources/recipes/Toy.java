package io.samd.core.algorithm;

/** Each node steps along its own gradient, and the nodes then mix twice. */
final class Toy extends AveragedIterates {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition("toy", "Toy", Toy::new, /* vectors= */ 2, /* model= */ null);

  private final double[][] gradients = env.zeros();

  Toy(Environment env) {
    super(env);
  }

  @Override
  void update(long s) {
    env.sample(x, gradients);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], env.schedule().step(), gradients[i]);
    }
    env.mix(x);
    env.mix(x);
  }
}
