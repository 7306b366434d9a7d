package io.samd.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.problem.Problem;
import io.samd.core.read.data.DataSpec;
import io.samd.core.read.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The keys for unequal data, failing links and the choice of scheme, and a study's warnings. */
class DeploymentKeysTest {
  private static final String STUDY =
      """
      network: {family: ring, nodes: 3}
      stream: {samples: 100, ratio: 1}
      problem: {kind: quadratic, curvatures: [2, 1], optima: [[0, 1], [3, 1], [0, 4]], noise: 1}
      """;
  private static final String DATA = "problem={kind: data, file: rows.csv, loss: squares}";

  @TempDir Path folder;

  /** The study after assignments that are parted by semicolons. */
  private Study study(String assignments) {
    return Study.of(YamlNode.parse(STUDY, "s.yaml"), folder, List.of(assignments.split("; ")));
  }

  private DataSpec data(String assignments) {
    return ((ProblemSpec.OfData) study(DATA + "; " + assignments).problem()).data();
  }

  /**
   * The mean optimum is (1, 2), which l2 = 1 shrinks to (⅔, 1). The nodes' gradients differ from
   * their mean by (2, 1), (−4, 1) and (2, −2), so ζ² = 10.
   */
  @Test
  void optimaAndL2GiveTheMeanObjectiveAndConstantsForEveryNode() {
    LoadedStudy loaded = LoadedStudy.of(study("problem.l2=1"));
    Problem problem = loaded.problem().orElseThrow().representative();
    assertThat(problem.minimizer()).containsExactly(new double[] {2.0 / 3, 1}, within(1e-15));
    assertThat(problem.value(new double[] {1, 1})).isCloseTo((1 + 4 + 5.5) / 3 + 1, within(1e-14));
    assertThat(problem.nodeData().subgradient(1, new double[] {1, 1}))
        .containsExactly(new double[] {-3, 1}, within(1e-14));
    assertThat(loaded.heterogeneity()).isCloseTo(Math.sqrt(10), within(1e-14));
    assertThat(loaded.constants().smoothness()).isEqualTo(3);
    assertThat(loaded.strongConvexity()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      seed=1 | false
      constants.heterogeneity=0 | false
      problem.optima=[[0.1, 7], [0.1, 7], [0.1, 7]] | true
      problem.optima=null; problem.optimum=[1, 1] | true
      problem.optima=null; problem.optimum=[1, 1]; constants.heterogeneity=0.5 | false
      """)
  void dataAreTheSameOnlyIfNeitherTheProblemNorTheConstantsSayOtherwise(String keys, boolean same) {
    assertThat(LoadedStudy.of(study(keys)).sameData()).isEqualTo(same);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void anySchemeIsAnAlgorithmAndAScheduleReadsBack(Scheme scheme) {
    record Written(String formula) implements VaryingStep {
      @Override
      public double at(long s) {
        return 0.1;
      }
    }
    Schedule schedule =
        new Schedule(scheme, 4, 2, 1, Averaging.POST_STEP)
            .withConsensus(Protocol.CHEBYSHEV)
            .withVaryingStep(new Written("min(0.1, 1/s)"));
    AlgorithmSpec read = Study.parse(study("seed=1").with(schedule).toYaml(), folder).algorithm();
    assertThat(read.scheme()).isEqualTo(scheme);
    assertThat(read.consensus()).isEqualTo(Protocol.CHEBYSHEV);
    assertThat(((Setting.Formula) read.step()).text()).isEqualTo("min(0.1, 1/s)");
  }

  @Test
  void eachKeyReachesItsSpec() {
    AlgorithmSpec algorithm =
        study("algorithm={minimize: Mean_Bound, search-budget: 2.5}").algorithm();
    assertThat(algorithm.minimize()).isEqualTo(Goal.MEAN_BOUND);
    assertThat(algorithm.searchBudget()).isEqualTo(2.5);
    assertThat(study("network={file: a.csv, ends: [bus0, bus1]}").network().ends())
        .containsExactly("bus0", "bus1");
    assertThat(data("problem.node=sensor").split())
        .isEqualTo(new DataSpec.Split.ByColumn("sensor"));
    assertThat(data("problem.split=sorted").split()).isEqualTo(new DataSpec.Split.Sorted());
    assertThat(data("problem.split.dirichlet=0.3").split())
        .isEqualTo(new DataSpec.Split.Dirichlet(0.3));
    assertThat(data("problem.test=1/5").test()).isEqualTo(new DataSpec.Test.Share(0.2));
    assertThat(data("problem.l2=0.5").l2()).isEqualTo(0.5);
    assertThat(study(DATA + "; problem.test=held.csv").files())
        .contains(folder.resolve("held.csv"));
  }

  @Test
  void ratesGiveTheBytesOfAVector() {
    String rates =
        "stream={samples: 9, samples-per-second: 1/4, link-bits-per-second: 640, bits-per-value: 16}";
    assertThat(study(rates).rates()).contains(new Rates(0.25, 640, 16, null));
    assertThat(LoadedStudy.of(study(rates)).bytesPerVector()).isEqualTo(4);
    assertThat(LoadedStudy.of(study(rates + "; stream.values-per-message=5")).bytesPerVector())
        .isEqualTo(10);
    assertThat(study("seed=1").rates()).isEmpty();
  }

  @Test
  void rowsAreDealtAgainForAnotherNetwork() throws IOException {
    Files.writeString(
        folder.resolve("rows.csv"), "x,y\n1,1.5\n1,2.5\n1,3.5\n1,4.5\n1,5.5\n1,6.5\n");
    Study three = study(DATA + "; problem.split=sorted");
    LoadedStudy six = LoadedStudy.of(three.with("network.nodes", "6"), LoadedStudy.of(three));
    assertThat(
            six.problem().orElseThrow().representative().nodeData().subgradient(5, new double[1]))
        .containsExactly(-6.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      network.link-failure=1 | must be at least 0 and below 1
      network.nodes=4 | optima needs one optimum for each of the 4 nodes, and has 3
      problem.optima=[[1, 1]] | optima needs one optimum for each of the 3 nodes, and has 1
      problem.optima.1=[1] | has 1 coordinates, and curvatures has 2
      problem.optimum=[1, 1] | takes the place of optimum
      problem.optima=null | needs the key "optimum"
      problem={kind: huber, curvatures: [1], optimum: [1]} | needs the key "slope"
      problem={kind: linear, slopes: [1]} | has no minimum on an unbounded domain
      problem.test=0.2 | does not apply with kind: quadratic
      DATA; problem.test=1 | a share above 0 and below 1
      DATA; problem.test=20% | such as 0.2
      DATA; problem.split=dirichlet | needs a number
      DATA; problem.split=sorted; problem.node=id | does not apply with node
      algorithm.search-budget=0 | must be positive
      algorithm={name: gradient-tracking, batch: 3, rounds: 2} | 2r > bρ
      """)
  void badInputNamesItsCause(String keys, String message) {
    assertThatThrownBy(() -> LoadedStudy.of(study(keys.replace("DATA", DATA))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      constants.noise=1000 | constants.noise is 1000 where the problem gives 1. The bounds still hold
      constants.noise=0.9 | constants.noise is 0.9 where the problem gives 1. The bounds trust
      constants.modulus=2 | constants.modulus is 2 where the problem gives 1. The bounds trust
      constants.modulus=0.1 | constants.modulus is 0.1 where the problem gives 1. The bounds still hold
      constants.lipschitz=1 | constants.lipschitz is 1 where the problem gives 0. The bounds still hold
      constants.heterogeneity=0 | constants.heterogeneity is 0 where the problem gives 3.162. The bounds trust
      stream={samples: 9, samples-per-second: 1, link-bits-per-second: 99, bits-per-value: 8} | does not model rounding
      network.link-failure=0.1; algorithm.consensus=chebyshev | Chebyshev
      network.link-failure=0.1; compare=[{name: d-samd, consensus: chebyshev}] | Chebyshev
      """)
  void aMisleadingStudyDrawsAWarning(String keys, String warning) {
    assertThat(LoadedStudy.of(study(keys)).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      constants={noise: 1.5, heterogeneity: 3.162}
      stream={samples: 9, samples-per-second: 1, link-bits-per-second: 99, bits-per-value: 16}
      algorithm.consensus=chebyshev
      network.link-failure=0.1; algorithm={name: local-md, consensus: chebyshev}
      compare=[{name: minibatch-dgd, batch: 1, rounds: 2}]
      stream.ratio=0.01; algorithm={batch: 1, minimize: gap}
      """)
  void aSoundStudyLoadsWithoutOne(String keys) {
    assertThat(LoadedStudy.of(study(keys)).warnings()).isEmpty();
  }
}
