package io.samd.core.read.data;

import io.samd.core.data.Feature;
import io.samd.core.data.SparseRows;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns cells into numbers by the training table's columns and categories. */
final class TableEncoder {
  private final DataTable training;
  private final List<ColumnSurvey> columns;
  private final ColumnSurvey label;
  private final List<Map<String, Integer>> levels;
  private final int[] offsets;
  private final List<Feature> features = new ArrayList<>();

  /** {@code levels} holds each column's categories, whose places among the features it fills in. */
  TableEncoder(
      DataTable training,
      List<ColumnSurvey> columns,
      List<Map<String, Integer>> levels,
      ColumnSurvey label) {
    this.training = training;
    this.columns = columns;
    this.levels = levels;
    this.label = label;
    offsets = new int[columns.size()];
    for (int f = 0; f < offsets.length; f++) {
      offsets[f] = features.size();
      String title = training.title(columns.get(f).column);
      String described = training.describe(columns.get(f).column);
      if (columns.get(f).numeric()) {
        features.add(new Feature(title, described, true));
      }
      for (Map.Entry<String, Integer> level : levels.get(f).entrySet()) {
        level.setValue(features.size());
        features.add(
            new Feature(
                title + "=" + level.getKey(),
                DelimitedText.quote(level.getKey()) + " in " + described,
                false));
      }
    }
  }

  List<Feature> features() {
    return features;
  }

  Labels labels(DataTable table, int column) {
    return new Labels(
        table.source,
        table.title(column),
        "the label, " + table.describe(column) + ",",
        label.guessed());
  }

  SparseRows encode(CompleteRows complete, Labels labels) {
    return encode(training, places(training), complete, labels);
  }

  /**
   * Reads a second table, whose columns are matched by name, or by place where either has no names.
   */
  FileRows readAlike(Source source) {
    String text = source.text();
    if (LibsvmReader.recognises(text)) {
      throw source.error(
          " is a LIBSVM file, but %s is a table; save both the same way", training.source.name());
    }
    DataTable table = DataTable.of(text, source);
    int[] places = places(table);
    ColumnSurvey ownLabel =
        new ColumnSurvey(
            places[offsets.length],
            label.numeric() ? DataTable.Declared.NUMBERS : DataTable.Declared.CATEGORIES);
    CompleteRows complete = new CompleteRows(table, places, row -> {});
    table.requireClearEnds(ownLabel);
    complete.noteDropped();
    Labels labels = labels(table, ownLabel.column);
    return new FileRows(
        encode(table, places, complete, labels),
        features,
        labels,
        false,
        List.of(),
        Map.of(),
        this::readAlike);
  }

  /** Where a table has the feature columns, and last the label. */
  private int[] places(DataTable table) {
    IntStream own =
        IntStream.concat(
            columns.stream().mapToInt(survey -> survey.column), IntStream.of(label.column));
    if (!table.names().isEmpty()
        && !training.names().isEmpty()
        && !table.names().equals(training.names())) {
      return own.map(column -> table.find(training.name(column), "test")).toArray();
    }
    if (table.width() != training.width()) {
      throw table.source.error(
          " has %s columns, but %s has %s; give both the same columns, or a header each",
          table.width(), training.source.name(), training.width());
    }
    return own.toArray();
  }

  private SparseRows encode(DataTable table, int[] places, CompleteRows complete, Labels labels) {
    SparseRows.Builder rows = new SparseRows.Builder(table.source.name());
    Set<Integer> withNewValues = new HashSet<>();
    int labelColumn = places[offsets.length];
    complete.stream()
        .forEach(
            row -> {
              for (int f = 0; f < offsets.length; f++) {
                if (columns.get(f).numeric()) {
                  rows.add(offsets[f], number(table, row, places[f]));
                  continue;
                }
                Integer level = levels.get(f).get(row.cell(places[f]));
                if (level != null) {
                  rows.add(level, 1);
                } else if (withNewValues.add(f)) {
                  table.source.note(
                      "%s has values that no training row has, such as %s at line %s; they add nothing to a prediction",
                      table.describe(places[f]),
                      DelimitedText.quote(row.cell(places[f])),
                      row.line());
                }
              }
              rows.endRow();
              if (label.numeric()) {
                labels.add(number(table, row, labelColumn));
              } else {
                labels.add(row.cell(labelColumn));
              }
            });
    return rows.build(features.size());
  }

  private static double number(DataTable table, Row row, int column) {
    return table.source.inRange(table.number(row, column), row.line());
  }
}
