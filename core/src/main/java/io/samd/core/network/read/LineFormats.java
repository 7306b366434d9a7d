package io.samd.core.network.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small formats with a line for each node and each edge: DIMACS, yEd's TGF and igraph's LGL. */
final class LineFormats {
  private static final Pattern TGF_DIVIDER = Pattern.compile("^# *$", Pattern.MULTILINE);
  private static final Pattern LGL_OPENING =
      Pattern.compile("# \\S++\\n[^#\\s]++( [-+.\\deE]++)?+$", Pattern.MULTILINE);

  private LineFormats() {}

  static void dimacs(String text, GraphBuilder graph) {
    WordLines.each(
        text,
        (words, line) -> {
          String kind = words.get(0).toLowerCase(Locale.ROOT);
          switch (kind) {
            case "p" -> graph.declareNumbered(WordLines.count(words, 2, graph, line));
            case "e", "a" -> {
              graph.edge(WordLines.word(words, 1), WordLines.word(words, 2), line);
              graph.countDirected(kind.equals("a") ? 1 : 0);
              graph.countWeighted(words.size() > 3 ? 1 : 0);
            }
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
    WordLines.each(text.substring(0, divider.start()), (words, line) -> listed.add(words.get(0)));
    WordLines.each(
        text.substring(divider.end()),
        (words, line) -> ends.addAll(words.subList(0, Math.min(2, words.size()))));
    return listed.stream().allMatch(ids::add) && !ends.isEmpty() && ids.containsAll(ends);
  }

  static void tgf(String text, GraphBuilder graph) {
    boolean[] edges = {false};
    WordLines.each(
        text,
        (words, line) -> {
          if (words.get(0).equals("#")) {
            edges[0] = true;
          } else if (edges[0]) {
            graph.edge(words.get(0), WordLines.word(words, 1), line);
          } else {
            graph.label(
                graph.declare(words.get(0), line),
                String.join(" ", words.subList(1, words.size())));
          }
        });
  }

  /**
   * Each "# name" is followed by that node's neighbours, perhaps with weights. Unlike comments
   * between edges, some of the names are neighbours of others, and none is its own.
   */
  static boolean isLgl(String text) {
    if (!LGL_OPENING.matcher(text).lookingAt()) {
      return false;
    }
    Set<String> heads = new HashSet<>();
    Set<String> neighbours = new HashSet<>();
    String head = "";
    for (Iterator<String> lines = text.strip().lines().iterator(); lines.hasNext(); ) {
      String[] words = lines.next().strip().split(" ", -1);
      if (words.length == 2 && words[0].equals("#")) {
        head = words[1];
        heads.add(head);
      } else if (words.length > 2 || words[0].equals(head)) {
        return false;
      } else {
        neighbours.add(words[0]);
      }
    }
    return !Collections.disjoint(heads, neighbours);
  }

  static void lgl(String text, GraphBuilder graph) {
    int[] head = {-1};
    WordLines.each(
        text,
        (words, line) -> {
          if (words.get(0).equals("#") && words.size() == 2) {
            head[0] = graph.node(words.get(1));
          } else if (head[0] < 0 || words.size() > 2) {
            throw graph.error(line, "expected '# node', or below it a neighbour with its weight");
          } else {
            graph.edge(head[0], graph.node(words.get(0)));
            graph.countWeighted(words.size() - 1);
          }
        });
  }
}
