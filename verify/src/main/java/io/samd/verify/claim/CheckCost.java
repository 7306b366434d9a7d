package io.samd.verify.claim;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;
import io.samd.core.network.MixingMatrix;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;

/**
 * The work of one trial, in units of one coordinate's update at one node, about 20 ns. Budgets are
 * counted in these and never by a clock, so that a result depends on the seed alone.
 */
@Internal
public final class CheckCost {
  private static final double NANOSECONDS = 20;
  private static final int P_NORM = 50;
  private static final int FREE_P_NORM = 8;
  private static final int ENTROPY = 2;
  private static final double SPARSE_ENTRY = 0.08;
  private static final double DENSE_ENTRY = 0.02;
  private static final double FAILING_ENTRY = 0.3;
  private static final double EIGENVECTORS = 0.1;
  private static final int START = 100;
  private static final int PROGRAM_UPDATE = 8000;
  private static final int PROGRAM_NUMBER = 150;

  private CheckCost() {}

  public static double of(ClaimContext context) {
    Run run = context.run();
    double numbers = (double) run.mixing().size() * context.mirror().dimension();
    return context.runsProgram()
        ? (double) (run.updates() + 1) * (PROGRAM_UPDATE + PROGRAM_NUMBER * numbers)
            + PROGRAM_NUMBER * Math.pow(run.mixing().size(), 2)
        : of(run);
  }

  /** Of the exact moments, with W's eigenvectors; infinite where the run has none. */
  public static double ofExactMoments(ClaimContext context) {
    Run run = context.run();
    double vectors = run.mixing().isUniform() ? 0 : EIGENVECTORS * Math.pow(run.mixing().size(), 3);
    return vectors + ExactMoments.work(run) / NANOSECONDS;
  }

  static double of(Run run) {
    MirrorMap mirror = run.problems().representative().mirror();
    int pNorm = mirror.domain().bounded() ? P_NORM : FREE_P_NORM;
    int prox =
        MirrorMaps.isEuclidean(mirror) ? 1 : mirror.norm().equals(Norm.ONE) ? ENTROPY : pNorm;
    double nodes = run.mixing().size();
    double update = nodes * (1 + mirror.dimension() * prox) + mixing(run) * mirror.dimension();
    return START + nodes * (10 + 5 * mirror.dimension()) + (double) run.updates() * update;
  }

  /** Of one coordinate, in one update. */
  private static double mixing(Run run) {
    MixingMatrix w = run.mixing();
    double nodes = w.size();
    double rounds =
        (double) run.schedule().rounds() * run.schedule().scheme().definition().vectors();
    if (run.linkFailure() > 0) {
      return FAILING_ENTRY * rounds * (w.isUniform() ? nodes * nodes : w.weights().length);
    }
    return w.isUniform()
        ? 0
        : Math.min(SPARSE_ENTRY * rounds * w.weights().length, DENSE_ENTRY * nodes * nodes);
  }
}
