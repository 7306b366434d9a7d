package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.InputException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * METIS graphs: a line {@code n m [fmt [ncon]]}, and then line i lists the neighbours of node i,
 * from 1. A blank line is a node with none. The three digits of fmt announce a size for each node,
 * ncon weights for each node, and a weight after each neighbour.
 */
final class Metis {
  private static final Pattern HEADER =
      Pattern.compile(
          "\\s*+(\\d{1,9})\\h++(\\d{1,10})(?:\\h++([01]{1,3})(?:\\h++(\\d{1,4}))?)?\\s*+");
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final GraphBuilder graph;
  private final Iterator<String> lines;
  private int line;

  private Metis(String text, GraphBuilder graph) {
    this.graph = graph;
    lines = text.lines().iterator();
  }

  /** Whether there is a line for each node, and each link is listed from both its ends. */
  static boolean fits(String text) {
    try {
      Metis trial = new Metis(text, new GraphBuilder(""));
      Matcher header = trial.header();
      int nodes = Integer.parseInt(header.group(1));
      return nodes > 2 && nodes <= text.length() && trial.lists(header) > 2;
    } catch (InputException e) {
      return false;
    }
  }

  static void read(String text, GraphBuilder graph) {
    Metis reader = new Metis(text, graph);
    Matcher header = reader.header();
    int first = reader.line;
    long listed = reader.lists(header);
    if (listed != 2 * Long.parseLong(header.group(2))) {
      throw graph.error(
          first,
          "this METIS header promises %s edges, but %s follow"
              .formatted(header.group(2), listed / 2));
    }
  }

  private Matcher header() {
    String first = next();
    while (first != null && first.isEmpty()) {
      first = next();
    }
    Matcher header = HEADER.matcher(first == null ? "" : first);
    if (!header.matches()) {
      throw graph.error(
          line,
          "a METIS file starts with its numbers of nodes and edges, and perhaps fmt and ncon");
    }
    return header;
  }

  /** Returns how many neighbours are listed. */
  private long lists(Matcher header) {
    int nodes = Integer.parseInt(header.group(1));
    int format = header.group(3) == null ? 0 : Integer.parseInt(header.group(3));
    int constraints = header.group(4) == null ? 1 : Math.max(1, Integer.parseInt(header.group(4)));
    int skipped = format / 100 + format / 10 % 10 * constraints;
    int stride = 1 + format % 10;
    graph.declareNumbered(nodes);
    // The links that one end has listed so far, and the other has not.
    Set<Long> awaited = new HashSet<>();
    long listed = 0;
    for (int node = 0; node < nodes; node++) {
      String row = next();
      if (row == null) {
        throw graph.error(
            "the METIS header promises %s nodes, but %s lines follow".formatted(nodes, node));
      }
      String[] words = row.isEmpty() ? new String[0] : SPACES.split(row, -1);
      if (words.length < skipped || (words.length - skipped) % stride != 0) {
        throw graph.error(line, "this line lacks a weight that the METIS header announces");
      }
      for (int at = skipped; at < words.length; at += stride, listed++) {
        int other =
            words[at].length() < 10 && NodeNames.isDigits(words[at])
                ? Integer.parseInt(words[at]) - 1
                : -1;
        if (other < 0 || other >= nodes || other == node) {
          throw graph.error(
              line, "%s is not another node from 1 to %s".formatted(quote(words[at]), nodes));
        }
        if (other > node) {
          awaited.add((long) node * nodes + other);
          graph.edge(node, other, stride == 1 ? null : words[at + 1]);
        } else if (!awaited.remove((long) other * nodes + node)) {
          throw oneWay(node, other);
        }
      }
    }
    for (String rest = next(); rest != null; rest = next()) {
      if (!rest.isEmpty()) {
        throw graph.error(
            line, "this is one line more than the METIS header's " + nodes + " nodes");
      }
    }
    if (!awaited.isEmpty()) {
      long link = Collections.min(awaited);
      throw oneWay(link / nodes, link % nodes);
    }
    return listed;
  }

  private InputException oneWay(long node, long other) {
    return graph.error(
        "node %s lists node %s more often than that lists it; METIS lists each link once from each end"
            .formatted(node + 1, other + 1));
  }

  /** The next line that is no comment, or null at the end. */
  private @Nullable String next() {
    while (lines.hasNext()) {
      line++;
      String row = lines.next().strip();
      if (!row.startsWith("%") && !row.startsWith("#")) {
        return row;
      }
    }
    return null;
  }
}
