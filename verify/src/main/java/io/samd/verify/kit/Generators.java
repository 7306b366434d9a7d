package io.samd.verify.kit;

import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.core.problem.Problem;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.audit.StudySpace;
import io.samd.verify.check.Probe;
import io.samd.verify.search.Falsifier;
import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;

/**
 * jqwik generators of the cases that {@code samd audit} tries. They shrink toward two nodes, one
 * coordinate, one update and constants of 1.
 */
public final class Generators {
  private static final int LARGEST_GRAPH = 12;

  private Generators() {}

  /**
   * Small studies of Euclidean quadratics on bounded domains, with γ ≤ α/(2L), so that the
   * hypotheses of both editions hold. L, D, σ and M span many decades.
   */
  public static Arbitrary<Study> studies() {
    return of(new StudySpace());
  }

  /** The same, for one of D-SAMD and AD-SAMD. */
  public static Arbitrary<Study> studies(Scheme scheme) {
    if (Theorems.paper(scheme).isEmpty()) {
      throw new InputException(
          "these studies meet the hypotheses of the paper's theorems, and none covers "
              + scheme.id());
    }
    return of(new StudySpace().schemes(List.of(scheme)));
  }

  /** Quadratic and logistic problems, on every domain and under every mirror map. */
  public static Arbitrary<Problem> problems() {
    return problems(new StudySpace().withLogistic());
  }

  /** The built-in mirror maps, in one to four dimensions. */
  public static Arbitrary<MirrorMap> mirrorMaps() {
    return problems(new StudySpace()).map(Problem::mirror);
  }

  /** Matrices of 2 to 8 nodes with λ₂ from 0 to near 1, some with negative eigenvalues. */
  public static Arbitrary<MixingMatrix> mixingMatrices() {
    return of(new StudySpace().withRandomGraphs())
        .map(study -> LoadedStudy.of(study).network().mixing().orElseThrow());
  }

  /** Connected graphs of 2 to 12 nodes: a tree, and any further links. */
  public static Arbitrary<Topology> topologies() {
    return Falsifier.genes(1 + LARGEST_GRAPH * LARGEST_GRAPH).map(Generators::topology);
  }

  /** Points of the mirror map's domain, from its centre to very near its boundary. */
  public static Arbitrary<double[]> points(MirrorMap mirror) {
    return Falsifier.genes(Probe.genes(mirror)).map(genes -> Probe.point(mirror, genes));
  }

  private static Arbitrary<Problem> problems(StudySpace space) {
    return of(space.domains(StudySpace.DOMAINS).mirrors(StudySpace.MIRRORS))
        .map(study -> LoadedStudy.of(study).problem().orElseThrow().representative());
  }

  private static Arbitrary<Study> of(StudySpace space) {
    return Falsifier.genes(StudySpace.GENES).map(genes -> StudySpace.study(space.tree(genes)));
  }

  private static Topology topology(Genes genes) {
    int nodes = 2 + (int) Math.round(genes.unit(0) * (LARGEST_GRAPH - 2));
    double density = genes.unit(1);
    List<int[]> edges = new ArrayList<>();
    for (int i = 1; i < nodes; i++) {
      int row = 1 + i * LARGEST_GRAPH;
      int parent = (int) Math.round((i - 1) * (1 - genes.unit(row + i)));
      for (int j = 0; j < i; j++) {
        if (j == parent || genes.unit(row + j) > 1 - density) {
          edges.add(new int[] {i, j});
        }
      }
    }
    return Topology.of(nodes, edges.toArray(int[][]::new));
  }
}
