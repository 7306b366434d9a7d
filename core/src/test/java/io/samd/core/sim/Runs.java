package io.samd.core.sim;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import io.samd.core.problem.Quadratic;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.Objects;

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
        DataStream.of(40, 1),
        new Schedule(scheme, 2, 1, step, Averaging.PRINTED),
        7);
  }

  static Run withSchedule(Run run, Schedule schedule) {
    return Run.of(run.problems(), run.mixing(), run.stream(), schedule, run.seed())
        .withLinkFailure(run.linkFailure());
  }

  /** The run of a study whose settings are all numbers. */
  static Run of(String study) {
    LoadedStudy loaded = LoadedStudy.of(Study.parse(study, Path.of("")));
    AlgorithmSpec given = loaded.study().algorithm();
    return loaded.run(
        new Schedule(
                given.scheme(),
                (long) number(given.batch()),
                (long) number(given.rounds()),
                number(given.step()),
                Objects.requireNonNullElse(given.averaging(), Averaging.PRINTED))
            .withConsensus(Objects.requireNonNullElse(given.consensus(), Protocol.PLAIN)));
  }

  private static double number(Setting setting) {
    return ((Setting.Fixed) setting).value();
  }

  /** γ = scale/(s + 2). */
  record Falling(double scale) implements VaryingStep {
    @Override
    public double at(long s) {
      return scale / (s + 2);
    }

    @Override
    public String formula() {
      return scale + "/(s + 2)";
    }
  }
}
