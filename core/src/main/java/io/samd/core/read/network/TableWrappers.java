package io.samd.core.read.network;

import io.samd.core.read.text.TextFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a table out of what programs and web pages print around it. */
final class TableWrappers {
  private static final Pattern TSPLIB = Pattern.compile("\\nNODE_COORD_SECTION");
  private static final Pattern R_MATRIX = Pattern.compile("\\s*+\\[,1]");

  /** As in {@code A = np.array([...], dtype=int)} or {@code A = [...];}. */
  private static final Pattern ASSIGNED =
      Pattern.compile(
          "\\s*+(?:\\w++\\h*+=\\s*+)?(?:[\\w.]++\\()?(\\[[\\s\\S]*])(?:(?:,[^\\[\\]]*?)?\\))?;?\\s*+\\z");

  private static final Pattern NESTED = Pattern.compile("\\s*+\\[\\s*+[\\[(]\\s*+(?![\\[(])");
  private static final Pattern MATLAB =
      Pattern.compile("\\[([-+\\d.eE,/\\s]++;[-+\\d.eE,;/\\s]*+)]");

  private TableWrappers() {}

  static String remove(String content) {
    String text = TextFile.withoutFence(content);
    Matcher tsplib = TSPLIB.matcher(text).region(0, Math.min(text.length(), 2000));
    if (tsplib.find()
        && !Pattern.compile(":\\s*GEO\\b").matcher(text).region(0, tsplib.start()).find()) {
      return text.substring(0, tsplib.end()).replaceAll("[^\\n]", "")
          + text.substring(tsplib.end()).replaceFirst("\\nEOF\\s*+\\z", "");
    }
    if (R_MATRIX.matcher(text).lookingAt()) {
      return text.replaceAll("\\[(,\\d++|\\d++,)]", "");
    }
    Matcher assigned = ASSIGNED.matcher(text);
    String list = assigned.lookingAt() ? assigned.group(1) : text;
    if (NESTED.matcher(list).lookingAt()) {
      return list.replace('\n', ' ')
          .replaceAll("[\\])]\\s*+,?\\s*+[\\[(]", "\n")
          .replaceAll("[\\[\\]()]", " ");
    }
    Matcher matlab = MATLAB.matcher(list);
    return matlab.matches() ? matlab.group(1).replaceAll(";\\h*+\\n?", "\n") : text;
  }
}
