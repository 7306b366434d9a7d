package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.Internal;
import io.samd.core.read.text.DelimitedText;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names of nodes in files that declare none, where a slip of spelling makes a new node. */
@Internal
public final class NodeNames {
  private static final Pattern WHOLE =
      Pattern.compile(
          "-?\\d{1,18}[.,]0{1,2}|-?\\d{1,18}\\.0{4,20}|-?\\d(\\.\\d{1,20})?[eE][+-]\\d\\d");

  private NodeNames() {}

  /**
   * Writes a whole number one way: pandas gives 12.0, R 1e+05 and NumPy 1.200000000000000000e+01.
   */
  static String canonical(String typed) {
    // Word processors and web pages put these in some spellings of a name and not in others.
    String name = typed.replace('\u00a0', ' ').replace('\u2019', '\'');
    if (name.length() > 2 && name.charAt(0) == '\'' && name.endsWith("'")) {
      return name.substring(1, name.length() - 1);
    }
    if (isDigits(name)) {
      return name;
    }
    if (name.chars().allMatch(c -> c >= '０' && c <= '９')) {
      return Normalizer.normalize(name, Normalizer.Form.NFKC);
    }
    if (!WHOLE.matcher(name).matches()) {
      return name;
    }
    BigDecimal value = new BigDecimal(name.replace(',', '.')).stripTrailingZeros();
    return value.scale() <= 0 ? value.toPlainString() : name;
  }

  /** The index of the name that each cell spells. A name that two nodes share names neither. */
  public static Map<String, Integer> find(Collection<String> cells, List<String> names) {
    Map<String, Integer> indices = new HashMap<>();
    for (int node = 0; node < names.size(); node++) {
      indices.merge(canonical(names.get(node)), node, (first, second) -> -1);
    }
    Map<String, Integer> found = new HashMap<>();
    for (String cell : cells) {
      int node = indices.getOrDefault(canonical(cell.strip()), -1);
      if (node >= 0) {
        found.put(cell, node);
      }
    }
    return found;
  }

  static boolean isDigits(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /**
   * Refuses a missing value among numbered nodes, and notes the first name that looks like a slip.
   */
  static void review(GraphBuilder graph) {
    List<String> names = graph.labels();
    List<String> words = names.stream().filter(name -> !isDigits(name)).limit(3).toList();
    if (!words.isEmpty() && words.size() < 3 && names.size() > 2 * words.size()) {
      for (String word : words) {
        if (DelimitedText.isMissing(word) || word.startsWith("#")) {
          throw graph.error("an edge ends at " + quote(word) + ", which marks a missing value");
        }
      }
      graph.note(quote(words.get(0)) + " was read as a node, though the others are numbers");
      return;
    }
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      boolean plain = isDigits(name) && (name.length() == 1 || name.charAt(0) != '0');
      String folded = plain ? name : fold(name);
      String twin =
          plain ? null : isDigits(folded) && graph.has(folded) ? folded : seen.put(folded, name);
      if (twin != null) {
        graph.note(
            "%s and %s were read as different nodes; spell them alike if they are one"
                .formatted(quote(twin), quote(name)));
        return;
      }
    }
  }

  private static String fold(String name) {
    String folded =
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).replace(" ", "");
    while (folded.length() > 1 && folded.charAt(0) == '0' && folded.length() < 20) {
      folded = folded.substring(1);
    }
    return folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded;
  }
}
