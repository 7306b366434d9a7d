package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import java.util.List;
import java.util.Locale;

/** Pajek's networks: numbered vertices, and then edges, arcs, lists of them or a matrix. */
final class Pajek {
  private final GraphBuilder graph;
  private String section = "";
  private int declared = -1;
  // Of a two-mode network, the nodes of the first mode. Its matrix links them to the others.
  private int firstMode;
  private int matrixRows;
  private boolean fromZero;
  // Set in the partitions and vectors of a project file, which repeat *Vertices.
  private boolean attributes;

  private Pajek(GraphBuilder graph) {
    this.graph = graph;
  }

  static void read(String text, GraphBuilder graph) {
    Pajek reader = new Pajek(graph);
    WordLines.each(text, reader::line);
    reader.closeMatrix();
  }

  private void line(List<String> words, int line) {
    if (words.get(0).startsWith("*")) {
      open(words, line);
    } else if (!attributes && !words.get(0).startsWith("#")) {
      switch (section) {
        case "*vertices" -> vertex(words, line);
        case "*edges", "*arcs" -> edge(words, line);
        case "*edgeslist", "*arcslist" ->
            words.stream().skip(1).forEach(other -> edge(List.of(words.get(0), other), line));
        case "*matrix" -> matrixRow(words, line);
        default ->
            throw graph.error(
                line,
                "samd reads Pajek's *Vertices, *Edges, *Arcs, their lists and *Matrix, not "
                    + quote(section));
      }
    }
  }

  private void open(List<String> words, int line) {
    closeMatrix();
    section = words.get(0).toLowerCase(Locale.ROOT);
    if (!section.equals("*vertices")) {
      attributes = section.matches("\\*(partition|vector|permutation|cluster)");
    } else if (!attributes) {
      if (declared >= 0) {
        throw graph.error(line, "a second graph starts here; keep one graph in a file");
      }
      graph.declareNumbered(WordLines.count(words, 1, graph, line));
      declared = graph.nodes();
      firstMode =
          words.size() > 2 && NodeNames.isDigits(words.get(2))
              ? (int) Math.min(declared, WordLines.count(words, 2, graph, line))
              : 0;
    }
  }

  private void vertex(List<String> words, int line) {
    fromZero |= words.get(0).equals("0") && graph.labels().stream().limit(1).allMatch("1"::equals);
    String id = id(words.get(0));
    if (!graph.has(id)) {
      throw graph.error(line, quote(words.get(0)) + " is not one of the " + declared + " vertices");
    }
    int node = graph.node(id);
    graph.label(node, WordLines.word(words, 1));
    graph.place(node, WordLines.word(words, 2), WordLines.word(words, 3));
  }

  /** Pajek counts from 1, but scripts that write its format often count from 0. */
  private String id(String word) {
    return fromZero && word.matches("\\d{1,9}")
        ? Integer.toString(Integer.parseInt(word) + 1)
        : word;
  }

  private void edge(List<String> words, int line) {
    String weight = WordLines.word(words, 2);
    graph.edge(id(words.get(0)), words.size() < 2 ? null : id(words.get(1)), weight, line);
    graph.countDirected(section.startsWith("*arcs") ? 1 : 0);
  }

  private void matrixRow(List<String> words, int line) {
    if (words.size() != declared - firstMode || matrixRows == rowsNeeded()) {
      throw graph.error(line, "this row does not fit the matrix of the *Vertices above");
    }
    for (int column = 0; column < words.size(); column++) {
      double value;
      try {
        value = Double.parseDouble(words.get(column));
      } catch (NumberFormatException e) {
        value = Double.NaN;
      }
      if (Double.isNaN(value)) {
        throw graph.error(line, quote(words.get(column)) + " is not a number");
      }
      graph.entry(matrixRows, firstMode + column, value);
      if (firstMode > 0) {
        graph.entry(firstMode + column, matrixRows, value);
      }
    }
    matrixRows++;
  }

  private int rowsNeeded() {
    return firstMode > 0 ? firstMode : declared;
  }

  private void closeMatrix() {
    if (section.equals("*matrix") && matrixRows != rowsNeeded()) {
      throw graph.error(
          "the *Matrix has " + matrixRows + " rows, which does not fit the *Vertices above it");
    }
    matrixRows = 0;
  }
}
