package io.samd.core.read.network;

import java.util.Locale;

/** SNDlib's networks. Of the native format's sections, only NODES and LINKS hold the graph. */
final class Sndlib {
  private Sndlib() {}

  static void read(String text, GraphBuilder graph) {
    if (text.stripLeading().startsWith("<")) {
      XmlGraph.read(text, graph);
      return;
    }
    Cursor in = new Cursor(text, "( ) #", graph);
    if (in.accept("?")) {
      in.until("\n", "the first line");
    }
    while (in.peek() != 0) {
      String section = in.word("a section such as NODES");
      in.expect("(");
      switch (section.toUpperCase(Locale.ROOT)) {
        case "NODES" -> nodes(in, graph);
        case "LINKS" -> links(in, graph);
        default -> skipToClose(in);
      }
    }
  }

  /** Each is {@code id ( longitude latitude )}, or the id alone. */
  private static void nodes(Cursor in, GraphBuilder graph) {
    while (!in.accept(")")) {
      int node = graph.declare(in.word("a node or ')'"), in.line());
      if (in.accept("(") && !in.accept(")")) {
        graph.place(node, in.word("a longitude"), in.word("a latitude"));
        in.expect(")");
      }
    }
  }

  /** Each is {@code id ( source target )}, four capacities and costs, and {@code ( modules )}. */
  private static void links(Cursor in, GraphBuilder graph) {
    while (!in.accept(")")) {
      in.word("a link or ')'");
      in.expect("(");
      graph.edge(in.word("a source"), in.word("a target"), null, in.line());
      in.expect(")");
      // A capacity of 0 is the rule here: the link is there to be equipped.
      for (int value = 0; value < 4; value++) {
        in.word("a link's four capacities and costs");
      }
      in.expect("(");
      skipToClose(in);
    }
  }

  private static void skipToClose(Cursor in) {
    for (int open = 1; open > 0; ) {
      if (in.accept("(")) {
        open++;
      } else if (in.accept(")")) {
        open--;
      } else {
        in.word("')'");
      }
    }
  }
}
