package io.samd.core.read.network;

import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language: chains, subgraphs as ends of edges, ports, and quoted or HTML names. */
final class Dot {
  private static final String STOPS = "{}[];,:=\"<>#";

  /** A name; only a bare one can be a keyword. */
  private record Name(String text, boolean bare) {
    boolean is(String keyword) {
      return bare && text.equalsIgnoreCase(keyword);
    }
  }

  private final Cursor in;
  private final GraphBuilder graph;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();

  private Dot(String text, GraphBuilder graph) {
    in = new Cursor(text, graph);
    this.graph = graph;
  }

  static void read(String text, GraphBuilder graph) {
    new Dot(text, graph).file();
  }

  private void file() {
    Name kind = name();
    if (kind.is("strict")) {
      kind = name();
    }
    if (!kind.is("graph") && !kind.is("digraph")) {
      throw in.error("a DOT file starts with 'graph' or 'digraph'");
    }
    if (in.peek() != '{') {
      name();
    }
    block(new LinkedHashSet<>(), 1);
    in.accept(";");
    if (in.peek() != 0) {
      throw in.unexpected("one graph only, and then the end of the file,");
    }
  }

  private Set<Integer> block(Set<Integer> members, int depth) {
    graph.requireDepth(depth, in.line());
    in.expect("{");
    while (!in.accept("}")) {
      if (in.peek() == 0) {
        throw in.unexpected("'}'");
      }
      if (!in.accept(";") && !in.accept(",")) {
        statement(members, depth);
      }
    }
    return members;
  }

  private void statement(Set<Integer> members, int depth) {
    Name first = in.peek() == '{' ? null : name();
    if (first != null && (first.is("node") || first.is("edge") || first.is("graph"))) {
      attributes();
      return;
    }
    if (first != null && in.accept("=")) {
      name();
      return;
    }
    Set<Integer> tails = operand(first, depth);
    members.addAll(tails);
    long edges = 0;
    for (boolean arrow = in.accept("->"); arrow || in.accept("--"); arrow = in.accept("->")) {
      Set<Integer> heads = operand(in.peek() == '{' ? null : name(), depth);
      long count = (long) tails.size() * heads.size();
      Limits.require(graph.file, count, "edges in one statement", Limits.EDGES);
      for (int tail : tails) {
        heads.forEach(head -> graph.edge(tail, head));
      }
      graph.countDirected(arrow ? count : 0);
      edges += count;
      members.addAll(heads);
      tails = heads;
    }
    Map<String, String> attributes = attributes();
    graph.countWeighted(attributes.containsKey("weight") ? edges : 0);
    if (edges == 0 && !attributes.isEmpty()) {
      tails.forEach(node -> describe(node, attributes));
    }
  }

  /**
   * The nodes of a subgraph, or of a list of names. {@code first} is the name already read, if any.
   */
  private Set<Integer> operand(@Nullable Name first, int depth) {
    if (first == null || (first.is("subgraph") && in.peek() == '{')) {
      return block(new LinkedHashSet<>(), depth + 1);
    }
    if (first.is("subgraph")) {
      Set<Integer> members = subgraphs.computeIfAbsent(name().text(), key -> new LinkedHashSet<>());
      return new LinkedHashSet<>(in.peek() == '{' ? block(members, depth + 1) : members);
    }
    Set<Integer> nodes = new LinkedHashSet<>();
    for (Name node = first;
        node != null;
        node = in.accept(",") && in.peek() != '}' ? name() : null) {
      nodes.add(graph.node(node.text()));
      while (in.accept(":")) {
        name();
      }
    }
    return nodes;
  }

  private void describe(int node, Map<String, String> attributes) {
    String label = attributes.getOrDefault("label", "");
    graph.label(
        node,
        label.contains("\\N") || label.contains("<") ? null : label.replaceAll("\\\\[nlr]", " "));
    Matcher position =
        Pattern.compile("([^,]+),([^,!]+)").matcher(attributes.getOrDefault("pos", ""));
    if (position.lookingAt()) {
      graph.place(node, position.group(1), position.group(2));
    }
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    while (in.accept("[")) {
      while (!in.accept("]")) {
        if (!in.accept(",") && !in.accept(";")) {
          String key = name().text().toLowerCase(Locale.ROOT);
          attributes.put(key, in.accept("=") ? name().text() : "true");
        }
      }
    }
    return attributes;
  }

  private Name name() {
    StringBuilder text = new StringBuilder();
    if (in.accept("<")) {
      for (int open = 1; ; ) {
        char c = in.take("an HTML label");
        open += c == '<' ? 1 : c == '>' ? -1 : 0;
        if (open == 0) {
          return new Name(text.toString(), false);
        }
        text.append(c);
      }
    }
    if (in.peek() != '"') {
      String word = in.word(STOPS, "a name");
      if (word.equals("-") || "–—→“”".indexOf(word.charAt(0)) >= 0) {
        throw in.error(
            DelimitedText.quote(word) + " is not DOT: write edges as -- or ->, and quotes as \"");
      }
      return new Name(word, true);
    }
    do {
      in.expect("\"");
      quoted(text);
    } while (in.accept("+"));
    return new Name(text.toString(), false);
  }

  private void quoted(StringBuilder into) {
    for (char c = in.take("a quoted name"); c != '"'; c = in.take("a quoted name")) {
      if (c == '\\') {
        char escaped = in.take("a quoted name");
        into.append(escaped == '"' ? "\"" : escaped == '\n' ? "" : "\\" + escaped);
      } else {
        into.append(c);
      }
    }
  }
}
