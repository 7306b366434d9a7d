package io.samd.core.network.read;

import io.samd.core.io.DelimitedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats with a line for each node and each edge: Pajek, DIMACS and yEd's TGF. */
final class NumberedLists {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern TGF_DIVIDER = Pattern.compile("^# *$", Pattern.MULTILINE);

  private NumberedLists() {}

  private interface LineReader {
    void read(List<String> words, int line);
  }

  private static void eachLine(String text, LineReader reader) {
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      List<String> words =
          WORD.matcher(lines.next())
              .results()
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toList();
      if (!words.isEmpty() && !words.get(0).startsWith("%")) {
        reader.read(words, line);
      }
    }
  }

  static void pajek(String text, GraphBuilder graph) {
    String[] section = {""};
    eachLine(
        text,
        (words, line) -> {
          if (words.get(0).startsWith("*")) {
            section[0] = words.get(0).toLowerCase(Locale.ROOT);
            if (section[0].equals("*vertices")) {
              graph.declareNumbered(count(words, 1, graph, line));
            }
            return;
          }
          switch (section[0]) {
            case "*vertices" -> {
              int node = graph.node(words.get(0));
              graph.label(node, word(words, 1));
              graph.place(node, word(words, 2), word(words, 3));
            }
            case "*edges", "*arcs" -> edge(words, section[0].equals("*arcs"), graph, line);
            case "*edgeslist", "*arcslist" ->
                words.stream()
                    .skip(1)
                    .forEach(
                        other ->
                            edge(
                                List.of(words.get(0), other),
                                section[0].equals("*arcslist"),
                                graph,
                                line));
            default ->
                throw graph.error(
                    line,
                    "samd reads Pajek's *Vertices, *Edges, *Arcs and their lists, not "
                        + DelimitedText.quote(section[0]));
          }
        });
  }

  static void dimacs(String text, GraphBuilder graph) {
    eachLine(
        text,
        (words, line) -> {
          switch (words.get(0).toLowerCase(Locale.ROOT)) {
            case "p" -> graph.declareNumbered(count(words, 2, graph, line));
            case "e", "a" ->
                edge(
                    words.subList(1, words.size()),
                    words.get(0).equalsIgnoreCase("a"),
                    graph,
                    line);
            case "c", "n" -> {}
            default -> throw graph.error(line, "a DIMACS line starts with c, p, n, e or a");
          }
        });
  }

  /** A line of "#" alone, with distinct ids above it and only edges between those below it. */
  static boolean isTgf(String text) {
    Matcher divider = TGF_DIVIDER.matcher(text);
    if (!divider.find()
        || text.lastIndexOf("\n#", divider.start() - 2) >= 0
        || text.startsWith("#")) {
      return false;
    }
    Set<String> ids = new HashSet<>();
    Set<String> ends = new HashSet<>();
    List<String> listed = new ArrayList<>();
    eachLine(text.substring(0, divider.start()), (words, line) -> listed.add(words.get(0)));
    eachLine(
        text.substring(divider.end()),
        (words, line) -> ends.addAll(words.subList(0, Math.min(2, words.size()))));
    return listed.stream().allMatch(ids::add) && !ends.isEmpty() && ids.containsAll(ends);
  }

  static void tgf(String text, GraphBuilder graph) {
    boolean[] edges = {false};
    eachLine(
        text,
        (words, line) -> {
          if (words.get(0).equals("#")) {
            edges[0] = true;
          } else if (edges[0]) {
            graph.edge(words.get(0), word(words, 1), line);
          } else {
            graph.label(
                graph.declare(words.get(0), line),
                String.join(" ", words.subList(1, words.size())));
          }
        });
  }

  private static void edge(List<String> words, boolean directed, GraphBuilder graph, int line) {
    graph.edge(word(words, 0), word(words, 1), line);
    graph.countDirected(directed ? 1 : 0);
    graph.countWeighted(words.size() > 2 ? 1 : 0);
  }

  private static long count(List<String> words, int at, GraphBuilder graph, int line) {
    String word = word(words, at);
    if (word == null || !word.matches("\\d{1,18}")) {
      throw graph.error(line, "expected the number of nodes");
    }
    return Long.parseLong(word);
  }

  private static @Nullable String word(List<String> words, int at) {
    return at < words.size() ? words.get(at) : null;
  }
}
