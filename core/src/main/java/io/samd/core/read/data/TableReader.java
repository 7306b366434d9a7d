package io.samd.core.read.data;

import io.samd.core.read.data.DataTable.Declared;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table. A numeric column is one feature, and a text column is a 0 or 1 for each of its
 * values.
 */
final class TableReader {
  private static final int NONE = -1;

  private final DataTable table;
  private final Source source;
  private final DataSpec spec;
  private final ColumnSurvey label;
  private final int nodeColumn;
  private final List<ColumnSurvey> features = new ArrayList<>();
  private final List<Integer> ignored;

  private TableReader(DataTable table) {
    this.table = table;
    source = table.source;
    spec = source.spec();
    ignored = spec.ignore().stream().map(typed -> table.find(typed, "ignore")).toList();
    List<Integer> categorical =
        spec.categorical().stream().map(typed -> table.find(typed, "categorical")).toList();
    IntFunction<ColumnSurvey> survey =
        column ->
            new ColumnSurvey(
                column,
                categorical.contains(column) ? Declared.CATEGORIES : table.declared(column));
    String node = spec.nodeColumn();
    nodeColumn = node == null ? NONE : table.find(node, "node");
    int last = table.width() - 1;
    int labelColumn =
        spec.label() != null
            ? table.find(spec.label(), "label")
            : nodeColumn == last && last > 0 ? last - 1 : last;
    if (ignored.contains(labelColumn) || labelColumn == nodeColumn) {
      throw source.error(
          ": %s is both %s and the label; name another label",
          table.describe(labelColumn), labelColumn == nodeColumn ? "the node" : "ignored");
    }
    label = survey.apply(labelColumn);
    for (int column = 0; column < table.width(); column++) {
      boolean asked = categorical.contains(column);
      if (column == labelColumn || ignored.contains(column) || (column == nodeColumn && !asked)) {
        continue;
      }
      if (column == 0 && table.startsWithRowNames() && !asked) {
        source.note("left out column 1, which has no name, as row names");
      } else {
        features.add(survey.apply(column));
      }
    }
  }

  static FileRows read(DataTable table, long mostIds) {
    return new TableReader(table).read(mostIds);
  }

  private FileRows read(long mostIds) {
    List<ColumnSurvey> surveys = Stream.concat(features.stream(), Stream.of(label)).toList();
    int[] used =
        IntStream.concat(
                surveys.stream().mapToInt(survey -> survey.column), IntStream.of(nodeColumn))
            .filter(column -> column != NONE)
            .toArray();
    CompleteRows complete =
        new CompleteRows(
            table,
            used,
            row -> {
              for (ColumnSurvey survey : surveys) {
                if (!table.isMissing(row.cell(survey.column))) {
                  survey.see(row);
                }
              }
            });
    table.requireClearEnds(label);
    List<Integer> idColumns = new ArrayList<>(ignored);
    for (ColumnSurvey survey : surveys) {
      if (complete.lacksAll(survey.column)) {
        throw source.error(
            ": %s has no values; list it under ignore:", table.describe(survey.column));
      }
      survey.requireClear(table, survey.equals(label) && !spec.regression());
      if (!survey.equals(label) && survey.looksLikeId(table.name(survey.column), table.rows())) {
        source.note(
            "%s looks like an id, yet is used as a feature; ignore: [%s] leaves it out",
            table.describe(survey.column), survey.column + 1);
        idColumns.add(survey.column);
      } else if (!survey.equals(label) && survey.mayNameNodes(table.name(survey.column))) {
        idColumns.add(survey.column);
      }
    }
    complete.noteDropped();
    List<Map<String, Integer>> levels = levels(complete);
    if (spec.label() == null && spec.regression() && label.numeric()) {
      source.note("the label is the last, %s; label: names another", table.describe(label.column));
    }
    TableEncoder encoder = new TableEncoder(table, features, levels, label);
    Labels labels = encoder.labels(table, label.column);
    return new FileRows(
        encoder.encode(complete, labels),
        encoder.features(),
        labels,
        false,
        nodeColumn == NONE
            ? List.of()
            : complete.stream().map(row -> row.cell(nodeColumn)).toList(),
        spec.split() == null ? ids(idColumns, complete, mostIds) : Map.of(),
        encoder::readAlike);
  }

  private Map<String, Set<String>> ids(List<Integer> columns, CompleteRows complete, long most) {
    Map<Integer, Set<String>> open = new TreeMap<>();
    columns.forEach(column -> open.put(column, new HashSet<>()));
    for (Iterator<Row> rows = complete.stream().iterator(); !open.isEmpty() && rows.hasNext(); ) {
      Row row = rows.next();
      open.forEach((column, values) -> values.add(row.cell(column)));
      open.values().removeIf(values -> values.size() > most);
    }
    Map<String, Set<String>> ids = new LinkedHashMap<>();
    open.forEach(
        (column, values) ->
            ids.put(
                table.name(column).isEmpty() ? Integer.toString(column + 1) : table.name(column),
                values));
    return ids;
  }

  /** Each feature's values in the complete rows, in order; none for a numeric one. */
  private List<Map<String, Integer>> levels(CompleteRows complete) {
    List<Map<String, Integer>> levels =
        Stream.<Map<String, Integer>>generate(TreeMap::new).limit(features.size()).toList();
    int[] texts =
        IntStream.range(0, features.size()).filter(f -> !features.get(f).numeric()).toArray();
    if (texts.length > 0) {
      complete.stream()
          .forEach(
              row ->
                  Arrays.stream(texts)
                      .forEach(f -> levels.get(f).put(row.cell(features.get(f).column), 0)));
      Stream<String> listed =
          Arrays.stream(texts)
              .limit(5)
              .mapToObj(
                  f ->
                      table.describe(features.get(f).column)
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
                      table.describe(features.get(f).column), DelimitedText.quote(level)));
    }
    return levels;
  }
}
