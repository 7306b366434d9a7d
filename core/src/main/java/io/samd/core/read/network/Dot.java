package io.samd.core.read.network;

import io.samd.core.io.Limits;
import io.samd.core.read.text.DelimitedText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language: chains, subgraphs as ends of edges, ports, and quoted or HTML names. */
final class Dot {
  private static final String SYMBOLS = "{ } [ ] ; , : = \" < > # -- ->";

  /** A name; only a bare one can be a keyword. */
  private record Name(String text, boolean bare) {
    boolean is(String keyword) {
      return bare && text.equalsIgnoreCase(keyword);
    }
  }

  /** A graph or a subgraph. The name of a subgraph holds only within its parent. */
  private record Scope(
      int depth,
      Set<Integer> members,
      Map<String, Scope> subgraphs,
      Map<String, String> edgeDefaults) {
    Scope child() {
      return new Scope(
          depth + 1, new LinkedHashSet<>(), new HashMap<>(), new HashMap<>(edgeDefaults));
    }
  }

  private final Cursor in;
  private final GraphBuilder graph;

  private Dot(String text, GraphBuilder graph) {
    in = new Cursor(text, SYMBOLS, graph);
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
    block(new Scope(0, Set.of(), Map.of(), Map.of()).child());
    in.accept(";");
    if (in.peek() != 0) {
      throw in.unexpected("one graph only, and then the end of the file,");
    }
  }

  private Set<Integer> block(Scope scope) {
    graph.requireDepth(scope.depth, in.line());
    in.expect("{");
    while (!in.accept("}")) {
      if (in.peek() == 0) {
        throw in.unexpected("'}'");
      }
      if (!in.accept(";") && !in.accept(",")) {
        statement(scope);
      }
    }
    return scope.members;
  }

  private void statement(Scope scope) {
    Name first = in.peek() == '{' ? null : name();
    if (first != null && (first.is("node") || first.is("edge") || first.is("graph"))) {
      Map<String, String> defaults = attributes();
      scope.edgeDefaults.putAll(first.is("edge") ? defaults : Map.of());
      return;
    }
    if (first != null && in.accept("=")) {
      name();
      return;
    }
    List<Set<Integer>> chain = new ArrayList<>(List.of(operand(first, scope)));
    boolean directed = false;
    for (boolean arrow = in.accept("->"); arrow || in.accept("--"); arrow = in.accept("->")) {
      directed |= arrow;
      chain.add(operand(in.peek() == '{' ? null : name(), scope));
    }
    chain.forEach(scope.members::addAll);
    Map<String, String> attributes = attributes();
    if (chain.size() == 1 && !attributes.isEmpty()) {
      chain.get(0).forEach(node -> describe(node, attributes));
    }
    scope.edgeDefaults.forEach(attributes::putIfAbsent);
    for (int at = 1; at < chain.size(); at++) {
      long count = (long) chain.get(at - 1).size() * chain.get(at).size();
      Limits.require(graph.file, count, "edges in one statement", Limits.EDGES);
      graph.countDirected(directed ? count : 0);
      link(chain.get(at - 1), chain.get(at), attributes);
    }
  }

  private void link(Set<Integer> tails, Set<Integer> heads, Map<String, String> attributes) {
    boolean invisible = attributes.getOrDefault("style", "").contains("invis");
    for (int tail : tails) {
      for (int head : heads) {
        if (invisible) {
          graph.invisibleEdge();
        } else {
          graph.edge(tail, head, attributes.get("weight"));
        }
      }
    }
  }

  /**
   * The nodes of a subgraph, or of a list of names. {@code first} is the name already read, if any.
   */
  private Set<Integer> operand(@Nullable Name first, Scope scope) {
    if (first == null || (first.is("subgraph") && in.peek() == '{')) {
      return block(scope.child());
    }
    if (first.is("subgraph")) {
      Scope named = scope.subgraphs.computeIfAbsent(name().text(), key -> scope.child());
      return new LinkedHashSet<>(in.peek() == '{' ? block(named) : named.members);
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
          String key = name().text();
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
      String word = in.word("a name");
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
