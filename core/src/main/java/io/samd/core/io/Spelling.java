package io.samd.core.io;

import io.samd.core.Internal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches the words people type to the words samd knows. */
@Internal
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** The known word that differs from the typed one at most in case, accents and separators. */
  public static Optional<String> match(String typed, Collection<String> known) {
    if (known.contains(typed)) {
      return Optional.of(typed);
    }
    String folded = fold(typed);
    return known.stream().filter(word -> fold(word).equals(folded)).findFirst();
  }

  /** The known word that is the fewest edits away. There must be at least one. */
  public static String nearest(String typed, Collection<String> known) {
    String folded = fold(typed.substring(0, Math.min(typed.length(), LONGEST_QUOTE)));
    return Collections.min(known, Comparator.comparingDouble(word -> distance(folded, fold(word))));
  }

  /** A user's text in quotes, cut to fit in one line of a message. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + cut.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + '"';
  }

  private static String fold(String word) {
    StringBuilder folded = new StringBuilder();
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      int type = Character.getType(c);
      if (type != Character.NON_SPACING_MARK
          && type != Character.DASH_PUNCTUATION
          && type != Character.FORMAT
          && c != '_'
          && c != ' ') {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** Edits per letter, counting a swap as one, and fewer when one word holds the other. */
  private static double distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    double perLetter =
        edits[a.length()][b.length()] / (double) Math.max(1, Math.max(a.length(), b.length()));
    return a.contains(b) || b.contains(a) ? perLetter / 2 : perLetter;
  }
}
