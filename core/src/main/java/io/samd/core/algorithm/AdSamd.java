package io.samd.core.algorithm;

import io.samd.core.algorithm.SchemeDefinition.Trait;
import io.samd.core.geometry.Vectors;
import java.util.Set;

/**
 * Accelerated distributed stochastic approximation mirror descent: Algorithm 2 of Nokleby and Bajwa
 * (arXiv 1704.07888), with its proof's β_s = (s+1)/2 and γ_s = β_s γ.
 *
 * <p>Its guarantee is Theorem 2, for γ ≤ α/(2L). A round costs what D-SAMD's does.
 */
final class AdSamd implements Algorithm.State {
  static final SchemeDefinition SCHEME =
      new SchemeDefinition(
          "ad-samd", "AD-SAMD", AdSamd::new, 1, DSamd.SCHEME.model(), Set.of(Trait.ACCELERATED));

  private final Environment env;
  private final double[][] x;
  private final double[][] md;
  private final double[][] ag;
  private final double[][] h;

  AdSamd(Environment env) {
    this.env = env;
    x = env.startingPoints();
    md = env.startingPoints();
    ag = env.startingPoints();
    h = env.zeros();
  }

  @Override
  public void step(long s) {
    double beta = (s + 1) / 2.0;
    double gamma = env.schedule().stepAt(s);
    for (int i = 0; i < x.length; i++) {
      Vectors.blend(md[i], 1 / beta, x[i], ag[i]);
    }
    env.sample(md, h);
    env.mix(h);
    for (int i = 0; i < x.length; i++) {
      env.mirror().prox(x[i], beta * gamma, h[i]);
      Vectors.blend(ag[i], 1 / beta, x[i], ag[i]);
    }
  }

  @Override
  public double[][] iterates() {
    return x;
  }

  @Override
  public double[][] queries() {
    return md;
  }

  @Override
  public double[][] outputs() {
    return ag;
  }
}
