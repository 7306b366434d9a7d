package io.samd.core.read.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of trimmed cells at one separator, where " " is any run of white space. */
final class RowScanner {
  static final String SPACES = " ";
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");

  private static final Pattern TUPLE =
      Pattern.compile("\\([-\\d']([^(),]{0,40}, ){1,8}[^(),]{1,40}\\)");
  private static final Pattern RULE = Pattern.compile("[|+: ]*+[-=]{3}[-=|+: ]*+(\\n|\\z)");

  private final String text;
  private final String separator;
  private final boolean spaces;
  private int at;
  private int end;
  private boolean unclosed;

  RowScanner(String text, String separator, int start) {
    this.text = text;
    this.separator = separator;
    spaces = separator.equals(SPACES);
    at = start;
  }

  int position() {
    return at;
  }

  /** Whether a quote was opened and not closed, and so was read as an ordinary character. */
  boolean metUnclosedQuote() {
    return unclosed;
  }

  /** Passes blank lines and comments, handing each comment over. False at the end of the text. */
  boolean skipToRow(Consumer<String> comments) {
    while (at < text.length()) {
      int lineEnd = lineEnd(at);
      int first = at;
      while (first < lineEnd && isSpace(text.charAt(first))) {
        first++;
      }
      if (first < lineEnd) {
        if (!isComment(first)) {
          return true;
        }
        comments.accept(text.substring(first, lineEnd));
      }
      at = lineEnd + 1;
    }
    return false;
  }

  private boolean isComment(int first) {
    char c = text.charAt(first);
    return (c == '#'
            && !headsRowNumbers(first)
            && !SPREADSHEET_ERROR.matcher(text).region(first, text.length()).lookingAt())
        || ("|+-=:".indexOf(c) >= 0 && RULE.matcher(text).region(first, text.length()).lookingAt())
        || c == '%'
        || text.startsWith("//", first)
        || text.startsWith("```", first);
  }

  /** A spreadsheet's column of row numbers is often headed "#", as in "#,From,To" above "1,a,b". */
  private boolean headsRowNumbers(int first) {
    int next = lineEnd(first) + 1;
    return !spaces
        && text.startsWith("#" + separator, first)
        && (text.startsWith("1" + separator, next) || text.startsWith("0" + separator, next))
        && Character.isLetter(text.charAt(first + 1 + separator.length()))
        && marks(first) == marks(next)
        && !text.startsWith(separator, next - 1 - separator.length());
  }

  private long marks(int from) {
    return text.substring(from, lineEnd(from))
        .replaceAll("\"[^\"]*+\"", "")
        .chars()
        .filter(c -> c == separator.charAt(0))
        .count();
  }

  /** The cells of the next row; none if all are empty. */
  List<String> row() {
    end = lineEnd(at);
    int stop = trimBrackets();
    List<String> cells = new ArrayList<>(4);
    boolean filled = false;
    while (true) {
      while (at < stop && isSpace(text.charAt(at)) && (spaces || !text.startsWith(separator, at))) {
        at++;
      }
      if (spaces && (at >= stop || (cells.size() >= 2 && isComment(at)))) {
        break;
      }
      char opening = at < stop ? text.charAt(at) : ' ';
      String quoted = opening == '"' ? quoted() : opening == '\'' ? singleQuoted(stop) : null;
      stop = at > stop ? end : stop;
      String rest = unquoted(stop);
      String cell = clean(quoted == null ? rest : quoted + rest);
      filled |= !cell.isEmpty();
      cells.add(cell);
      if (at >= stop) {
        break;
      }
      at += separator.length();
    }
    at = end + 1;
    return filled ? cells : List.of();
  }

  /**
   * Leaves out what Python and MATLAB print around a row, as in {@code (1, 2),} or {@code 1 2;}.
   */
  private int trimBrackets() {
    int first = at;
    while (first < end && isSpace(text.charAt(first))) {
      first++;
    }
    int last = end;
    while (last > first
        && (isSpace(text.charAt(last - 1)) || ",;".indexOf(text.charAt(last - 1)) >= 0)) {
      last--;
    }
    // A semicolon closes a statement in MATLAB and DOT, and is no part of the last cell.
    boolean closed =
        last < end
            && text.charAt(last) == ';'
            && !separator.equals(";")
            && text.substring(last + 1, end).isBlank();
    int plain = spaces || closed ? last : end;
    int open = first;
    while (first < last && "[(".indexOf(text.charAt(first)) >= 0) {
      first++;
    }
    int close = last;
    while (last > first && "])".indexOf(text.charAt(last - 1)) >= 0) {
      last--;
    }
    if (first == open
        || last == close
        || text.substring(first, last).chars().anyMatch(c -> "[]()".indexOf(c) >= 0)) {
      return plain;
    }
    at = first;
    return last;
  }

  private @Nullable String quoted() {
    int close = text.indexOf('"', at + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    // A quote that closes on a later line, in mid-cell, is the opening quote of another cell.
    if (close < 0
        || (close > end
            && close + 1 < text.length()
            && !isSpace(text.charAt(close + 1))
            && !text.startsWith(separator, close + 1))) {
      unclosed = true;
      return null;
    }
    String cell = text.substring(at + 1, close).replace("\"\"", "\"");
    at = close + 1;
    end = close > end ? lineEnd(at) : end;
    return cell;
  }

  /**
   * An apostrophe opens a quote only if the next one closes the cell, unlike that of 's Gravenhage.
   */
  private @Nullable String singleQuoted(int stop) {
    int close = at + 1;
    while (close < stop && (text.charAt(close) != '\'' || text.startsWith("''", close))) {
      close += text.charAt(close) == '\'' ? 2 : 1;
    }
    int after = close + 1;
    while (!spaces
        && after < stop
        && isSpace(text.charAt(after))
        && !text.startsWith(separator, after)) {
      after++;
    }
    if (close >= stop
        || (after < stop
            && !(spaces ? isSpace(text.charAt(after)) : text.startsWith(separator, after)))) {
      return null;
    }
    String cell = text.substring(at + 1, close).replace("''", "'");
    at = close + 1;
    return cell;
  }

  private String unquoted(int stop) {
    int from = at;
    // NetworkX writes an edge's attributes as {'weight': 2, 'colour': 'red'}, and a grid's nodes as
    // (0, 1).
    int depth = 0;
    for (; at < stop; at++) {
      char c = text.charAt(at);
      if (c == '{' && (depth > 0 || text.startsWith("{'", at))) {
        depth++;
      } else if (depth > 0) {
        depth -= c == '}' ? 1 : 0;
      } else if (c == '(' && (at == from || text.charAt(at - 1) == ' ')) {
        Matcher tuple = TUPLE.matcher(text).region(at, stop);
        at = tuple.lookingAt() ? tuple.end() - 1 : at;
      } else if (spaces ? isSpace(c) : c == separator.charAt(0) && text.startsWith(separator, at)) {
        break;
      }
    }
    return text.substring(from, at);
  }

  private static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    String trimmed = cell.substring(from, to);
    for (int i = 0; i < trimmed.length(); i++) {
      if (trimmed.charAt(i) >= 0x300) {
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b'));
  }

  private int lineEnd(int from) {
    int found = text.indexOf('\n', from);
    return found < 0 ? text.length() : found;
  }
}
