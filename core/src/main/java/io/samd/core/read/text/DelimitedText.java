package io.samd.core.read.text;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table as spreadsheets and scripts save it. The separator, the decimal mark, a title and a
 * header are told from the content. Blank rows, empty outer columns and comment lines (#, % or //)
 * are left out, and cells are trimmed. Rows are split when asked for, so a table costs little more
 * than its text.
 */
@Internal
public final class DelimitedText {
  private static final Set<String> MISSING =
      Set.of("", "?", "na", "n/a", "#n/a", "#nv", "nan", "null", "<na>", "\\n");
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|mean|average):?");
  private static final Pattern EXCEL_SEPARATOR =
      Pattern.compile("\"?sep=(.)\"?[,;\t]*\n", Pattern.CASE_INSENSITIVE);

  /** The cells of a row, and the line of the file on which it starts. */
  @Internal
  public record Row(int line, List<String> cells) {
    /** The cell, or "" past the end of the row. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final String text;
  private final String name;
  private final String separator;
  private final List<String> comments = new ArrayList<>();
  private final NumberStyle numbers;
  private final TableLayout layout;
  private int[] offsets = new int[64];
  private int[] lines = new int[64];
  private int size;
  private int commentsAmongRows;
  private int gluedComments;
  private int margin;
  private int width;

  private DelimitedText(String text, String name, int headerLine) {
    this.text = text;
    this.name = name;
    Matcher hint = EXCEL_SEPARATOR.matcher(text);
    boolean hinted = hint.lookingAt();
    int start = hinted ? hint.end() : 0;
    separator = hinted ? hint.group(1) : Separators.detect(text, start);
    index(start);
    width -= margin;
    List<List<String>> sample =
        allRows().stream()
            .limit(Separators.SAMPLE_ROWS)
            .limit(Math.max(12, 200_000 / Math.max(1, width)))
            .map(Row::cells)
            .toList();
    width = Math.min(width, Separators.commonWidth(sample));
    int given = Arrays.binarySearch(lines, 0, size, headerLine);
    layout = given < 0 ? TableLayout.of(sample, width) : new TableLayout(given, given + 1);
    if (layout.header() >= 0) {
      dropCopiesOfHeader();
    }
    boolean mayHoldCommas =
        text.indexOf(',') >= 0 && (!separator.equals(",") || text.indexOf('"') >= 0);
    numbers =
        new NumberStyle(
            () -> rows().stream().flatMap(row -> row.cells().stream()).iterator(),
            separator,
            mayHoldCommas);
  }

  /** Reads text that {@link TextFile} decoded; {@code name} is the file's name in messages. */
  public static DelimitedText parse(String text, String name) {
    return new DelimitedText(text, name, 0);
  }

  /** The same table, for a reader that knows which row names the columns. */
  public DelimitedText headedBy(Row header) {
    return new DelimitedText(text, name, header.line());
  }

  /** Files that were joined end to end each bring their header. */
  private void dropCopiesOfHeader() {
    int from = offsets[layout.header()];
    int length = lineLength(from);
    int kept = layout.firstData();
    for (int row = kept; row < size; row++) {
      if (lineLength(offsets[row]) != length
          || !text.regionMatches(true, offsets[row], text, from, length)) {
        offsets[kept] = offsets[row];
        lines[kept++] = lines[row];
      }
    }
    size = kept;
  }

  private int lineLength(int from) {
    int end = text.indexOf('\n', from);
    return (end < 0 ? text.length() : end) - from;
  }

  private void index(int start) {
    RowScanner scanner = new RowScanner(text, separator, start);
    int line = 1;
    int counted = 0;
    margin = Integer.MAX_VALUE;
    while (scanner.skipToRow(
        comment -> {
          if (size == 0 && comments.size() < 100) {
            comments.add(comment);
          }
          commentsAmongRows += size > 0 && "#%/".indexOf(comment.charAt(0)) >= 0 ? 1 : 0;
          gluedComments +=
              size > 0 && comment.length() > 1 && Character.isLetterOrDigit(comment.charAt(1))
                  ? 1
                  : 0;
        })) {
      int offset = scanner.position();
      for (; counted < offset; counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      List<String> cells = scanner.row();
      if (scanner.metUnclosedQuote()) {
        throw new InputException(name + ":" + line + ": a quote is opened and never closed");
      }
      for (int column = 0; column < cells.size(); column++) {
        if (!cells.get(column).isEmpty()) {
          margin = Math.min(margin, column);
          width = Math.max(width, column + 1);
        }
      }
      if (size == offsets.length) {
        Limits.requireMemory("reading " + name, 2.0 * text.length() + 24.0 * size);
        offsets = Arrays.copyOf(offsets, 2 * size);
        lines = Arrays.copyOf(lines, 2 * size);
      }
      offsets[size] = offset;
      lines[size] = line;
      size += cells.isEmpty() ? 0 : 1;
    }
    if (size == 0) {
      throw new InputException(name + " is empty: it has only comments or separators");
    }
  }

  public String name() {
    return name;
  }

  /**
   * The number of columns that most rows have. Others may have more or fewer: see {@link
   * #requireWidth}.
   */
  public int width() {
    return width;
  }

  /**
   * The column names, if a row of words stands above numbers. A table with no numeric column, or
   * with numbers for names, shows no header: its first row is then the first of {@link #rows}.
   */
  public Optional<List<String>> header() {
    if (layout.header() < 0) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>(allRows().get(layout.header()).cells());
    if (names.size() == width - 1) {
      // R's write.table gives its column of row names no cell in the header.
      names.add(0, "");
    }
    return Optional.of(List.copyOf(names));
  }

  /** The index of the header in {@link #allRows}, or -1. */
  public int headerIndex() {
    return layout.header();
  }

  /** The index of the first of {@link #rows} in {@link #allRows}. */
  public int firstData() {
    return layout.firstData();
  }

  public boolean splitsAtSpaces() {
    return separator.equals(RowScanner.SPACES);
  }

  public boolean splitsAtArrows() {
    return Separators.ARROWS.contains(separator);
  }

  /** The rows below the title and the header. Each access splits the row again. */
  public List<Row> rows() {
    return allRows().subList(layout.firstData(), size);
  }

  /** Every row that is not blank or a comment, from the first line on. */
  public List<Row> allRows() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Row get(int index) {
        List<String> cells =
            new RowScanner(text, separator, offsets[Objects.checkIndex(index, size)]).row();
        int end = cells.size();
        while (end > margin + width && cells.get(end - 1).isEmpty()) {
          end--;
        }
        return new Row(
            lines[index], margin == 0 && end == cells.size() ? cells : cells.subList(margin, end));
      }
    };
  }

  /** The comment lines above the first row, with their marks. */
  public List<String> comments() {
    return List.copyOf(comments);
  }

  /** How many comment lines stand below the first row. */
  public int commentsAmongRows() {
    return commentsAmongRows;
  }

  /** How many of those have no space after their mark, and so may start with a name like #tag. */
  public int gluedComments() {
    return gluedComments;
  }

  /** One line about the rows above {@link #rows} that were passed over, if any were. */
  public List<String> notes() {
    return notes(layout.header(), layout.firstData());
  }

  /** The same, for a reader that finds the header (or -1) and the first row of data by itself. */
  public List<String> notes(int header, int firstData) {
    List<Row> skipped =
        IntStream.range(0, firstData)
            .filter(row -> row != header)
            .mapToObj(allRows()::get)
            .toList();
    if (skipped.isEmpty()) {
      return List.of();
    }
    Row first = skipped.get(0);
    String words = quote(String.join(" ", first.cells()).strip());
    String more = skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "";
    return List.of(
        "%s: passed over line %s (%s)%s as a title or heading"
            .formatted(name, first.line(), words, more));
  }

  /** Whether the cell is a number in any style. NaN and infinities are not. */
  public static boolean isNumber(String cell) {
    return NumberStyle.isNumber(cell);
  }

  /** Whether the cell is empty or a usual mark for a missing value: ?, NA, N/A, NaN or null. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell is a word that starts a row of totals. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** The cell's finite value, or an error that names the line, the column and the cause. */
  public double number(Row row, int column) {
    String cell = row.cell(column);
    double value = numbers.value(cell);
    if (Double.isFinite(value)) {
      return value;
    }
    throw error(
        row,
        "column "
            + (column + 1)
            + (cell.isEmpty()
                ? " is empty, where a number belongs"
                : " has "
                    + quote(cell)
                    + (!isNumber(cell)
                        ? ", which is not a number"
                        : Double.isInfinite(value)
                            ? ", which is too large"
                            : ", whose mark may be decimal or may group thousands; save the file without thousands separators, and with decimal points")));
  }

  public void requireWidth(Row row) {
    if (row.cells().size() != width) {
      throw error(row, "this row has " + row.cells().size() + " cells, but most have " + width);
    }
  }

  public InputException error(Row row, String cause) {
    return new InputException(name + ":" + row.line() + ": " + cause);
  }

  /** A user's text inside a message: on one line, and short. */
  public static String quote(String cell) {
    return "'"
        + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell).replaceAll("\\p{Cc}", " ")
        + "'";
  }
}
