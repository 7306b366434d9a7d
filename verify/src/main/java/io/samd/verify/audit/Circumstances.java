package io.samd.verify.audit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorem;
import io.samd.core.InputException;
import io.samd.core.algorithm.Protocol;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The choices in a generated study that a theorem's hypotheses allow or rule out as a whole.
 *
 * @param exact whether the graph must be complete
 */
record Circumstances(
    String domain,
    String mirror,
    Protocol consensus,
    boolean failing,
    boolean unequal,
    boolean exact) {
  private static final List<Boolean> NO_AND_YES = List.of(false, true);

  /** Those in which the theorem applies, found by trying it on a plain study in each. */
  static List<Circumstances> allowedBy(Theorem theorem) {
    List<Circumstances> allowed = new ArrayList<>();
    for (String mirror : StudySpace.MIRRORS) {
      for (String domain : mirror.equals("entropy") ? List.of("simplex") : StudySpace.DOMAINS) {
        for (Protocol consensus : Protocol.values()) {
          for (boolean failing : NO_AND_YES) {
            for (boolean unequal : NO_AND_YES) {
              NO_AND_YES.stream()
                  .map(
                      exact ->
                          new Circumstances(domain, mirror, consensus, failing, unequal, exact))
                  .filter(these -> these.allow(theorem))
                  .findFirst()
                  .ifPresent(allowed::add);
            }
          }
        }
      }
    }
    return allowed;
  }

  private boolean allow(Theorem theorem) {
    StudySpace plain =
        new StudySpace()
            .schemes(List.of(theorem.scheme()))
            .alwaysNoisy()
            .range(Symbol.NODES, 4, 4)
            .range(Symbol.ROUNDS, 2, 2)
            .range(Symbol.LAMBDA2, 0.25, 0.25)
            .range(Symbol.STEP, 0.01, 0.01);
    try {
      LoadedStudy loaded =
          LoadedStudy.of(StudySpace.study(plain.tree(Genes.zero(StudySpace.GENES), this)));
      RunFacts run = AlgorithmResolver.resolve(loaded).runFacts();
      return theorem.concerns(run) && theorem.failure(run).isEmpty();
    } catch (InputException cannotBeRun) {
      return false;
    }
  }

  /** The one that differs least from these. */
  Circumstances nearestOf(List<Circumstances> allowed) {
    return Collections.min(allowed, Comparator.comparingInt(this::distance));
  }

  /** A complete graph counts for most, so that it is not how every hypothesis gets met. */
  private int distance(Circumstances other) {
    return (domain.equals(other.domain) ? 0 : 2)
        + (mirror.equals(other.mirror) ? 0 : 3)
        + (consensus == other.consensus ? 0 : 2)
        + (failing == other.failing ? 0 : 2)
        + (unequal == other.unequal ? 0 : 2)
        + (exact == other.exact ? 0 : 7);
  }
}
