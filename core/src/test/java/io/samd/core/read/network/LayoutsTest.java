package io.samd.core.read.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that would give a wrong graph if their first two columns were taken for links. */
class LayoutsTest {
  private static final Path FOLDER = Path.of("src/test/resources/network/layouts");

  /** The option is a format, or two ends with a comma between them. */
  private static NetworkSpec spec(Path file, String option) {
    NetworkSpec.Builder spec = NetworkSpec.builder().file(file);
    if (option == null) {
      return spec.build();
    }
    return (option.contains(",") ? spec.ends(List.of(option.split(","))) : spec.format(option))
        .build();
  }

  private static Network read(String text, String option) {
    return Network.ofText(spec(Path.of("f"), option), text.translateEscapes(), "f");
  }

  /** Nodes, edges and the Metropolis λ₂ are from NetworkX and NumPy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count-both-ways.txt | | 6 | 7 | 0.8903882 | passed over line 1
      pandas-01-header.csv | 0,1 | 6 | 7 | 0.8903882 |
      zero-weights.txt | | 4 | 3 | 0.8047379 | 6 links of weight 0
      json-pandas-adjacency.json | | 8 | 8 | 0.804738 |
      nb-lists.json | | 6 | 7 | 0.8903882 | neighbours of node i
      even-neighbour-rows.csv | adjacency-list | 5 | 6 | 0.5 |
      id-first-bus0.csv | | 6 | 7 | 0.75 |
      id-first-bus0.csv | bus0,bus1 | 6 | 7 | 0.75 |
      id-first-bus0.csv | 2,3 | 6 | 7 | 0.75 |
      comma-in-names.txt | | 5 | 5 | 0.5393447 |
      tuple-nodes.adjlist | | 6 | 7 | 0.75 |
      metis-ring20-w.graph | | 20 | 20 | 0.9673710 | 20 link weights
      metis-ring20-w.graph | metis | 20 | 20 | 0.9673710 |
      sndlib.txt | | 6 | 7 | 0.8903882 |
      sndlib.xml | | 6 | 7 | 0.8903882 |
      dot-subgraph-scope.dot | | 6 | 5 | 0.890388 |
      dot-two-comments.dot | | 8 | 8 | 0.804738 |
      gml-comment-first.gml | | 8 | 8 | 0.804738 |
      gml-ID-attr.gml | | 8 | 8 | 0.804738 |
      gexf-dynamic.gexf | | 4 | 6 | 0 | dropped the times of 6
      """)
  void isReadRight(String file, String option, int nodes, long edges, double lambda2, String note) {
    Network network = Network.of(spec(FOLDER.resolve(file), option), 1);
    assertThat(network.nodes()).isEqualTo(nodes);
    assertThat(network.topology().orElseThrow().edges()).isEqualTo(edges);
    assertThat(network.lambda2()).isCloseTo(lambda2, within(1e-6));
    if (note != null) {
      assertThat(String.join("\n", network.notes())).contains(note);
    }
  }

  @Test
  void aDenseSymmetricMatrixMarketFileIsAW() {
    Path file = FOLDER.resolve("mm-dense-W-ring5.mtx");
    assertThat(Network.of(NetworkSpec.builder().matrixFile(file).build(), 1).lambda2())
        .isCloseTo(0.539345, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      inet-sections.txt | :1: this row seems to state 5 nodes and 4 links, and a section of nodes
      brite-sections.brite | :10: another section
      count-isolated.txt | state 7 nodes, but the links name 6, so the network is disconnected
      json-edge-index2.json | a row of sources and a row of targets
      edge-index.txt | has 2 rows of 14 cells
      even-neighbour-rows.csv | --format adjacency-list
      one-end-missing.csv | no two columns here name the ends
      """)
  void isRefusedWithItsLikelyLayout(String file, String message) {
    assertThatThrownBy(() -> Network.of(spec(FOLDER.resolve(file), null), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("--largest-component");
  }

  /** Each is the path a, b, c, and a third link that does not count. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a b 1\\nb c 2\\na c 0 | of weight 0
      from,to,km,weight\\na,b,0,1\\nb,c,2,1\\na,c,3,0.0 | of weight 0
      a b {'weight': 1}\\nb c {}\\na c {'weight': 0} | of weight 0
      graph { a -- b -- c; a -- c [weight=0] } | of weight 0
      graph { a -- b -- c; edge [style=invis]; a -- c } | 1 invisible edge
      graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 1 target 3 weight 0.0 ] ] | of weight 0
      <graphml><key id="w" attr.name="weight"/><graph><edge source="a" target="b"/><edge source="b" target="c"/><edge source="a" target="c"><data key="w">0</data></edge></graph></graphml> | of weight 0
      <gexf><graph><edge source="a" target="b"/><edge source="b" target="c"/><edge source="a" target="c" weight="0"/></graph></gexf> | of weight 0
      {"links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}, {"source": 1, "target": 3, "weight": 0}]} | of weight 0
      {"edges": [["a", "b", 1], ["b", "c", 1], ["a", "c", 0]]} | of weight 0
      {"edges": [["a", "b", {}], ["b", "c", {"weight": 2}], ["a", "c", {"weight": 0}]]} | of weight 0
      *Vertices 3\\n*Edges\\n1 2 1\\n2 3 1\\n1 3 0 | of weight 0
      p edge 3 3\\ne 1 2 1\\ne 2 3 1\\ne 1 3 0 | of weight 0
      `# a\\nb 1\\nc 0\\n# b\\nc 1` | of weight 0
      3 3 1\\n2 1 3 0\\n1 1 3 1\\n1 0 2 1 | of weight 0
      """)
  void aWeightOfZeroIsNoLinkInAnyFormat(String text, String note) {
    Network network = read(text, null);
    assertThat(network.nodes()).isEqualTo(3);
    assertThat(network.topology().orElseThrow().edges()).isEqualTo(2);
    assertThat(String.join("\n", network.notes())).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,b\\nb,c\\nd,e | | --largest-component
      x,p,7,1\\ny,q,8,2\\nx,r,9,2 | edge-list | --largest-component
      x,p,7,1\\ny,q,8,2\\nx,r,9,2 | | name the two columns
      p,q,n\\na,b,1 | p,z | there are no columns 'p' and 'z'; this row has 'p', 'q', 'n'
      p,q\\na,b | p,p | two different columns
      graph { a -- b } | p,q | this is dot
      5\\n1 2\\n2 3\\n3 4\\n4 1\\n1 3 | 1,2 | state 5 nodes, but the links name 4
      1 2 3\\n2 4 5\\n3 4 5\\n4 5 6 | | --format adjacency-list
      1 2 2 4\\n2 2 1 3\\n3 2 2 4\\n4 2 3 5\\n5 2 4 1 | | seems to count the neighbours
      a b c\\nb c\\nc d\\nd e | | f:1: this row names more than two nodes
      3 2\\n2\\n1 3\\n1 | metis | node 3 lists node 1
      3 3\\n2\\n1 3\\n2 | metis | promises 3 edges, but 2 follow
      3 1\\n2\\n1\\n\\n | metis | disconnected
      2 1 1\\n2\\n1 5 | metis | f:2: this line lacks a weight
      NODES (\\n a\\n)\\nLINKS (\\n L ( a z ) 0 0 0 0 ( )\\n) | | an edge ends at 'z'
      """)
  void theAdviceFitsWhatIsKnown(String text, String option, String message) {
    assertThatThrownBy(() -> read(text, option)).hasMessageContaining(message);
  }

  /** A connected graph on the nodes 1 to m, with at least half as many links again. */
  private record Sample(int nodes, List<List<Integer>> links) {
    static Sample of(long seed) {
      Random random = new Random(seed);
      int nodes = 8 + random.nextInt(30);
      TreeSet<Integer> pairs = new TreeSet<>();
      for (int node = 2; pairs.size() <= nodes * 3 / 2; node++) {
        int to = node <= nodes ? node : 2 + random.nextInt(nodes - 1);
        pairs.add(100 * (1 + random.nextInt(to - 1)) + to);
      }
      return new Sample(
          nodes, pairs.stream().map(pair -> List.of(pair / 100, pair % 100)).toList());
    }

    String edges(Function<Integer, String> before, String after) {
      return IntStream.range(0, links.size())
          .mapToObj(k -> before.apply(k) + links.get(k).get(0) + " " + links.get(k).get(1) + after)
          .collect(Collectors.joining("\n", "", "\n"));
    }

    String eachNode(Function<Integer, String> row) {
      return IntStream.rangeClosed(1, nodes)
          .mapToObj(row::apply)
          .collect(Collectors.joining("\n", "", "\n"));
    }

    String neighbours(int node) {
      List<String> others = new ArrayList<>();
      links.stream()
          .filter(link -> link.contains(node))
          .forEach(link -> others.add(Integer.toString(link.get(0) + link.get(1) - node)));
      return String.join(" ", others);
    }
  }

  @Test
  void randomGraphsAreReadRightOrRefusedInEachLayout() {
    for (long seed = 0; seed < 25; seed++) {
      Sample graph = Sample.of(seed);
      int m = graph.nodes();
      int e = graph.links().size();
      String plain = graph.edges(k -> "", "");
      String places = graph.eachNode(node -> node + " " + (100 + 7 * node) + " " + 31 * node);
      for (String text :
          List.of(
              plain,
              graph.edges(k -> "", " 1"),
              m + "\n" + plain,
              e + "\n" + plain,
              m + " " + e + "\n" + plain,
              m + "\n" + e + "\n" + plain,
              m + " " + m + " " + e + "\n" + graph.edges(k -> "", " 2.5"),
              graph.eachNode(node -> node + " " + graph.neighbours(node)),
              graph.eachNode(graph::neighbours),
              graph.eachNode(node -> graph.neighbours(node).replace(" ", ".0,") + ".0,"),
              m + " " + e + "\n" + graph.eachNode(graph::neighbours))) {
        Network network = read(text, null);
        assertThat(network.nodes()).as(text).isEqualTo(m);
        assertThat(network.topology().orElseThrow().edges()).as(text).isEqualTo(e);
      }
      for (String text :
          List.of(
              (m + 1) + " " + e + "\n" + plain,
              m + " " + (e + 1) + "\n" + plain,
              places + plain,
              m + " " + e + "\n" + places + plain,
              graph.eachNode(node -> node + " site" + node) + plain,
              graph.edges(k -> k + " ", ""),
              graph.edges(k -> "L" + k + " ", " 2.5"))) {
        assertThatThrownBy(() -> read(text, null), text)
            .hasMessageMatching("(?s)f:\\d+: .*")
            .hasMessageNotContaining("--largest-component");
      }
    }
  }

  @Test
  void aDataSetIsNoNetwork() {
    String rows = "Adelie,Dream,39.1\nGentoo,Biscoe,46.5\nAdelie,Biscoe,37.8\n".repeat(8);
    assertThatThrownBy(() -> read("species,island,bill\n" + rows, null))
        .hasMessageContaining("like categories in a data set");
  }
}
