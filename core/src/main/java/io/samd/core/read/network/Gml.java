package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Graph Modelling Language: nested lists of keys and values. */
final class Gml {
  private static final Set<String> ONCE = Set.of("id", "source", "target");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,6});");

  private final Cursor in;
  private final GraphBuilder graph;
  private int graphs;
  private long edges;

  private Gml(String text, GraphBuilder graph) {
    in = new Cursor(text, "[ ] \"", graph);
    this.graph = graph;
  }

  static void read(String text, GraphBuilder graph) {
    new Gml(text, graph).list("", 0);
  }

  /** Reads up to the list's closing bracket, and returns its plain values. */
  private Map<String, String> list(String name, int depth) {
    graph.requireDepth(depth, in.line());
    Map<String, String> values = new HashMap<>();
    Map<String, String> otherCase = new HashMap<>();
    while (depth == 0 ? in.peek() != 0 : !in.accept("]")) {
      String typed = in.word(depth == 0 ? "a key" : "a key or ']'");
      String key = typed.toLowerCase(Locale.ROOT);
      if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
        throw in.error("expected a key, not " + quote(key));
      }
      int line = in.line();
      if (in.accept("[")) {
        Map<String, String> inner = list(key, depth + 1);
        if (key.equals("graphics")) {
          inner.keySet().retainAll(Set.of("x", "y"));
          inner.forEach(otherCase::putIfAbsent);
        } else if (depth == 0 ? key.equals("graph") : depth == 1 && name.equals("graph")) {
          element(key, inner, line);
        } else if (key.equals("edge") && inner.containsKey("source")) {
          throw graph.error(
              line, "this edge lies outside the graph's own list; a bracket is missing or extra");
        }
      } else {
        String value =
            in.accept("\"")
                ? unescape(in.until("\"", "a quote"))
                : in.word("a value for " + quote(key));
        // Keys have a letter case: ID stands for id only where there is no id.
        if ((key.equals(typed) ? values : otherCase).put(key, value) != null
            && depth == 2
            && ONCE.contains(key)
            && (name.equals("node") || name.equals("edge"))) {
          throw graph.error(line, "duplicate key '" + key + "' in one " + name);
        }
      }
    }
    otherCase.forEach(values::putIfAbsent);
    return values;
  }

  private void element(String kind, Map<String, String> values, int line) {
    switch (kind) {
      case "graph" -> {
        if (++graphs > 1) {
          throw graph.error(line, "a second graph starts here; keep one graph in a file");
        }
        graph.countDirected("1".equals(values.get("directed")) ? edges : 0);
      }
      case "node" -> {
        int node = graph.declare(values.get("id"), line);
        graph.describe(node, values);
        if ("1".equals(values.get("isgroup"))) {
          graph.group(node);
        }
      }
      case "edge" -> {
        graph.edge(values.get("source"), values.get("target"), GraphBuilder.weightIn(values), line);
        edges++;
      }
      default -> {}
    }
  }

  private static String unescape(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return ENTITY
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1)))))
        .replace("&quot;", "\"")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
