package io.samd.core.read.data;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of an ARFF file, as Weka splits it. Spaces and commas separate tokens, a brace is a
 * token, and % starts a comment. Either kind of quotes protects all of these, with backslash
 * escapes inside.
 */
final class ArffTokens {
  /** A word, or a brace. Only an unquoted token can be a keyword or a mark. */
  record Token(String text, boolean quoted) {
    boolean is(String mark) {
      return !quoted && text.equalsIgnoreCase(mark);
    }
  }

  private ArffTokens() {}

  /** The tokens of the line that starts at {@code from}. */
  static List<Token> of(String text, int from, int line, Source source) {
    List<Token> tokens = new ArrayList<>();
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '%') {
      char first = text.charAt(at);
      int start = at++;
      if (first == '\'' || first == '"') {
        for (; at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n'; at++) {
          at += text.charAt(at) == '\\' && !text.startsWith("\n", at + 1) ? 1 : 0;
        }
        if (at >= text.length() || text.charAt(at) != first) {
          throw source.error(":%s: a quote is opened and never closed", line);
        }
        tokens.add(new Token(unescaped(text.substring(start + 1, at++)), true));
      } else if (!separates(first)) {
        while (first != '{' && first != '}' && at < text.length() && !endsWord(text.charAt(at))) {
          at++;
        }
        tokens.add(new Token(text.substring(start, at), false));
      }
    }
    return tokens;
  }

  private static boolean separates(char c) {
    return c <= ' ' || c == ',' || c == '\u00a0';
  }

  private static boolean endsWord(char c) {
    return separates(c) || c == '%' || c == '{' || c == '}';
  }

  private static String unescaped(String quoted) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < quoted.length(); at++) {
      char c = quoted.charAt(at);
      if (c == '\\') {
        c = quoted.charAt(++at);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      plain.append(c);
    }
    return plain.toString();
  }
}
