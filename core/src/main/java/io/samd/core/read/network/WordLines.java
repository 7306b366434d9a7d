package io.samd.core.read.network;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines of words between spaces, where quotes join words and % starts a comment. */
final class WordLines {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\\h]+");

  interface Reader {
    void read(List<String> words, int line);
  }

  private WordLines() {}

  static void each(String text, Reader reader) {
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

  static long count(List<String> words, int at, GraphBuilder graph, int line) {
    String word = word(words, at);
    if (word == null || !word.matches("\\d{1,18}")) {
      throw graph.error(line, "expected a count of nodes or edges");
    }
    return Long.parseLong(word);
  }

  static @Nullable String word(List<String> words, int at) {
    return at < words.size() ? words.get(at) : null;
  }
}
