package io.samd.core.read.data;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.data.Feature;
import io.samd.core.data.SparseRows;
import io.samd.core.read.text.DelimitedText;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads lines of {@code label index:value ...}. Indices count from 1, or from 0 if any is 0. */
final class LibsvmReader {
  private static final int MOST_FEATURES = 10_000_000;
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\d*[.,]\\d+)([eE][+-]?\\d+)?");

  /** A label that is not a date, since a time of day after one would look like an entry. */
  private static final Pattern ROW_START =
      Pattern.compile(
          "\\h*+(?!\\d++[-/.]\\d++[-/.]\\d)[^\\h;:\"]++\\h++(qid|\\d++):[^\\h:;,]*+(,\\d++)?(\\h|$)");

  private final Source source;
  private final SparseRows.Builder rows;
  private final Labels labels;
  private final List<String> queries = new ArrayList<>();
  private final boolean needsQueries;
  private int lowest = 1;
  private int highest;
  private int line;
  private int firstLabelWithComma;
  private boolean decimalCommas;

  private LibsvmReader(Source source, boolean needsQueries) {
    this.needsQueries = needsQueries;
    this.source = source;
    rows = new SparseRows.Builder(source.name());
    labels = new Labels(source, "label", "the label", false);
  }

  /** Whether most of the first lines that have more than a label start like this format. */
  static boolean recognises(String text) {
    return !Arff.recognises(text)
        && text.lines()
                .map(LibsvmReader::content)
                .filter(line -> !line.isEmpty() && Double.isNaN(number(line)))
                .limit(50)
                .mapToInt(line -> ROW_START.matcher(line).lookingAt() ? 2 : -1)
                .sum()
            > 0;
  }

  static FileRows read(String text, Source source) {
    DataSpec spec = source.spec();
    if (spec.label() != null || spec.header() != null || !spec.categorical().isEmpty()) {
      throw source.error(
          " is a LIBSVM file, where label, header and categorical do not apply: each line starts with its label");
    }
    String node = spec.nodeColumn();
    if (node != null && !node.equals("qid")) {
      throw source.error(
          " is a LIBSVM file, which has no column %s; use node: qid if its lines have one, or split:",
          DelimitedText.quote(node));
    }
    LibsvmReader reader = parse(text, source, node != null);
    return reader.keeping(reader.indicesWithout(spec.ignore()));
  }

  private static LibsvmReader parse(String text, Source source, boolean needsQueries) {
    LibsvmReader reader = new LibsvmReader(source, needsQueries);
    int kept = 0;
    int dropped = 0;
    int firstDropped = 0;
    for (Iterator<String> lines = text.lines().map(LibsvmReader::content).iterator();
        lines.hasNext(); ) {
      String content = lines.next();
      reader.line++;
      if (content.isEmpty()) {
        continue;
      }
      if (kept + dropped == 0 && isTitle(content, text)) {
        source.note(
            "passed over line %s (%s) as a title", reader.line, DelimitedText.quote(content));
      } else if (reader.row(SPACES.split(content))) {
        kept++;
      } else if (dropped++ == 0) {
        firstDropped = reader.line;
      }
    }
    if (reader.firstLabelWithComma > 0 && !reader.decimalCommas) {
      reader.line = reader.firstLabelWithComma;
      throw reader.error(
          "the label has a comma, as in a file with several labels a row; samd takes one number a row");
    }
    if (dropped > 0) {
      source.noteDropped(dropped, kept, firstDropped, "");
    }
    return reader;
  }

  /** Words, or the numbers of rows and features that some collections put first. */
  private static boolean isTitle(String line, String text) {
    if (!line.matches("\\d++(\\h++\\d++)*+")) {
      return Character.isLetter(line.charAt(0)) && !ROW_START.matcher(line).lookingAt();
    }
    long below = text.lines().map(LibsvmReader::content).filter(row -> !row.isEmpty()).count() - 1;
    return below > 2 && SPACES.split(line, -1)[0].equals(Long.toString(below));
  }

  private static String content(String line) {
    int comment = line.indexOf('#');
    return (comment < 0 ? line : line.substring(0, comment)).replace('\u00a0', ' ').strip();
  }

  /** Adds the row, unless a value is missing. */
  private boolean row(String[] tokens) {
    double label = value(tokens[0], "the label");
    boolean complete = !Double.isNaN(label);
    if (firstLabelWithComma == 0 && tokens[0].contains(",")) {
      firstLabelWithComma = line;
    }
    Map<Integer, Double> entries = new TreeMap<>();
    boolean hasQuery = tokens.length > 1 && tokens[1].startsWith("qid:");
    if (needsQueries && !hasQuery) {
      throw error("this line has no qid: to name its node");
    }
    for (int t = hasQuery ? 2 : 1; t < tokens.length; t++) {
      int colon = tokens[t].indexOf(':');
      if (colon < 1
          || colon == tokens[t].length() - 1
          || !tokens[t].chars().limit(colon).allMatch(c -> c >= '0' && c <= '9')) {
        throw error(DelimitedText.quote(tokens[t]) + " is not index:value");
      }
      int index = colon > 9 ? Integer.MAX_VALUE : Integer.parseInt(tokens[t], 0, colon, 10);
      if (index > MOST_FEATURES) {
        throw error(
            "the index in "
                + DelimitedText.quote(tokens[t])
                + " is past the limit of "
                + Numbers.count(MOST_FEATURES)
                + " features");
      }
      double value = value(tokens[t].substring(colon + 1), "the value");
      complete &= !Double.isNaN(value);
      decimalCommas |= tokens[t].indexOf(',') >= 0;
      if (entries.put(index, value) != null) {
        throw error("the index " + index + " occurs twice");
      }
      lowest = Math.min(lowest, index);
      highest = Math.max(highest, index);
    }
    if (complete) {
      entries.forEach(rows::add);
      rows.endRow();
      labels.add(label);
      if (needsQueries) {
        queries.add(tokens[1].substring("qid:".length()));
      }
    }
    return complete;
  }

  /** NaN for a missing value. */
  private double value(String token, String role) {
    if (source.marksMissing(token)) {
      return Double.NaN;
    }
    double value = number(token);
    if (Double.isNaN(value)) {
      throw error(role + " " + DelimitedText.quote(token) + " is not a number");
    }
    return source.inRange(value, line);
  }

  /** The value, or NaN. This format never groups thousands, so a comma is a decimal mark. */
  static double number(String token) {
    String text = token.replace('−', '-');
    return text.length() < 400 && DECIMAL.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }

  private int[] indicesWithout(List<String> ignore) {
    BitSet ignored = new BitSet();
    for (String typed : ignore) {
      double index = number(typed.strip());
      if (!(index >= lowest && index <= highest && index == Math.rint(index))) {
        throw source.error(
            " has no feature %s to ignore; its indices run from %s to %s",
            DelimitedText.quote(typed), lowest, highest);
      }
      ignored.set((int) index);
    }
    return IntStream.rangeClosed(lowest, highest).filter(index -> !ignored.get(index)).toArray();
  }

  /** The rows with a column for each of these indices. */
  private FileRows keeping(int[] indices) {
    int[] places =
        IntStream.rangeClosed(0, highest)
            .map(index -> Arrays.binarySearch(indices, index))
            .toArray();
    SparseRows kept = rows.build(highest + 1).withColumnsAt(places, indices.length);
    boolean sparse = 2L * kept.stored() < (long) kept.size() * kept.columns();
    return new FileRows(
        kept,
        new Numbered(indices),
        labels,
        sparse,
        queries,
        Map.of(),
        other -> readAlike(other, indices));
  }

  private FileRows readAlike(Source other, int[] indices) {
    String text = other.text();
    if (!recognises(text)) {
      throw other.error(" is not a LIBSVM file, as %s is; save both the same way", source.name());
    }
    LibsvmReader reader = parse(text, other, false);
    if (reader.lowest < lowest || reader.highest > highest) {
      other.note(
          "its indices run from %s to %s, and the training file's from %s to %s; the others add nothing to a prediction",
          reader.lowest, reader.highest, lowest, highest);
    }
    return reader.keeping(indices);
  }

  /** Features that are named only when asked for, since there may be millions. */
  private static final class Numbered extends AbstractList<Feature> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] indices;

    Numbered(int[] indices) {
      this.indices = indices;
    }

    @Override
    public int size() {
      return indices.length;
    }

    @Override
    public Feature get(int column) {
      return new Feature(Integer.toString(indices[column]), "feature " + indices[column], true);
    }
  }

  private InputException error(String cause) {
    return source.error(":%s: %s", line, cause);
  }
}
