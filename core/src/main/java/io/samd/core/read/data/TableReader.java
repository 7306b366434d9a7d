package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.data.DataSpec;
import io.samd.core.data.SparseRows;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table. A numeric column is one feature, and a text column is a 0 or 1 for each of its
 * values.
 */
final class TableReader {

  private final DelimitedText table;
  private final DataSpec spec;
  private final TableColumns columns;
  private final Source source;
  private final ColumnSurvey label;
  private final List<ColumnSurvey> features = new ArrayList<>();
  private final BitSet complete = new BitSet();

  private TableReader(
      DelimitedText table, Source source, @Nullable Boolean header, List<String> categories) {
    this.table = table;
    this.source = source;
    spec = source.spec();
    table.notes().forEach(source.notes());
    reportComments();
    columns = new TableColumns(table, source, header);
    Set<Integer> ignored =
        spec.ignore().stream()
            .map(typed -> columns.find(typed, "ignore"))
            .collect(Collectors.toSet());
    Set<Integer> categorical =
        categories.stream()
            .map(typed -> columns.find(typed, "categorical"))
            .collect(Collectors.toSet());
    int labelColumn =
        spec.label() == null ? table.width() - 1 : columns.find(spec.label(), "label");
    if (ignored.contains(labelColumn)) {
      throw source.error(
          ": %s is both ignored and the label; name another label", columns.describe(labelColumn));
    }
    label = new ColumnSurvey(labelColumn, categorical.contains(labelColumn));
    for (int column = 0; column < table.width(); column++) {
      if (column == labelColumn || ignored.contains(column)) {
        continue;
      }
      if (column == 0 && columns.startsWithRowNames() && !categorical.contains(0)) {
        source.note("left out column 1, which has no name, as row names");
      } else {
        features.add(new ColumnSurvey(column, categorical.contains(column)));
      }
    }
  }

  static DataSet read(
      DelimitedText table, Source source, @Nullable Boolean header, List<String> categories) {
    TableReader reader = new TableReader(table, source, header, categories);
    reader.survey();
    return reader.encode();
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

  private Stream<Row> completeRows() {
    return complete.stream().mapToObj(columns.rows()::get);
  }

  private void survey() {
    List<Row> rows = columns.rows();
    List<ColumnSurvey> used = Stream.concat(features.stream(), Stream.of(label)).toList();
    int[] missing = new int[table.width()];
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      table.requireWidth(row);
      complete.set(index);
      for (ColumnSurvey survey : used) {
        if (source.marksMissing(row.cell(survey.column))) {
          missing[survey.column]++;
          complete.clear(index);
        } else {
          survey.see(row);
        }
      }
    }
    refuseSummaryRow(rows);
    if (spec.header() == null) {
      columns.refuseHeaderAsData(label);
    }
    for (ColumnSurvey survey : used) {
      String described = columns.describe(survey.column);
      if (!rows.isEmpty() && missing[survey.column] == rows.size()) {
        throw source.error(": %s has no values; list it under ignore:", described);
      }
      survey.requireClear(table, described, survey.equals(label) && !spec.regression());
      if (!survey.equals(label) && survey.looksLikeId(columns.name(survey.column), rows)) {
        source.note(
            "%s looks like an id, yet is used as a feature; ignore: [%s] leaves it out",
            described, survey.column + 1);
      }
    }
    int kept = complete.cardinality();
    if (kept < rows.size()) {
      int worst =
          IntStream.range(0, missing.length)
              .boxed()
              .max(Comparator.comparingInt(column -> missing[column]))
              .orElseThrow();
      source.noteDropped(
          rows.size() - kept,
          kept,
          rows.get(complete.nextClearBit(0)).line(),
          "; " + columns.describe(worst) + " lacks " + Numbers.count(missing[worst]));
    }
  }

  private void refuseSummaryRow(List<Row> rows) {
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

  private DataSet encode() {
    List<Map<String, Integer>> levels = levels();
    List<String> names = new ArrayList<>();
    BitSet numeric = new BitSet();
    int[] offsets = new int[features.size()];
    for (int f = 0; f < offsets.length; f++) {
      offsets[f] = names.size();
      String described = columns.describe(features.get(f).column);
      if (features.get(f).numeric()) {
        numeric.set(names.size());
        names.add(described);
      }
      for (Map.Entry<String, Integer> level : levels.get(f).entrySet()) {
        level.setValue(names.size());
        names.add(DelimitedText.quote(level.getKey()) + " in " + described);
      }
    }
    if (spec.label() == null && spec.regression() && label.numeric()) {
      source.note(
          "the label is the last, %s; label: names another", columns.describe(label.column));
    }
    SparseRows.Builder rows = new SparseRows.Builder(table.name());
    Labels labels = new Labels(source, "the label, " + columns.describe(label.column) + ",");
    completeRows()
        .forEach(
            row -> {
              for (int f = 0; f < offsets.length; f++) {
                int column = features.get(f).column;
                if (features.get(f).numeric()) {
                  rows.add(offsets[f], number(row, column));
                } else {
                  rows.add(Objects.requireNonNull(levels.get(f).get(row.cell(column))), 1);
                }
              }
              rows.endRow();
              if (label.numeric()) {
                labels.add(number(row, label.column));
              } else {
                labels.add(row.cell(label.column));
              }
            });
    if (!label.categorical) {
      labels.mergeSpellings();
    }
    return new DataSet(rows.build(names.size()), labels, names::get, numeric::get);
  }

  /** Each feature's values in the complete rows, in order; none for a numeric one. */
  private List<Map<String, Integer>> levels() {
    List<Map<String, Integer>> levels =
        Stream.<Map<String, Integer>>generate(TreeMap::new).limit(features.size()).toList();
    int[] texts =
        IntStream.range(0, features.size()).filter(f -> !features.get(f).numeric()).toArray();
    if (texts.length > 0) {
      completeRows()
          .forEach(
              row ->
                  Arrays.stream(texts)
                      .forEach(f -> levels.get(f).put(row.cell(features.get(f).column), 0)));
      Stream<String> listed =
          Arrays.stream(texts)
              .limit(5)
              .mapToObj(
                  f ->
                      columns.describe(features.get(f).column)
                          + " ("
                          + levels.get(f).size()
                          + " values)");
      source.note(
          "each value of %s%s became a feature of its own",
          listed.collect(Collectors.joining(", ")),
          texts.length > 5 ? " and " + (texts.length - 5) + " more columns" : "");
    }
    for (int f : texts) {
      Set<String> seen = new HashSet<>();
      levels.get(f).keySet().stream()
          .filter(level -> !seen.add(Labels.folded(level)))
          .findFirst()
          .ifPresent(
              level ->
                  source.note(
                      "%s has %s in more than one spelling; each is a value of its own",
                      columns.describe(features.get(f).column), DelimitedText.quote(level)));
    }
    return levels;
  }

  private double number(Row row, int column) {
    return source.inRange(table.number(row, column), row.line());
  }
}
