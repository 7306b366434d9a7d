package io.samd.core.read.data;

import io.samd.core.io.Spelling;
import io.samd.core.read.data.ArffTokens.Token;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Weka's format, dense or sparse. The header declares each column's type, keywords are in any case,
 * values are case-sensitive, and only an unquoted ? is missing.
 */
final class Arff extends DataTable {
  /** Stands for an unquoted ?, since a quoted one is a value. No line of text can hold it. */
  private static final String MISSING = "\0";

  private static final Pattern RELATION = Pattern.compile("(?i)(\\s++|%.*+)*+@relation");

  /** {@code values} lists a nominal attribute's, in their declared order. */
  private record Attribute(Declared type, Set<String> values) {}

  private final String text;
  private final List<String> names = new ArrayList<>();
  private final List<Attribute> attributes = new ArrayList<>();
  private final int[] offsets;
  private final int[] lines;

  Arff(String text, Source source) {
    super(source);
    this.text = text;
    IntStream.Builder rowOffsets = IntStream.builder();
    IntStream.Builder rowLines = IntStream.builder();
    boolean data = false;
    int line = 1;
    for (int at = 0; at < text.length(); at = nextLine(at), line++) {
      List<Token> tokens = ArffTokens.of(text, at, line, source);
      if (tokens.isEmpty()) {
        continue;
      }
      if (data) {
        rowOffsets.add(at);
        rowLines.add(line);
      } else if (tokens.get(0).is("@attribute")) {
        declare(tokens, line);
      } else if (tokens.get(0).is("@data") && tokens.size() == 1) {
        data = true;
      } else if (!tokens.get(0).is("@relation")) {
        throw source.error(
            ":%s: expected @attribute, or @data on a line of its own, but found %s",
            line, DelimitedText.quote(tokens.get(0).text()));
      }
    }
    if (!data || names.isEmpty()) {
      throw source.error(" starts as an ARFF file, but has no @attribute lines followed by @data");
    }
    offsets = rowOffsets.build().toArray();
    lines = rowLines.build().toArray();
  }

  static boolean recognises(String text) {
    return RELATION.matcher(text).lookingAt();
  }

  private int nextLine(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end + 1;
  }

  private void declare(List<Token> tokens, int line) {
    if (tokens.size() < 3) {
      throw source.error(":%s: @attribute needs a name and a type", line);
    }
    Token type = tokens.get(2);
    Set<String> values = new LinkedHashSet<>();
    if (type.is("{")) {
      if (tokens.size() < 5 || !tokens.get(tokens.size() - 1).is("}")) {
        throw source.error(":%s: the braces must hold a value, and close on the same line", line);
      }
      tokens.subList(3, tokens.size() - 1).forEach(value -> values.add(value.text()));
    }
    Declared declared =
        switch (type.text().toLowerCase(Locale.ROOT)) {
          case "numeric", "real", "integer" -> Declared.NUMBERS;
          case "{" -> Declared.CATEGORIES;
          case "string" -> Declared.TEXT;
          case "date" -> Declared.DATES;
          default ->
              throw source.error(
                  ":%s: %s is not a type that samd reads: numeric, real, integer, string, date, or values in braces. A name with spaces needs quotes",
                  line, DelimitedText.quote(type.text()));
        };
    names.add(tokens.get(1).text());
    attributes.add(new Attribute(declared, values));
  }

  private Row row(int index) {
    int line = lines[index];
    List<Token> tokens = withoutWeight(ArffTokens.of(text, offsets[index], line, source), line);
    List<Token> values = tokens.get(0).is("{") ? expanded(tokens, line) : tokens;
    if (values.size() != width()) {
      throw source.error(
          ":%s: this row has %s values, but %s attributes are declared. A missing value is ?, and one with spaces needs quotes",
          line, values.size(), width());
    }
    return new Row(
        line,
        IntStream.range(0, width())
            .mapToObj(column -> cell(values.get(column), column, line))
            .toList());
  }

  private List<Token> withoutWeight(List<Token> tokens, int line) {
    int size = tokens.size();
    if (size < 4 || !tokens.get(size - 3).is("{") || !tokens.get(size - 1).is("}")) {
      return tokens;
    }
    if (LibsvmReader.number(tokens.get(size - 2).text()) != 1) {
      throw source.error(
          ":%s: this row has a weight, and samd gives every row the same; remove the weights",
          line);
    }
    return tokens.subList(0, size - 3);
  }

  /** A sparse row leaves out each 0, and each first value of a nominal attribute. */
  private List<Token> expanded(List<Token> tokens, int line) {
    if (tokens.size() % 2 != 0 || !tokens.get(tokens.size() - 1).is("}")) {
      throw source.error(":%s: a sparse row is {index value, index value, …}", line);
    }
    List<Token> values = new ArrayList<>();
    for (Attribute attribute : attributes) {
      values.add(
          new Token(
              attribute.values().isEmpty() ? "0" : attribute.values().iterator().next(), true));
    }
    int previous = -1;
    for (int t = 1; t + 1 < tokens.size(); t += 2) {
      String typed = tokens.get(t).text();
      int index = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : -1;
      if (index <= previous || index >= width()) {
        throw source.error(
            ":%s: the indices of a sparse row rise from 0 to at most %s, but one is %s",
            line, width() - 1, DelimitedText.quote(typed));
      }
      values.set(index, tokens.get(t + 1));
      previous = index;
    }
    return values;
  }

  private String cell(Token token, int column, int line) {
    Attribute attribute = attributes.get(column);
    String value = token.text();
    // Among numbers a quoted ? or NaN can mean nothing else.
    if (token.is("?")
        || source.hasOwnMark(value)
        || (attribute.type() == Declared.NUMBERS && (value.equals("?") || value.equals("NaN")))) {
      return MISSING;
    }
    if (attribute.type() == Declared.CATEGORIES && !attribute.values().contains(value)) {
      throw source.error(
          ":%s: %s has %s, which its @attribute line does not declare; the nearest is %s",
          line,
          describe(column),
          DelimitedText.quote(value),
          DelimitedText.quote(Spelling.nearest(value, List.copyOf(attribute.values()))));
    }
    return value;
  }

  @Override
  int width() {
    return names.size();
  }

  @Override
  List<String> names() {
    return names;
  }

  @Override
  List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return offsets.length;
      }

      @Override
      public Row get(int index) {
        return row(index);
      }
    };
  }

  @Override
  Declared declared(int column) {
    return attributes.get(column).type();
  }

  @Override
  boolean isMissing(String cell) {
    return cell.equals(MISSING);
  }

  @Override
  double number(Row row, int column) {
    String cell = row.cell(column);
    double value = cell.contains(",") ? Double.NaN : LibsvmReader.number(cell);
    if (Double.isNaN(value)) {
      throw source.error(
          row,
          describe(column)
              + " has "
              + DelimitedText.quote(cell)
              + ", which is not a number; mend it, or list it under missing:");
    }
    return value;
  }
}
