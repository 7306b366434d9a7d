package io.samd.core.read.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import io.samd.core.network.graph.Adjacency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectsTest {
  static Stream<Arguments> dialects() throws IOException {
    try (InputStream in = DialectsTest.class.getResourceAsStream("/network/dialects.txt")) {
      return Arrays.stream(
              new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1))
          .skip(1)
          .map(block -> block.split("\n", 2))
          .map(parts -> Arguments.of(parts[0], parts[1]));
    }
  }

  private static TopologyFile read(String text) {
    return TopologyFile.parse(text, "f", null, null, null);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dialects")
  void everyDialectGivesTheTriangleWithATail(String title, String text) {
    TopologyFile file = read(text);
    Adjacency graph = file.graph().links();
    assertThat(IntStream.range(0, graph.nodes()).map(graph::degree).toArray())
        .as(title)
        .containsExactlyInAnyOrder(1, 2, 2, 3);
    if (title.contains("|")) {
      assertThat(String.join("\n", file.notes()))
          .as(title)
          .contains(title.substring(title.indexOf('|') + 2));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dialects")
  void damageEndsInAGraphOrAShortMessage(String title, String text) {
    Random random = new Random(title.hashCode());
    String marks = "\"'<>[]{}()#%*,;:=-\\/&.\n\t 019e";
    for (int trial = 0; trial < Integer.getInteger("samd.damage", 120); trial++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length() > 1; edits--) {
        int at = random.nextInt(damaged.length());
        int to = Math.min(damaged.length(), at + random.nextInt(12));
        switch (random.nextInt(5)) {
          case 0 -> damaged.setLength(at + 1);
          case 1 -> damaged.delete(at, to);
          case 2 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, to));
          case 3 -> damaged.setCharAt(at, marks.charAt(random.nextInt(marks.length())));
          default -> damaged.insert(at, marks.charAt(random.nextInt(marks.length())));
        }
      }
      String format =
          trial % 4 == 0
              ? List.of(Format.values()).get(random.nextInt(Format.values().length)).name()
              : null;
      try {
        assertThat(
                TopologyFile.parse(
                        damaged.toString(), "f", format, trial % 7 == 0 ? 2.0 : null, null)
                    .graph()
                    .links()
                    .nodes())
            .isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage().lines().count()).as(e.getMessage()).isBetween(1L, 2L);
      } catch (RuntimeException e) {
        throw new AssertionError(e + " as " + format + " on:\n" + damaged, e);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1 2\\n2 3\\n3\\n1 4 => f:3: an edge needs two nodes
      Source,Target => f has a header but no edges
      Source,Weight\\n1,2\\n2,3 => no two columns here name the ends
      1,2\\n2,NA\\n2,3\\n3,4 => 'NA', which marks a missing value
      from,to\\n1,2\\n2,3\\nTotal,5 => f:4: this looks like a row of totals
      Source,Target\\na,b\\nWashington, DC,b\\nb,c => f:3: this row has more cells than the header
      0 1 2\\n1 2 3\\n2 3 4 => could be a list of edges or a 3 by 3 adjacency matrix
      1 2 3 4\\n2 3\\n3 4 5 => could be a list of edges or lists of each node's neighbours
      0 1 1 0\\n1 0 1 0\\n1 1 0 1 => not square: it has 3 rows and 4 columns
      0 1 1\\n1 0 NaN\\n1 1 0 => f:2: column 3 has 'NaN'
      0 1 1 0\\n1 0 1\\n1 1 0 1\\n0 0 1 0 => f:2: this row has 3 cells, but most have 4
      id x y\\na 0 0\\nb 1 1 => the smallest range that connects them is 1.41422
      id x y\\na 0 0\\na 1 1 => f:3: two nodes have the id 'a'
      %%MatrixMarket matrix coordinate pattern general\\n3 3 2\\n1 2 => f:2: this line promises 2 entries, but 1 follow
      %%MatrixMarket matrix coordinate pattern general\\n3 3 1\\n0 2 => f:3: '0' must be a whole number from 1 to 3
      %%MatrixMarket matrix coordinate pattern general\\n3 4 1\\n1 2 => must be square
      %%MatrixMarket matrix coordinate pattern general\\n3000000000 3000000000 1\\n1 2 => the limit is 2,000,000
      *Vertices 2000001 => the limit is 2,000,000
      graph [ node [ id 1 ] node [ id 1 ] ] => two nodes have the id '1'
      graph [ node [ id 1 id 2 ] ] => duplicate key 'id'
      graph [ node [ id 1 ] edge [ source 1 target 2 ] ] => an edge ends at '2', which is not the id of any node
      graph [ node [ id 1 ] => but the file ends
      graph { a -- b => but the file ends
      graph { a -- b } graph { c } => one graph only
      {"nodes": [], "nodes": []} => Duplicate field 'nodes'
      {"links": [{"source": 1, "Source": 3, "target": 2}]} => duplicate key 'source'
      {"links": [[1, 2]], "edges": [[2, 3]]} => two lists of links
      {"nodes": [{"id": 1}, {"id": 2}]} => no list of 'links' or 'edges'
      0,1,2,2,3\\n1,2,0,3,4 => has 2 rows of 5 cells
          *Vertices 2\\n*Matrix\\n0 1 => the *Matrix has 1 rows
          0,1,,1\\n1,0,1,0\\n0,1,0,1\\n1,0,1,0 => f:1: column 3 is empty
          ,0,1,2,3,4\\n0,0,1,0,0,0\\n1,1,0,1,0,0\\n2,0,1,0,1,0\\n3,0,0,1,0,1\\n4,0,0,0,1,0\\n5,0,0,0,0,1 => not square
          Source,Target,source\\n1,2,3\\n2,3,1 => duplicate column 'source'
          id x y x\\na 0 0 5\\nb 1 0 9 => duplicate column 'x'
          E|fG => graph6
      p edge 4 5\\ne 1 2\\ne 2 3\\ne 3 4 => promises 5 edges, but has 3
      p edge 2 1\\ne 1 2\\np edge 2 1 => f:3: one p line
      1 New York\\n2 Ulm\\n#\\n1 2\\n2 3 => an edge ends at '3'
      a->b->c\\nc->d\\nd->e\\ne->b => f:1: these arrows may be a path
      ,a,b,c\\nb,1,0,1\\na,0,1,0\\nd,0,1,0 => not all their names match
      +1 1:0.5 2:1\\n-1 1:0.5 2:3 => like a LIBSVM data set
      id,name,x,y\\n1,a,0,0\\n2,b,1,0\\n3,c,, => f:4: column 3 is empty
          <html><body/></html> => not GraphML
      <graphml><graph><node id="a"/> => not well-formed XML
      <graphml><graph><hyperedge/></graph></graphml> => a hyperedge joins
      <graphml><graph/><graph/></graphml> => a second graph
      nodedef>name VARCHAR\\na => export it as GraphML
      """)
  void whatCannotBeReadIsRefusedWithItsCause(String text, String message) {
    assertThatThrownBy(() -> read(text.translateEscapes()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefusedInEveryFormat() {
    for (String text :
        List.of(
            "<graphml>" + "<a>".repeat(100_000),
            "graph [" + " a [".repeat(100_000),
            "graph " + "{".repeat(100_000),
            "{\"a\":".repeat(100_000))) {
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limit of 100 levels");
    }
  }

  @Test
  void anOutsideEntityIsNotLoaded(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.xml"), "<node id='b'/>");
    assertThatThrownBy(
            () ->
                read(
                    "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
                        + outside.toUri()
                        + "'>]><graphml><graph><node id='a'/>&e;</graph></graphml>"))
        .hasMessageContaining("never loads");
    Path dtd = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY e 'b'>");
    assertThatThrownBy(
            () ->
                read(
                    "<!DOCTYPE graphml SYSTEM '"
                        + dtd.toUri()
                        + "'><graphml><graph><node id='a&e;'/></graph></graphml>"))
        .hasMessageContaining("not declared");
  }

  @Test
  void theFormatSettlesADoubt() {
    String text = "0 1 2\n1 2 3\n2 3 4";
    assertThat(TopologyFile.parse(text, "f", "edgelist", null, null).graph().links().nodes())
        .isEqualTo(4);
    assertThat(TopologyFile.parse(text, "f", "Matrix", null, null).graph().links().nodes())
        .isEqualTo(3);
  }

  @Test
  void theSidesOfAKonectBipartiteGraphStayApart() {
    assertThat(read("% bip unweighted\n1 1\n1 2\n2 1\n").graph().links().nodes()).isEqualTo(4);
  }

  @Test
  void aTwoModeMatrixLinksOneModeToTheOther() {
    Adjacency graph = read("*Vertices 5 2\n*Matrix\n1 1 0\n0 1 1\n").graph().links();
    assertThat(graph.neighbours(0)).containsExactly(2, 3);
    assertThat(graph.neighbours(1)).containsExactly(3, 4);
  }

  @Test
  void anUnknownHeaderAboveNamesIsPointedOut() {
    assertThat(read("de;vers\nLyon;Nice\nNice;Metz\n").remedy().get())
        .contains("if the first row is a header")
        .doesNotContain("--largest-component");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1/1,2/2,0 | pandas",
        "# Nodes: 4/1 2/2 3 | states 4 nodes, but the links name 3",
        "from,to,prr/a,b,1/b,c,0 | with 0 under 'prr' were read as links",
        "0 5 999 2/5 0 3 999/999 3 0 4/2 999 4 0 | every pair of nodes has an entry"
      })
  void aDoubtfulReadingIsNoted(String lines, String note) {
    assertThat(read(lines.replace('/', '\n')).notes()).anyMatch(line -> line.contains(note));
  }

  @Test
  void aTopologyIsNoW() {
    assertThatThrownBy(() -> new MatrixFile("graph { a -- b }", "f"))
        .hasMessageContaining("is a topology (dot)");
  }

  @Test
  void aSlipOfSpellingIsNoted() {
    assertThat(read("Ulm,Bonn\nBonn,ulm\n").notes())
        .singleElement()
        .asString()
        .contains("'Ulm' and 'ulm' were read as different nodes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0\n0.3 0.4\n0.3 0.8",
        "1 0 0\n2 0.3 0.4\n3 0.3 0.8",
        "Y;Battery;Name;X\n0;9;a;0\n0,4;9;b;0,3\n0,8;9;c;0,3",
        "NAME : three\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.3 0.4\n3 0.3 0.8\nEOF\n",
        "# x y z\n0 0 0\n0 0.3 0.4\n0 0.3 0.8"
      })
  void coordinatesLinkWithinTheRangeInclusive(String text) {
    assertThat(TopologyFile.parse(text, "f", null, 0.5, null).graph().links().edges()).isEqualTo(2);
    assertThat(TopologyFile.parse(text, "f", null, 0.499, null).graph().links().edges())
        .isEqualTo(1);
  }

  @Test
  void aDegreeOfLatitudeIs111Kilometres() {
    assertThatThrownBy(() -> read("city,lat,lon\na,50,7\nb,51,7"))
        .hasMessageEndingWith("is 111196 metres");
    assertThat(
            TopologyFile.parse(
                    "city,lat,lon\na,50,7\nb,51,7\nc,52.01,7", "f", null, 111_196.0, null)
                .graph()
                .links()
                .edges())
        .isEqualTo(1);
  }
}
