package io.samd.core.algorithm;

/**
 * Distributed stochastic approximation mirror descent: Algorithm 1 of Nokleby and Bajwa (arXiv
 * 1704.07888).
 *
 * <p>Its guarantee is Theorem 1, for γ ≤ α/(2L). A round costs one mini-batch and one prox mapping
 * a node, and r rounds of consensus. Nodes average gradients, never iterates.
 */
final class DSamd extends AveragedIterates {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition(
          "d-samd", "D-SAMD", DSamd::new, 1, (step, gain) -> new LinearUpdate(1, -step * gain));

  private final double[][] h = env.zeros();

  DSamd(Environment env) {
    super(env);
  }

  @Override
  void update(long s) {
    double gamma = env.schedule().stepAt(s);
    env.sample(x, h);
    env.mix(h);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], gamma, h[i]);
    }
  }
}
