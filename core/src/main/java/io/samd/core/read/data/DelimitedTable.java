package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as spreadsheets and scripts save it, once its header is settled. */
final class DelimitedTable extends DataTable {
  private static final int FEW_ROWS = 10;

  private final DelimitedText table;
  private final List<String> names;
  private final List<Row> rows;

  DelimitedTable(DelimitedText table, Source source) {
    super(source);
    this.table = table;
    table.notes().forEach(source.notes());
    reportComments();
    Boolean given = source.spec().header();
    if (given == null && table.header().filter(this::hasMissingMark).isPresent()) {
      given = false;
    }
    if (!Boolean.FALSE.equals(given)) {
      refuseTooFewNames();
    }
    if (given == null && table.headerIndex() >= 0) {
      noteIfLikeData(table.allRows().get(table.headerIndex()));
    }
    List<Row> body =
        Boolean.FALSE.equals(given) && table.header().isPresent() ? table.allRows() : table.rows();
    if (table.header().isPresent() || body.isEmpty()) {
      names = Boolean.FALSE.equals(given) ? List.of() : table.header().orElse(List.of());
      rows = body;
    } else if (Boolean.TRUE.equals(given) && !namesInComment().isEmpty()) {
      names = namesInComment();
      rows = body;
    } else if (given != null ? given : startsWithNames(body)) {
      names = body.get(0).cells();
      rows = table.headedBy(body.get(0)).rows();
    } else {
      names = given == null ? namesInComment() : List.of();
      rows = body;
    }
  }

  private boolean hasMissingMark(List<String> cells) {
    return cells.stream()
        .anyMatch(cell -> !DelimitedText.isMissing(cell) && source.marksMissing(cell));
  }

  /** A header must not pass as a title because the rows below it have more cells. */
  private void refuseTooFewNames() {
    if (table.firstData() == 0 || table.header().isPresent() || table.splitsAtSpaces()) {
      return;
    }
    Row row = table.allRows().get(table.firstData() - 1);
    List<String> cells = row.cells();
    String name = cells.size() > 2 ? "\\p{L}.*" : "\\p{L}\\S*";
    if (cells.size() > 1
        && cells.size() < table.width()
        && cells.stream().allMatch(cell -> cell.matches(name))) {
      throw table.error(
          row,
          "this row has "
              + cells.size()
              + " cells, but those below have "
              + table.width()
              + ", as when decimal commas split numbers; mend the file, or remove the row if it is a title");
    }
  }

  /** A first row of data with a slip in it also has words above numbers. */
  private void noteIfLikeData(Row header) {
    if (header.cells().stream().anyMatch(DelimitedText::isNumber)
        || recurs(header, table.rows().stream().limit(1000))) {
      source.note(
          "took line %s as the column names, although some look like values; header: true or false settles it",
          header.line());
    }
  }

  /**
   * Whether one of the row's cells stands in the same column of another row that is not its copy.
   */
  private static boolean recurs(Row first, Stream<Row> rows) {
    return rows.filter(row -> !row.cells().equals(first.cells()))
        .anyMatch(
            row ->
                IntStream.range(0, first.cells().size())
                    .anyMatch(c -> !first.cell(c).isEmpty() && row.cell(c).equals(first.cell(c))));
  }

  /** NumPy writes its header as a comment, and a first column may be named "#". */
  private List<String> namesInComment() {
    List<String> comments = table.comments();
    String last = comments.isEmpty() ? "" : comments.get(comments.size() - 1);
    String bare = last.replaceFirst("^[#%/]+\\s*", "").replace("\"", "");
    return Stream.of("\\s*[,;\\t|]\\s*", "\\s+")
        .map(separator -> List.of(bare.split(separator, -1)))
        .filter(cells -> cells.size() == table.width())
        .findFirst()
        .orElse(List.of());
  }

  /** Column names that are mostly numbers, such as wavelengths or years, pass for a row of data. */
  private void refuseHeaderAsData(ColumnSurvey label) {
    if (!names.isEmpty() || rows.size() < FEW_ROWS) {
      return;
    }
    Row first = rows.get(0);
    String doubt =
        ", so this row may be column names or data; say which with header: true or false";
    if (risesLikeYears(first)
        && rows.subList(1, FEW_ROWS).stream().noneMatch(DelimitedTable::risesLikeYears)) {
      throw table.error(first, "its numbers rise like years, and those below do not" + doubt);
    }
    String word = first.cell(label.column);
    if (!label.numeric()
        && !DelimitedText.isNumber(word)
        && !DelimitedText.isMissing(word)
        && rows.stream().skip(1).noneMatch(row -> row.cell(label.column).equals(word))) {
      throw table.error(first, "no other row has the label " + DelimitedText.quote(word) + doubt);
    }
  }

  private static boolean risesLikeYears(Row row) {
    double[] numbers =
        row.cells().stream().mapToDouble(LibsvmReader::number).filter(Double::isFinite).toArray();
    return numbers.length >= 2
        && numbers[0] >= 100
        && IntStream.range(1, numbers.length)
            .allMatch(k -> numbers[k] > numbers[k - 1] && numbers[k] < 1.1 * numbers[k - 1]);
  }

  /** For tables whose first row is not words above numbers. */
  private boolean startsWithNames(List<Row> body) {
    Row first = body.get(0);
    int width = first.cells().size();
    int start = first.cell(0).isEmpty() ? 1 : 0;
    long counted =
        IntStream.range(start + 1, width)
            .takeWhile(
                c ->
                    first.cell(c - 1).matches("\\d{1,9}")
                        && first
                            .cell(c)
                            .equals(Integer.toString(Integer.parseInt(first.cell(c - 1)) + 1)))
            .count();
    if (counted >= width - start - 2
        && (counted >= 2 || (counted == 1 && countsAboveFractions(body, start)))) {
      throw table.error(
          first,
          "this row counts "
              + first.cell(start)
              + ", "
              + first.cell(start + 1)
              + ", …, so it may be column names or data; say which with header: true or false");
    }
    if (first.cells().stream().anyMatch(DelimitedText::isNumber) || recurs(first, body.stream())) {
      return false;
    }
    source.note(
        "took line %s as the column names, since its words never recur; header: false reads it as data",
        first.line());
    return true;
  }

  /** Whether the first row is 0, 1 and one of those stands above no other whole number. */
  private static boolean countsAboveFractions(List<Row> body, int start) {
    return body.size() > 3
        && body.get(0).cell(start).equals("0")
        && IntStream.of(start, start + 1)
            .anyMatch(
                column ->
                    body.stream()
                        .skip(1)
                        .limit(1000)
                        .allMatch(row -> row.cell(column).matches(".*\\d[.,]\\d.*|")));
  }

  /** A cell such as #1001 or #ff0000 makes its row look like a comment. */
  private void reportComments() {
    int count = table.commentsAmongRows();
    if (count > 0) {
      String found =
          Numbers.count(count)
              + (count == 1 ? " line" : " lines")
              + " below the first row, starting with #, % or //,";
      if (count >= table.allRows().size()) {
        throw source.error(
            ": %s may be comments or data; put such first cells in quotes, or delete the lines",
            found);
      }
      source.note(
          "%s %s passed over; put a first cell in quotes to keep its row",
          found, count == 1 ? "was" : "were");
    }
  }

  private void refuseSummaryRow() {
    if (rows.size() < 3) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    if (DelimitedText.isTotal(last.cell(0))
        && rows.stream().filter(row -> row.cell(0).equals(last.cell(0))).count() == 1) {
      throw table.error(
          last,
          "the last row starts with "
              + DelimitedText.quote(last.cell(0))
              + ", so it sums up the others; remove it");
    }
  }

  @Override
  int width() {
    return table.width();
  }

  @Override
  List<String> names() {
    return names;
  }

  @Override
  List<Row> rows() {
    return rows;
  }

  @Override
  Declared declared(int column) {
    return Declared.NOTHING;
  }

  @Override
  boolean isMissing(String cell) {
    return source.marksMissing(cell);
  }

  @Override
  double number(Row row, int column) {
    return table.number(row, column);
  }

  @Override
  void require(Row row) {
    table.requireWidth(row);
  }

  @Override
  void requireClearEnds(ColumnSurvey label) {
    refuseSummaryRow();
    if (source.spec().header() == null) {
      refuseHeaderAsData(label);
    }
  }

  @Override
  boolean startsWithRowNames() {
    return names.size() > 2 && names.get(0).matches("|Unnamed: 0");
  }
}
