package io.samd.core.algorithm;

import io.samd.core.algorithm.LinearUpdate.Terms;
import io.samd.core.algorithm.SchemeDefinition.Trait;
import io.samd.core.geometry.Vectors;
import java.util.Set;

/**
 * Exact diffusion (Yuan, Ying, Zhao and Sayed 2019). It corrects DGD's bias on data that differ by
 * node, and still sends one vector a round:
 *
 * <pre>v(0) = x(1),   v⁺ = x − γG(x),   x⁺ = ½(I + A)(v⁺ + x − v)</pre>
 *
 * <p>samd has no bound for it.
 */
final class ExactDiffusion extends AveragedIterates {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition(
          "exact-diffusion",
          "Exact diffusion",
          ExactDiffusion::new,
          1,
          ExactDiffusion::model,
          Set.of(Trait.UNCONSTRAINED));

  private final double[][] v = env.startingPoints();
  private final double[][] g = env.zeros();
  private final double[][] sent = env.zeros();

  ExactDiffusion(Environment env) {
    super(env);
  }

  @Override
  void update(long s) {
    double gamma = env.schedule().stepAt(s);
    env.sample(x, g);
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < x[i].length; k++) {
        double correction = x[i][k] - v[i][k];
        v[i][k] = x[i][k] - gamma * g[i][k];
        x[i][k] = v[i][k] + correction;
        sent[i][k] = x[i][k];
      }
    }
    env.mix(sent);
    for (int i = 0; i < x.length; i++) {
      Vectors.blend(x[i], 0.5, sent[i], x[i]);
    }
  }

  /** With u = x − v. */
  private static LinearUpdate model(double step, double gain) {
    double half = (1 + gain) / 2;
    return new LinearUpdate(
        new Terms(half, half, -half * step), new Terms(half - 1, half, (1 - half) * step));
  }
}
