package io.samd.bounds;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.List;

/** Studies for the tests of this module. */
public final class Studies {
  /** 64 nodes with λ₂ = 0.71, T = 10⁵, ρ = ½, L = 1, σ = 3 and D = √2. */
  public static final String EXAMPLE =
      """
      network: {nodes: 64, lambda2: 0.71}
      stream: {samples: 100000, ratio: 0.5}
      constants: {smoothness: 1, noise: 3, prox-radius: 1.4142135623730951}
      """;

  /** Metropolis weights on K(3,3), whose least eigenvalue is −½, and f = ½(x − 1)². */
  public static final String BIPARTITE =
      """
      network:
        matrix:
          - [0.25, 0, 0, 0.25, 0.25, 0.25]
          - [0, 0.25, 0, 0.25, 0.25, 0.25]
          - [0, 0, 0.25, 0.25, 0.25, 0.25]
          - [0.25, 0.25, 0.25, 0.25, 0, 0]
          - [0.25, 0.25, 0.25, 0, 0.25, 0]
          - [0.25, 0.25, 0.25, 0, 0, 0.25]
      stream: {samples: 2000, ratio: 0.3}
      problem: {kind: quadratic, curvatures: [1], optimum: [1], noise: 1}
      algorithm: {name: d-samd, batch: 10, averaging: post-step}
      """;

  private Studies() {}

  /** The changes are as for {@code --set}. */
  public static Study study(String text, String... changes) {
    return Study.of(YamlNode.parse(text, "study"), Path.of("."), List.of(changes));
  }

  public static LoadedStudy loaded(String text, String... changes) {
    return LoadedStudy.of(study(text, changes));
  }

  public static RunFacts run(String text, String... changes) {
    return AlgorithmResolver.resolve(loaded(text, changes)).runFacts();
  }
}
