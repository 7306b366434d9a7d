package io.samd.core.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.Family;
import io.samd.core.problem.GaussianLogistic;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockstepTest {
  private static final List<MirrorMap> MIRRORS =
      List.of(
          MirrorMaps.euclidean(new Domain.Unbounded(), 3),
          MirrorMaps.euclidean(new Domain.Box(0.2), 7),
          MirrorMaps.euclidean(new Domain.Ball(0.2), 3),
          MirrorMaps.pNorm(new Domain.Unbounded(), 3, 1.5),
          MirrorMaps.entropy(5));

  private static Run run(MirrorMap mirror, Family family, int nodes, Schedule schedule) {
    return Run.of(
        GaussianLogistic.drawn(mirror, 2, 1, !mirror.domain().bounded()),
        Runs.mixing(family, nodes),
        DataStream.of(24, 20),
        schedule,
        1);
  }

  /** The networks give sparse rounds of each degree, a dense power and a plain mean. */
  @ParameterizedTest
  @CsvSource({"GRID, 49, 1", "PATH, 40, 2", "RING, 9, 9", "COMPLETE, 4, 1"})
  void aTrialHasTheSameBitsInCompany(Family family, int nodes, int rounds) {
    int together = 0;
    for (Scheme scheme : Scheme.values()) {
      for (MirrorMap mirror : MIRRORS) {
        for (Protocol protocol : Protocol.values()) {
          if (!scheme.networked() || scheme.definition().refusal(mirror).isPresent()) {
            continue;
          }
          Schedule schedule =
              new Schedule(scheme, 4, rounds, 0.3, Averaging.PRINTED).withConsensus(protocol);
          Run run = run(mirror, family, nodes, schedule);
          List<Task> tasks =
              LongStream.range(0, 4).mapToObj(k -> new Task(run, k, k + 1, nodes < 10)).toList();
          assertThat(Task.execute(tasks))
              .as("%s on %s", schedule, mirror)
              .isEqualTo(tasks.stream().map(Task::execute).toList());
          together += Lockstep.width(run) >= 4 ? 1 : 0;
        }
      }
    }
    assertThat(together).as("runs that were in lockstep").isGreaterThanOrEqualTo(32);
  }

  @Test
  void failingLinksAndOtherPeoplesCodeRunAlone() {
    Run run = Runs.onRing(Scheme.D_SAMD, 0.1);
    assertThat(Lockstep.width(run)).isGreaterThan(1);
    assertThat(Lockstep.width(run.withLinkFailure(0.1))).isEqualTo(1);
    assertThat(Lockstep.width(run.withAlgorithm(Algorithm.of(Scheme.D_SAMD)))).isEqualTo(1);
  }
}
