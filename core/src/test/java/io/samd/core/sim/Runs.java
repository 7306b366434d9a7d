package io.samd.core.sim;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import io.samd.core.problem.Quadratic;

/** Small runs for the simulator's tests. */
final class Runs {
  private Runs() {}

  static MixingMatrix mixing(Family family, int nodes) {
    return Network.of(NetworkSpec.builder().family(family).nodes(nodes).build(), 1)
        .mixing()
        .orElseThrow();
  }

  /** f = ½(x − optimum)². */
  static Quadratic parabola(Domain domain, double optimum, double noise) {
    return Quadratic.of(
        MirrorMaps.euclidean(domain, 1), new double[] {1}, new double[] {optimum}, noise, 0);
  }

  static Run onRing(Scheme scheme, double step) {
    return Run.of(
        parabola(new Domain.Unbounded(), 1, 2),
        mixing(Family.RING, 6),
        DataStream.of(40, 0.5),
        new Schedule(scheme, 2, 1, step, Averaging.PRINTED),
        7);
  }
}
