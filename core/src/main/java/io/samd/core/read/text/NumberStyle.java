package io.samd.core.read.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Numbers as a table writes them: 1234.5, 1234,5, 1,234.5, 1.234,5 or 1 234,5. */
final class NumberStyle {
  private static final String EXPONENT = "([eE][+-]?\\d+)?";
  private static final Pattern POINT =
      Pattern.compile("[+-]?(\\d+|[1-9]\\d{0,2}([, ']\\d{3}){1,6})(\\.\\d*)?" + EXPONENT);
  private static final Pattern COMMA =
      Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}([. ']\\d{3}){1,6})(,\\d+)?|,\\d+)" + EXPONENT);

  private final Iterable<String> cells;
  private final String separator;
  private final boolean mayHoldCommas;
  private boolean surveyed;
  private boolean decimalPoints;
  private boolean decimalCommas;

  /** The table's cells are read only if some number turns out to have two readings. */
  NumberStyle(Iterable<String> cells, String separator, boolean mayHoldCommas) {
    this.cells = cells;
    this.separator = separator;
    this.mayHoldCommas = mayHoldCommas;
  }

  static boolean isNumber(String cell) {
    return isPlain(cell) || !Double.isNaN(withPoint(cell)) || !Double.isNaN(withComma(cell));
  }

  /** The value, or NaN if the cell is no number or the table does not settle which one it is. */
  double value(String cell) {
    if (isPlain(cell) && (!mayHoldCommas || cell.indexOf('.') != cell.length() - 4)) {
      return Double.parseDouble(cell);
    }
    double point = withPoint(cell);
    double comma = withComma(cell);
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    survey();
    if (cell.indexOf(',') < 0) {
      return decimalCommas && !decimalPoints ? Double.NaN : point;
    }
    if (decimalPoints != decimalCommas) {
      return decimalPoints ? point : comma;
    }
    return !decimalPoints && separator.equals(";") ? comma : Double.NaN;
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    for (String cell : cells) {
      if ((!decimalPoints && cell.indexOf('.') >= 0)
          || (!decimalCommas && cell.indexOf(',') >= 0)) {
        boolean point = !Double.isNaN(withPoint(cell));
        boolean comma = !Double.isNaN(withComma(cell));
        decimalPoints |= point && !comma;
        decimalCommas |= comma && !point;
      }
    }
  }

  private static double withPoint(String cell) {
    String text = ascii(cell);
    if (isPlain(text)) {
      return Double.parseDouble(text);
    }
    return POINT.matcher(text).matches()
        ? Double.parseDouble(text.replaceAll("[, ']", ""))
        : Double.NaN;
  }

  private static double withComma(String cell) {
    String text = ascii(cell);
    return COMMA.matcher(text).matches()
        ? Double.parseDouble(
            text.replace(".", "").replace(" ", "").replace("'", "").replace(',', '.'))
        : Double.NaN;
  }

  /** Full-width digits, no-break spaces and the typographic minus. */
  private static String ascii(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .replace('\u2212', '-')
        .replace('\u2019', '\'');
  }

  /** What Java parses, less its hexadecimal, its suffixes, NaN and Infinity. */
  private static boolean isPlain(String cell) {
    int start = skipSign(cell, 0);
    int at = skipDigits(cell, start);
    boolean point = at < cell.length() && cell.charAt(at) == '.';
    at = point ? skipDigits(cell, at + 1) : at;
    if (at - start <= (point ? 1 : 0)) {
      return false;
    }
    if (at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
      int exponent = skipSign(cell, at + 1);
      return exponent < cell.length() && skipDigits(cell, exponent) == cell.length();
    }
    return at == cell.length();
  }

  private static int skipSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
