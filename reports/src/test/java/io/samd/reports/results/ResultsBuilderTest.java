package io.samd.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Progress;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Task;
import io.samd.core.sim.TrialRunner;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import io.samd.verify.experiment.SavedPoints;
import io.samd.verify.experiment.SchemeResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsBuilderTest {
  /** The radius witness, whose iterate halves its distance to 100 at each step. */
  private static final String WITNESS =
      """
      network: {family: complete, nodes: 2}
      stream: {samples: 10, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [100], noise: 0, domain: {ball: 100}}
      algorithm: {name: d-samd, batch: 1, rounds: 1, step: paper}
      trials: 2
      """;

  private static final String RING =
      """
      network: {family: ring, nodes: 8}
      stream: {samples: 200, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [1], noise: 1}
      algorithm: {name: d-samd, batch: 10, rounds: 10, step: 0.25}
      compare: [{name: local-md, step: 0.1}]
      trials: 40
      """;

  private static Results gather(Study study, int threads) {
    return new ResultsBuilder(
            Simulator.onThreads(threads), threads, identity -> SavedPoints.none(), Progress.SILENT)
        .gather(study, List.of("report", "it's.yaml"));
  }

  private static Study study(String text) {
    return Study.parse(text, Path.of(""));
  }

  @Test
  void theCourseOfTheRadiusWitnessHasItsClosedForms() {
    ConvergenceCurves course = gather(study(WITNESS), 1).study().course();
    assertThat(course.gap().points()).hasSizeGreaterThan(5);
    for (ConvergenceCurves.Point point : course.gap().points()) {
      double s = (double) point.samples();
      double distance = 200 * (1 - Math.pow(0.5, s)) / s;
      assertThat(point.observed().mean())
          .isCloseTo(distance * distance / 2, withinPercentage(1e-8));
      assertThat(point.exact()).isCloseTo(distance * distance / 2, withinPercentage(1e-8));
      // D²/(γs) with D² = 5000 and γ = 1/2, and in the sharp edition the first gap over s too.
      assertThat(Double.valueOf(point.printed())).isCloseTo(10_000 / s, withinPercentage(1e-8));
      assertThat(Double.valueOf(point.sharp())).isCloseTo(15_000 / s, withinPercentage(1e-8));
    }
    assertThat(Double.valueOf(course.statedGap())).isCloseTo(28.28, within(0.01));
  }

  @Test
  void theSpreadAfterOneUpdateMeetsTheSharpBoundWhereThatIsAttained() {
    Study attained =
        study(RING)
            .with("network", "{matrix: [[0.25, 0.75], [0.75, 0.25]]}")
            .with("algorithm.rounds", "1")
            .with("stream.samples", "20")
            .with("trials", "4000")
            .with("compare", "null");
    ConvergenceCurves.Point first = gather(attained, 2).study().course().spread().points().get(0);
    double exact = Math.sqrt(2) * 0.25 * 0.5 / Math.sqrt(10);
    assertThat(Double.valueOf(first.sharp())).isCloseTo(exact, withinPercentage(1e-6));
    assertThat(first.observed().mean())
        .isCloseTo(exact, within(4 * first.observed().standardError()));
  }

  @Test
  void resultsAreTheSameOnAnyThreadsAndReadBackWhole() {
    Results results = gather(study(RING), 1);
    String text = ResultsFile.text(results);
    assertThat(ResultsFile.text(gather(study(RING), 3))).isEqualTo(text);
    assertThat(ResultsFile.text(ResultsFile.parse(text, "file"))).isEqualTo(text);
    assertThat(results.provenance().command()).isEqualTo("samd report 'it'\\''s.yaml'");
    assertThat(results.study().comparison().results())
        .extracting(SchemeResult::label)
        .containsExactly("D-SAMD", "Local MD");

    NetworkDrawing ring = results.study().drawing();
    assertThat(ring.links()).hasSize(8);
    assertThat(ring.nodes()).filteredOn(NetworkDrawing.Node::cutOff).hasSize(4);
    assertThat(ring.eigenvalues().get(1)).isCloseTo((1 + Math.sqrt(2)) / 3, within(1e-9));
  }

  @Test
  void anInterruptedReportKeepsItsCurvesAndEndsWithTheSameResults(@TempDir Path folder) {
    List<Task> ran = new ArrayList<>();
    AtomicBoolean interrupting = new AtomicBoolean(true);
    Simulator simulator =
        new Simulator(
            (tasks, inOrder) -> {
              if (interrupting.get() && !tasks.get(0).curves()) {
                throw new CancellationException();
              }
              ran.addAll(tasks);
              TrialRunner.threads(1).run(tasks, inOrder);
            });
    ResultsBuilder gatherer =
        new ResultsBuilder(
            simulator,
            1,
            identity -> SavedPoints.in(folder, identity, note -> {}),
            Progress.SILENT);
    List<String> arguments = List.of("report", "it's.yaml");
    assertThatThrownBy(() -> gatherer.gather(study(RING), arguments))
        .isInstanceOf(CancellationException.class);
    interrupting.set(false);
    ran.clear();
    assertThat(gatherer.gather(study(RING), arguments)).isEqualTo(gather(study(RING), 1));
    assertThat(ran).isNotEmpty().noneMatch(Task::curves);

    gatherer.gather(study(RING).with("problem.noise", "2"), arguments);
    assertThat(ran).filteredOn(Task::curves).hasSize(40);
  }

  @Test
  void theResolvedStudyGivesTheSameRun() {
    Results auto = gather(study(RING).with("algorithm", "null"), 2);
    Study resolved = study(auto.provenance().study());
    assertThat(resolved.algorithm().step()).isInstanceOf(Setting.Fixed.class);
    assertThat(gather(resolved, 2).study().course()).isEqualTo(auto.study().course());
  }

  @Test
  void aRunThatDivergesHasNoObservedMean() {
    ConvergenceCurves course =
        gather(study(RING).with("algorithm.step", "1e30"), 2).study().course();
    assertThat(course.diverged()).isEqualTo(40);
    assertThat(course.gap().points()).isNotEmpty().allMatch(point -> point.observed() == null);
    assertThat(course.gap().noSharp()).isNotBlank();
  }

  @Test
  void theMapIsBlankExactlyWhereNoRoundFits() {
    List<OverheadMap> maps =
        OverheadMap.all(
            StudyFacts.of(
                LoadedStudy.of(
                    study(
                        """
                network: {nodes: 64, lambda2: 0.71}
                stream: {samples: 100000, ratio: 0.5}
                constants: {smoothness: 1, noise: 3, prox-radius: 1.4142135623730951}
                """))));
    assertThat(maps).extracting(OverheadMap::scheme).containsExactly("D-SAMD", "AD-SAMD");
    for (OverheadMap.Row row : maps.get(0).rows()) {
      assertThat(row.overheads())
          .hasSize(
              (int)
                  maps.get(0).batches().stream()
                      .filter(batch -> (double) batch * row.ratio() >= 1 - 1e-12)
                      .count());
    }
    // At ρ = 1/2 the best overhead of D-SAMD is known to be about 1.57.
    OverheadMap.Row own =
        maps.get(0).rows().stream().filter(row -> row.ratio() == 0.5).findFirst().orElseThrow();
    assertThat(Collections.min(own.overheads())).isBetween(1.55, 1.7);
  }
}
