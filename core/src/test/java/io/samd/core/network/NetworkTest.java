package io.samd.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.io.Json;
import io.samd.core.network.graph.Proximity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {
  private static NetworkSpec.Builder family(Family family, int nodes) {
    return NetworkSpec.builder().family(family).nodes(nodes);
  }

  private static Topology graph(NetworkSpec.Builder spec, long seed) {
    return Network.of(spec.build(), seed).topology().orElseThrow();
  }

  private static List<String> lists(Topology graph) {
    return IntStream.range(0, graph.nodes())
        .mapToObj(i -> Arrays.toString(graph.neighbours(i)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "COMPLETE,100000,4999950000",
    "RING,12,12",
    "RING,2,1",
    "PATH,12,11",
    "STAR,12,11",
    "GRID,12,17",
    "TORUS,12,24",
    "HYPERCUBE,16,32"
  })
  void aFamilyHasItsNumberOfEdges(Family family, int nodes, long edges) {
    assertThat(graph(family(family, nodes), 1).edges()).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource({"64,6", "4,3", "5,2", "6,3", "10,8", "12,7", "2,1"})
  void aRegularGraphHasItsDegree(int nodes, int degree) {
    Topology graph = graph(family(Family.REGULAR, nodes).degree(degree), 1);
    assertThat(IntStream.range(0, nodes).map(graph::degree).toArray()).containsOnly(degree);
  }

  @Test
  void aGridHasPositionsAndATorusHasNone() {
    assertThat(graph(family(Family.GRID, 12), 1).position(0)).isPresent();
    assertThat(graph(family(Family.TORUS, 12), 1).position(0)).isEmpty();
  }

  @Test
  void aRandomGraphDependsOnTheSeedAlone() {
    for (NetworkSpec.Builder spec :
        List.of(
            family(Family.REGULAR, 40).degree(6),
            family(Family.ERDOS_RENYI, 16).probability(0.1),
            family(Family.GEOMETRIC, 40))) {
      assertThat(lists(graph(spec, 1)))
          .isEqualTo(lists(graph(spec, 1)))
          .isNotEqualTo(lists(graph(spec, 2)));
    }
    // 400·399/2 pairs at 0.1 have a mean of 7980 and a standard deviation of 85.
    assertThat(graph(family(Family.ERDOS_RENYI, 400).probability(0.1), 1).edges())
        .isBetween(7640L, 8320L);
  }

  /** Stored studies name a seed, not a graph. These are the graphs of the first release. */
  @Test
  void aSeedKeepsItsGraph() {
    assertThat(lists(graph(family(Family.REGULAR, 10).degree(3), 1)))
        .startsWith("[1, 2, 4]", "[0, 2, 8]", "[0, 1, 3]", "[2, 5, 6]", "[0, 5, 7]");
    assertThat(lists(graph(family(Family.ERDOS_RENYI, 10).probability(0.3), 1)))
        .startsWith("[1, 2, 5, 6]", "[0, 3, 6, 7, 8]", "[0, 5, 9]", "[1]", "[6]");
    assertThat(lists(graph(family(Family.GEOMETRIC, 10), 1)))
        .startsWith("[2, 3, 4, 9]", "[6, 7]", "[0, 3, 4, 7, 8]", "[0, 2, 4]");
  }

  @Test
  void aLargeErdosRenyiGraphHasBinomialDegrees() {
    Topology graph = graph(family(Family.ERDOS_RENYI, 20_001).probability(0.001), 1);
    // Each degree has the mean 20 and the variance 19.98; the limits are four standard errors.
    for (int from : new int[] {0, 10_001}) {
      int[] degrees = IntStream.range(from, from + 10_000).map(graph::degree).toArray();
      assertThat(Arrays.stream(degrees).average().orElseThrow()).isCloseTo(20, within(0.22));
      assertThat(
              Arrays.stream(degrees).mapToDouble(d -> (d - 20) * (d - 20)).average().orElseThrow())
          .isCloseTo(19.98, within(1.2));
    }
  }

  static Stream<Arguments> badSpecs() {
    return Stream.of(
        Arguments.of(NetworkSpec.builder(), "exactly one of"),
        Arguments.of(family(Family.RING, 5).lambda2(0.5), "has family and lambda2"),
        Arguments.of(family(Family.RING, 5).degree(2), "degree applies only to the regular family"),
        Arguments.of(family(Family.RING, 0), "at least 1 node"),
        Arguments.of(family(Family.RING, 2_000_001), "the limit is 2,000,000"),
        Arguments.of(family(Family.REGULAR, 5).degree(3), "must be even"),
        Arguments.of(family(Family.REGULAR, 6).degree(6), "a degree from 2 to 5"),
        Arguments.of(family(Family.HYPERCUBE, 12), "such as 8 or 16"),
        Arguments.of(family(Family.GRID, 12).rows(5), "do not fill"),
        Arguments.of(
            family(Family.ERDOS_RENYI, 100_000).probability(0.5), "the limit is 20,000,000"),
        Arguments.of(family(Family.ERDOS_RENYI, 10).probability(Double.NaN), "not NaN"),
        Arguments.of(family(Family.ERDOS_RENYI, 2000).probability(1e-4), "raise its probability"),
        Arguments.of(family(Family.GEOMETRIC, 10).range(-1.0), "positive number"),
        Arguments.of(NetworkSpec.builder().nodes(4).lambda2(1.0), "below 1"),
        Arguments.of(
            NetworkSpec.builder().nodes(4).matrixRows(List.of(List.of(1.0))), "nodes is 4"));
  }

  @ParameterizedTest
  @MethodSource("badSpecs")
  void aBadSpecIsRefusedWithItsCause(NetworkSpec.Builder spec, String cause) {
    assertThatThrownBy(() -> Network.of(spec.build(), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static Network given(String rows) {
    return Network.ofText(
        NetworkSpec.builder().matrixFile(Path.of("w")).build(), rows.replace('|', '\n'), "w");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "0.5 0.5|0.4 0.6 => not symmetric: row 1, column 2 is 0.5 but row 2, column 1 is 0.4",
        "0.5 0.5|0.5 0.6 => row 2 sums to 1.1",
        "0.667 0.333 0|0.333 0.333 0.333|0 0.333 0.667 => fractions such as 1/3",
        "0.5 0.5|0.5 NaN => 'NaN'",
        "NaN 0.5|0.5 0.5 => 'NaN'",
        "0.5 0.5 0|0.5 0.5 0|0 0 1 => 2 components, of sizes 2 and 1",
        "0 1|1 0 => the eigenvalue -1",
        "2 -1|-1 2 => its λ₂ is 3",
        "0.5 0.5 0|0.5 0.5 0 => not square"
      })
  void aBadMatrixIsRefusedWithItsCause(String rows, String cause) {
    assertThatThrownBy(() -> given(rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aGivenMatrixKeepsItsWeights() {
    assertThat(given("2/3 1/3 0|1/3 1/3 1/3|0 1/3 2/3").lambda2())
        .isCloseTo(2.0 / 3, within(1e-13));
    assertThat(given("0,75;0,25|0,25;0,75").lambda2()).isCloseTo(0.5, within(1e-13));
    assertThat(given("0.5,0.5|0.5,0.5").mixing().orElseThrow().isUniform()).isTrue();
    assertThat(given("1").lambda2()).isZero();
    assertThat(
            given("-0.1 0.55 0.55|0.55 0.225 0.225|0.55 0.225 0.225")
                .mixing()
                .orElseThrow()
                .nonNegative())
        .isFalse();
    assertThatThrownBy(() -> MixingMatrix.of(new double[][] {{Double.NaN, 1}, {1, 0}}))
        .hasMessage("W must be finite, but row 1, column 1 is NaN");
  }

  @Test
  void theBottleneckOfTwoCliquesIsTheirBridge() {
    List<int[]> edges = new ArrayList<>(List.of(new int[] {4, 5}));
    for (int i = 0; i < 12; i++) {
      for (int j = i < 5 ? 0 : 5; j < i; j++) {
        edges.add(new int[] {i, j});
      }
    }
    Bottleneck cut =
        Bottleneck.of(
                MixingMatrix.of(Topology.of(12, edges.toArray(int[][]::new)), Weights.METROPOLIS))
            .orElseThrow();
    assertThat(cut.side()).containsExactly(0, 1, 2, 3, 4);
    assertThat(cut.links()).containsExactly(new Bottleneck.Link(4, 5));
    assertThat(cut.conductance()).isCloseTo(1.0 / 8 / 5, within(1e-14));
  }

  @Property(tries = 100, seed = "2")
  void theTreeSearchAgreesWithComparingEveryPair(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = new double[2 + random.nextInt(60)][];
    Arrays.setAll(points, i -> new double[] {random.nextInt(20), random.nextInt(12)});
    double range = Math.max(0.5, Proximity.connectingRange(points));
    long close =
        Arrays.stream(points)
            .mapToLong(
                p ->
                    Arrays.stream(points)
                            .filter(q -> Math.hypot(p[0] - q[0], p[1] - q[1]) < range + 1e-9)
                            .count()
                        - 1)
            .sum();
    Topology graph = Topology.of(points.length, Proximity.within(points, range));
    assertThat(graph.edges()).isEqualTo(close / 2);
    assertThat(new Components(graph).count()).isEqualTo(1);
    assertThat(
            new Components(Topology.of(points.length, Proximity.within(points, range * 0.9999)))
                    .count()
                > 1)
        .isEqualTo(range > 0.5);
  }

  @Test
  void realTopologiesMatchNetworkX() throws IOException {
    String data = System.getProperty("samd.data", "");
    Assumptions.assumeFalse(
        data.isBlank(), "skipped: -Dsamd.data does not name the folder of real topologies");
    JsonNode cases =
        Json.MAPPER
            .readTree(getClass().getResource("/network/topologies.json").openStream())
            .get("cases");
    assertThat(cases).hasSize(10);
    for (JsonNode expected : cases) {
      JsonNode flags = expected.get("flags");
      Network network =
          Network.of(
              NetworkSpec.builder()
                  .file(Path.of(data, "topologies", expected.get("file").asText()))
                  .largestComponent(flags.size() == 1)
                  .range(flags.size() == 2 ? flags.get(1).asDouble() : null)
                  .build(),
              1);
      assertThat(network.nodes()).isEqualTo(expected.get("nodes").asInt());
      assertThat(network.topology().orElseThrow().edges())
          .isEqualTo(expected.get("edges").asLong());
      assertThat(network.lambda2()).isCloseTo(expected.get("lambda2").asDouble(), within(1e-10));
      assertThat(network.lambdaMin().orElseThrow())
          .isCloseTo(expected.get("lambdaMin").asDouble(), within(1e-10));
    }
  }
}
