package io.samd.core.read.network;

import static io.samd.core.read.text.DelimitedText.quote;

import io.samd.core.InputException;
import io.samd.core.io.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matrix Market files, in coordinate or array form. */
final class MatrixMarket {
  private static final Pattern BANNER =
      Pattern.compile("\\s*+\"?%+\\s*MatrixMarket(.*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?\\d++)?");

  private final String name;
  private final Iterator<String> lines;
  private int line;

  private MatrixMarket(String text, String name) {
    this.name = name;
    lines = text.lines().iterator();
  }

  static boolean isBanner(String text) {
    return BANNER.matcher(text).lookingAt();
  }

  static void read(String text, String name, MatrixSink sink) {
    Matcher banner = BANNER.matcher(text);
    new MatrixMarket(text, name)
        .entries(banner.lookingAt() ? banner.group(1).toLowerCase(Locale.ROOT) : "", sink);
  }

  private void entries(String kind, MatrixSink sink) {
    List<String> sizes = next(true);
    int sizesLine = line;
    long size = whole(sizes, 0, Long.MAX_VALUE);
    if (size != whole(sizes, 1, Long.MAX_VALUE)) {
      throw error(
          "the matrix is " + size + " by " + sizes.get(1) + ", and a network's must be square");
    }
    Limits.require(name, size, "nodes", Limits.NODES);
    boolean skew = kind.contains("skew");
    boolean mirrored = kind.contains("symmetric") || kind.contains("hermitian");
    boolean array = kind.contains("array");
    long promised =
        !array
            ? (long) number(sizes, 2)
            : !mirrored ? size * size : size * (size + (skew ? -1 : 1)) / 2;
    Limits.require(name, promised, "entries", 2L * Limits.EDGES + Limits.NODES);
    sink.size((int) size, List.of());
    int i = skew ? 0 : -1;
    int j = 0;
    long found = 0;
    for (List<String> words = next(!array); !words.isEmpty(); words = next(!array)) {
      if (++found > promised) {
        continue;
      }
      int column = array ? 0 : 2;
      if (!array) {
        i = (int) whole(words, 0, size) - 1;
        j = (int) whole(words, 1, size) - 1;
      } else if (++i == size) {
        j++;
        i = !mirrored ? 0 : skew ? j + 1 : j;
      }
      double value = words.size() == column ? 1 : number(words, column);
      if (kind.contains("complex")) {
        value = Math.hypot(value, number(words, column + 1));
      }
      sink.entry(i, j, value);
      if (mirrored && i != j) {
        sink.entry(j, i, skew ? -value : value);
      }
    }
    if (found != promised) {
      line = sizesLine;
      throw error("this line promises " + promised + " entries, but " + found + " follow");
    }
  }

  /** The words of the next line that is no comment, or none at the end. */
  private List<String> next(boolean several) {
    while (lines.hasNext()) {
      line++;
      // A spreadsheet that saved the file may have put its own separators between the words.
      List<String> words = split(lines.next(), " \t\u00a0;\"");
      if (words.size() == 1 && (several || words.get(0).endsWith(","))) {
        words = split(words.get(0), ",");
      }
      if (!words.isEmpty() && "%#".indexOf(words.get(0).charAt(0)) < 0) {
        return words;
      }
    }
    return List.of();
  }

  private static List<String> split(String text, String separators) {
    List<String> words = new ArrayList<>(4);
    for (StringTokenizer tokens = new StringTokenizer(text, separators); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private double number(List<String> words, int at) {
    if (at >= words.size()) {
      throw error("this line ends where a number belongs");
    }
    String word = words.get(at);
    // Fortran writes exponents with a D.
    double value =
        NUMBER.matcher(word).matches()
            ? Double.parseDouble(word.replace('D', 'e').replace('d', 'e').replace(',', '.'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error(quote(word) + " is not a finite number");
    }
    return value;
  }

  private long whole(List<String> words, int at, long most) {
    double value = number(words, at);
    if (value != Math.rint(value) || value < 1 || value > (double) most) {
      throw error(
          quote(words.get(at))
              + " must be a whole number from 1"
              + (most == Long.MAX_VALUE ? "" : " to " + most));
    }
    return (long) value;
  }

  private InputException error(String cause) {
    return new InputException(name + ":" + line + ": " + cause);
  }
}
