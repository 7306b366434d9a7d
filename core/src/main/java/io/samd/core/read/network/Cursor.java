package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;

/** A position in text that knows its line, for the GML, DOT and SNDlib readers. */
final class Cursor {
  private final String text;
  private final GraphBuilder graph;
  private final String[] symbols;
  private int at;
  private int line = 1;

  /** {@code symbols} are the language's own, with spaces between them. */
  Cursor(String text, String symbols, GraphBuilder graph) {
    this.symbols = (symbols + " // /*").split(" ", -1);
    this.text = text;
    this.graph = graph;
  }

  int line() {
    return line;
  }

  /** The next character that is no space or comment, or 0 at the end. */
  char peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '#' || text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        until("*/", "a comment");
      } else if (isSpace(c)) {
        take("");
      } else {
        return c;
      }
    }
    return 0;
  }

  /** Passes the symbol if it comes next. */
  boolean accept(String symbol) {
    boolean found = peek() != 0 && text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** The very next character, of something that must not end here. */
  char take(String inside) {
    if (at == text.length()) {
      throw error("the file ends inside " + inside);
    }
    line += text.charAt(at) == '\n' ? 1 : 0;
    return text.charAt(at++);
  }

  /** The text up to the closing mark, which is passed too. */
  String until(String close, String inside) {
    int from = at;
    int end = text.indexOf(close, at);
    if (end < 0) {
      throw error(inside + " is opened and never closed");
    }
    while (at < end + close.length()) {
      take(inside);
    }
    return text.substring(from, end);
  }

  /** A run of characters up to a space, a comment or a symbol. */
  String word(String expected) {
    peek();
    int from = at;
    while (at < text.length() && !isSpace(text.charAt(at)) && !atSymbol()) {
      at++;
    }
    if (at == from) {
      throw unexpected(expected);
    }
    return text.substring(from, at);
  }

  private boolean atSymbol() {
    char next = text.charAt(at);
    for (String symbol : symbols) {
      if (symbol.charAt(0) == next && text.startsWith(symbol, at)) {
        return true;
      }
    }
    return false;
  }

  InputException unexpected(String expected) {
    return error(
        "expected "
            + expected
            + (peek() == 0
                ? ", but the file ends"
                : " at "
                    + DelimitedText.quote(text.substring(at, Math.min(text.length(), at + 20)))));
  }

  InputException error(String cause) {
    return graph.error(line, cause);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0';
  }
}
