package io.samd.core.read.data;

import io.samd.core.read.data.DataTable.Declared;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one column of a table holds, which decides whether it is a number or a category. */
final class ColumnSurvey {
  /** Amounts, percentages and dates, which as categories would lose their meaning. */
  private static final Pattern DRESSED_NUMBER =
      Pattern.compile(
          "[(<>+−-]?\\h?\\p{Sc}?\\h?[+-]?\\d[\\d.,'\\h]*+(%|\\p{Sc}|(?!st|nd|rd|th)°?\\p{L}{0,3})[)-]?|\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}.*|\\d\\d?:\\d\\d.*|[+-]?[\\d.]++[dD][+-]\\d++");

  private static final Pattern ID_NAME = Pattern.compile("(?i:(.*[ _.-])?id|index)|.*[a-z]I[dD]");
  private static final Pattern NODE_NAME =
      Pattern.compile("(?i)(node|sensor|mote|device|station|site|client|radio)([ _.-]?n[a-z]*)?");
  private static final int FEW_ROWS = 20;

  final int column;
  private final Declared declared;
  private final Set<String> words = new HashSet<>();
  private int numbers;
  private int texts;
  private int dressed;
  private @Nullable Row firstText;

  ColumnSurvey(int column, Declared declared) {
    this.column = column;
    this.declared = declared;
  }

  void see(Row row) {
    String cell = row.cell(column);
    if (declared == Declared.NUMBERS
        || (declared == Declared.NOTHING && DelimitedText.isNumber(cell))) {
      numbers++;
    } else {
      texts++;
      firstText = firstText == null ? row : firstText;
      dressed += cell.length() < 50 && DRESSED_NUMBER.matcher(cell).matches() ? 1 : 0;
      words.add(cell);
    }
  }

  boolean numeric() {
    return declared == Declared.NUMBERS || (declared == Declared.NOTHING && texts == 0);
  }

  /** Whether its kind was guessed. Where the study or the file states it, spellings stay apart. */
  boolean guessed() {
    return declared == Declared.NOTHING;
  }

  /** Refuses a column that would be misread as categories. Any text may name {@code classes}. */
  void requireClear(DataTable table, boolean classes) {
    Row row = firstText;
    if (declared == Declared.CATEGORIES || row == null) {
      return;
    }
    String found = table.describe(column) + " has " + DelimitedText.quote(row.cell(column));
    if (numbers >= texts) {
      throw table.source.error(
          row,
          found
              + " among numbers; mend it, list it under missing:, or list the column under categorical: or ignore:");
    }
    if (!classes
        && (declared == Declared.DATES
            || (declared == Declared.NOTHING && 2 * (dressed + numbers) > texts + numbers))) {
      throw table.source.error(
          row,
          found
              + ", which is not a plain number; save it as one, or list the column under categorical: or ignore:");
    }
    if (!classes && texts > FEW_ROWS && 2 * words.size() > texts + numbers) {
      throw table.source.error(
          row,
          found
              + " and a different text in most rows, like a name or an id; list it under ignore:, or under categorical: to keep it");
    }
  }

  /** Small whole numbers match any network's nodes, so a numeric column needs a telling name. */
  boolean mayNameNodes(String name) {
    return !numeric() || NODE_NAME.matcher(name).matches();
  }

  /**
   * Whether a numeric column seems to number the rows: by its name, or as a first column of whole
   * numbers that hardly repeat.
   */
  boolean looksLikeId(String name, List<Row> rows) {
    if (!numeric() || ID_NAME.matcher(name).matches()) {
      return numeric();
    }
    List<String> cells =
        column > 0 ? List.of() : rows.stream().limit(1000).map(row -> row.cell(0)).toList();
    return cells.size() > FEW_ROWS
        && cells.stream().allMatch(cell -> cell.matches("\\d+"))
        && cells.stream().distinct().count() > 0.9 * cells.size();
  }
}
