package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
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
      Pattern.compile(
          "\\s*+#\\h++\\S++\\h*+\\n\\s*+[^#\\s]++(\\h++[-+.\\deE]++)?+\\h*+$", Pattern.MULTILINE);

  private LineFormats() {}

  static void dimacs(String text, GraphBuilder graph) {
    long[] promised = {0};
    long[] found = {0};
    WordLines.each(
        text,
        (words, line) -> {
          String kind = words.get(0).toLowerCase(Locale.ROOT);
          switch (kind) {
            case "p" -> {
              if (graph.nodes() > 0) {
                throw graph.error(
                    line, "one p line must come before all edges; keep one graph in a file");
              }
              graph.declareNumbered(WordLines.count(words, 2, graph, line));
              promised[0] = WordLines.count(words, 3, graph, line);
            }
            case "e", "a" -> {
              found[0]++;
              graph.edge(
                  WordLines.word(words, 1),
                  WordLines.word(words, 2),
                  WordLines.word(words, 3),
                  line);
              graph.countDirected(kind.equals("a") ? 1 : 0);
            }
            case "c", "n", "v", "d", "x" -> {}
            default -> {
              if (!kind.startsWith("#")) {
                throw graph.error(line, "a DIMACS line starts with c, p, n, e or a");
              }
            }
          }
        });
    // Some published files count each edge from both ends.
    if (found[0] < promised[0] && 2 * found[0] != promised[0]) {
      throw new InputException(
          "%s promises %s edges, but has %s; it may be cut short, or else mend its p line"
              .formatted(graph.file, promised[0], found[0]));
    }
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
    List<String> labels = new ArrayList<>();
    WordLines.each(
        text.substring(0, divider.start()),
        (words, line) -> {
          listed.add(words.get(0));
          labels.add(words.size() > 1 ? words.get(1) : "");
        });
    WordLines.each(
        text.substring(divider.end()),
        (words, line) -> ends.addAll(words.subList(0, Math.min(2, words.size()))));
    // Numbers with words for labels are no edges, so there an unlisted end is the file's mistake.
    boolean labelled =
        listed.stream().allMatch(NodeNames::isDigits)
            && labels.stream().noneMatch(DelimitedText::isNumber)
            && ends.stream().allMatch(NodeNames::isDigits);
    return listed.stream().allMatch(ids::add)
        && !ends.isEmpty()
        && (labelled || ids.containsAll(ends));
  }

  static void tgf(String text, GraphBuilder graph) {
    boolean[] edges = {false};
    WordLines.each(
        text,
        (words, line) -> {
          if (words.get(0).equals("#")) {
            edges[0] = true;
          } else if (edges[0]) {
            graph.edge(words.get(0), WordLines.word(words, 1), null, line);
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
    boolean pairs = false;
    for (Iterator<String> lines = text.strip().lines().iterator(); lines.hasNext(); ) {
      String[] words = lines.next().strip().split("\\h+", -1);
      if (words.length == 2 && words[0].equals("#")) {
        head = words[1];
        heads.add(head);
      } else if (words.length > 2 || words[0].equals(head)) {
        return false;
      } else {
        neighbours.add(words[0]);
        pairs |= words.length == 2;
      }
    }
    return !Collections.disjoint(heads, neighbours)
        || (!pairs && neighbours.stream().allMatch(name -> name.matches("[\\p{L}\\p{N}_]*")));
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
            graph.edge(head[0], graph.node(words.get(0)), WordLines.word(words, 1));
          }
        });
  }
}
