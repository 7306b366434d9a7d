package io.samd.bounds.formula;

import io.samd.core.InputException;
import java.math.BigDecimal;

/** A formula's text, read from left to right. It knows the column of every fault. */
final class Tokens {
  private static final int LONGEST_EXPONENT = 8;

  private final String text;
  private int position;

  Tokens(String text) {
    // Each replacement is one character for one, so columns stay true.
    this.text =
        text.replace('−', '-')
            .replace('·', '*')
            .replace('×', '*')
            .replace('÷', '/')
            .replace('\u00a0', ' ');
  }

  /** Where the next token starts. */
  int position() {
    while (Character.isWhitespace(at(position))) {
      position++;
    }
    return position;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private boolean digitAt(int index) {
    return at(index) >= '0' && at(index) <= '9';
  }

  private int afterDigits(int from) {
    int index = from;
    while (digitAt(index) || (at(index) == '_' && index > from && digitAt(index + 1))) {
      index++;
    }
    return index;
  }

  boolean atEnd() {
    return position() == text.length();
  }

  boolean atNumber() {
    return digitAt(position()) || (at(position) == '.' && digitAt(position + 1));
  }

  boolean atName() {
    return Character.isLetter(at(position()));
  }

  /** Takes the first of these tokens that comes next, if any does. */
  boolean take(String... tokens) {
    for (String token : tokens) {
      if (text.startsWith(token, position())) {
        position += token.length();
        return true;
      }
    }
    return false;
  }

  BigDecimal number() {
    int start = position();
    position = afterDigits(position);
    if (at(position) == '.') {
      position = afterDigits(position + 1);
    }
    int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
    if ((at(position) == 'e' || at(position) == 'E') && digitAt(digits)) {
      position = afterDigits(digits);
      if (position - digits > LONGEST_EXPONENT) {
        throw error(digits, "an exponent may have " + LONGEST_EXPONENT + " digits at most");
      }
    }
    return new BigDecimal(text.substring(start, position).replace("_", ""));
  }

  String name() {
    int start = position();
    while (Character.isLetterOrDigit(at(position)) || "_₁₂".indexOf(at(position)) >= 0) {
      position++;
    }
    return text.substring(start, position);
  }

  InputException unexpected(String wanted) {
    return error(
        position(),
        "expected "
            + wanted
            + (atEnd()
                ? ", but the formula ends"
                : ", not '" + Character.toString(text.codePointAt(position)) + "'"));
  }

  InputException error(int at, String problem) {
    int from = Math.max(0, at - 40);
    int to = Math.min(text.length(), at + 20);
    String marked =
        (from > 0 ? "…" : "")
            + text.substring(from, at)
            + "▶"
            + text.substring(at, to)
            + (to < text.length() ? "…" : "");
    return new InputException(
        ("column " + (at + 1) + ": " + problem + ", in: " + marked).replaceAll("\\p{Cc}", " "));
  }
}
