package io.samd.core.algorithm;

import io.samd.core.algorithm.LinearUpdate.Terms;
import io.samd.core.algorithm.SchemeDefinition.Trait;
import io.samd.core.geometry.Vectors;
import java.util.Set;

/**
 * Gradient tracking (Di Lorenzo and Scutari 2016; Pu and Nedić 2021). Each node steps along y, its
 * running estimate of the network's mean gradient, so data that differ by node leave no bias:
 *
 * <pre>y(1) = G(x(1)),   x⁺ = A(x − γy),   y⁺ = Ay + G(x⁺) − G(x)</pre>
 *
 * <p>A message holds both x − γy and y, so 2r ≤ bρ. samd has no bound for it.
 */
final class GradientTracking extends AveragedIterates {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition(
          "gradient-tracking",
          "Gradient tracking",
          GradientTracking::new,
          2,
          GradientTracking::model,
          Set.of(Trait.UNCONSTRAINED));

  private final double[][] g = env.zeros();

  /** Between updates this is y − G(x), so that each update draws one batch, at its own x. */
  private final double[][] y = env.zeros();

  GradientTracking(Environment env) {
    super(env);
  }

  @Override
  void update(long s) {
    double gamma = env.schedule().stepAt(s);
    env.sample(x, g);
    for (int i = 0; i < x.length; i++) {
      Vectors.addScaled(y[i], 1, g[i]);
      Vectors.addScaled(x[i], -gamma, y[i]);
    }
    env.mixTogether(x, y);
    for (int i = 0; i < x.length; i++) {
      Vectors.addScaled(y[i], -1, g[i]);
    }
  }

  /** With u = y − G(x). */
  private static LinearUpdate model(double step, double gain) {
    return new LinearUpdate(
        new Terms(gain, -gain * step, -gain * step), new Terms(0, gain, gain - 1));
  }
}
