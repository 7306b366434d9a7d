package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.io.Ids;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The topology formats, and how each shows itself at the start of a file. */
enum Format {
  SNDLIB("\\?sndlib|nodes\\s*\\(\\h*\\n|<[\\s\\S]*?<networkStructure\\b"),
  GRAPHML("<[?!a-z]", "xml", "gexf", "xgmml"),
  MATRIX_MARKET(null, "mtx", "mm"),
  GML(
      "(creator|version)\\s[\\s\\S]*?\\bgraph\\s*\\[|((?!graph\\b)\\w++\\s++(\"[^\"]*+\"|[-+.\\de]++)"
          + Format.GAP
          + ")*+graph"
          + Format.GAP
          + "\\[(?![^\\n\"]*=)"),
  DOT(
      "(strict"
          + Format.GAP
          + ")?(di)?graph\\b"
          + Format.GAP
          + "(\"[^\"]*\"|[^\\s{/]+)?"
          + Format.GAP
          + "\\{(?!'|}\\s*[^\\s/#])",
      "graphviz",
      "gv"),
  JSON("\\{\\s*([\"'}]|\\d+\\s*:\\s*[\\[{])|\\[\\s*\\{|(\\[\\s*){3}", "nodelink", "nodelinkjson"),
  PAJEK("\\*(vertices|network|edges|arcs)\\b", "net"),
  DIMACS("(c\\b.*+\\n\\s*+)*+p\\s+(edges?|col|sp|max|min)\\s+\\d+\\s+\\d+"),
  TGF(null),
  LGL(null),
  METIS(null),
  EDGE_LIST(null, "edges"),
  ADJACENCY_LIST(null, "adjlist"),
  ADJACENCY_MATRIX(null, "matrix", "adjacency"),
  COORDINATES(null, "coords", "positions");

  /** Spaces and comments between two words. */
  private static final String GAP = "(?:\\s++|(?://|#).*+|/\\*[\\s\\S]*?\\*/){0,200}+";

  private static final int HEAD = 20_000;

  private final @Nullable String opening;
  private final String aliases;

  Format(@Nullable String opening, String... aliases) {
    this.opening = opening;
    this.aliases = " " + String.join(" ", aliases) + " ";
  }

  static Format fromId(String id) {
    String key = " " + id.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "") + " ";
    return Arrays.stream(values())
        .filter(format -> format.aliases.contains(key))
        .findFirst()
        .orElseGet(() -> Ids.parse(values(), "format", id));
  }

  /** Empty for a plain table, whose kind {@link PlainTable} tells. */
  static Optional<Format> detect(String text, String name) {
    if (MatrixMarket.isBanner(text)) {
      return Optional.of(MATRIX_MARKET);
    }
    int start = afterComments(text);
    String head = text.substring(start, Math.min(text.length(), start + HEAD));
    for (Format format : values()) {
      if (format.opening != null && opens(head, format.opening)) {
        return Optional.of(format);
      }
    }
    if (opens(
            head,
            "nodedef>|\\*node data|dl\\s+n\\s*=|dl\\s*\\n|\\(tlp\\b|leda\\.graph|>>(graph|sparse)6<<")
        || isGraph6(text.strip())) {
      throw new InputException(
          name
              + " is a GDF, VNA, DL, Tulip, LEDA or graph6 file, which samd does not read; export it as GraphML");
    }
    if (opens(head, "[+-]?[\\d.]++(\\h++\\d++:[-+.\\deE]++){2}")) {
      throw new InputException(
          name
              + " has rows of index:value, like a LIBSVM data set, and is no topology that samd reads");
    }
    if (Metis.fits(text)) {
      return Optional.of(METIS);
    }
    return LineFormats.isTgf(text)
        ? Optional.of(TGF)
        : LineFormats.isLgl(text) ? Optional.of(LGL) : Optional.empty();
  }

  /** One word, whose first letter counts the nodes and whose others hold six pairs each. */
  private static boolean isGraph6(String text) {
    int nodes = text.isEmpty() ? 0 : text.charAt(0) - 63;
    return nodes > 4
        && (nodes == 63 || text.length() == 1 + (nodes * (nodes - 1) + 11) / 12)
        && text.chars().allMatch(c -> c >= 63 && c <= 126);
  }

  private static boolean opens(String head, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(head).lookingAt();
  }

  private static int afterComments(String text) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      String close =
          c == '#' || c == '%' || text.startsWith("//", at)
              ? "\n"
              : text.startsWith("/*", at) ? "*/" : null;
      if (close == null && !Character.isWhitespace(c)) {
        break;
      }
      int end = close == null ? at : text.indexOf(close, at);
      at = end < 0 ? text.length() : end + (close == null ? 1 : close.length());
    }
    return at;
  }
}
