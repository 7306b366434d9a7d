package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A table built column by column, which leaves out a column that has nothing to show. */
@Internal
public final class Columns<T> {
  private record Column<T>(String header, int width, Function<T, Optional<Text>> cell) {}

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();

  public Columns(List<T> rows) {
    this.rows = rows;
  }

  /** {@code width} is relative to the other columns'. */
  public Columns<T> add(String header, int width, Function<T, Text> cell) {
    columns.add(new Column<>(header, width, cell.andThen(Optional::of)));
    return this;
  }

  public Columns<T> addIfAny(String header, int width, Function<T, Optional<String>> cell) {
    if (rows.stream().map(cell).anyMatch(Optional::isPresent)) {
      columns.add(new Column<>(header, width, cell.andThen(text -> text.map(Text::of))));
    }
    return this;
  }

  public void write(Document document) {
    document.table(
        columns.stream()
            .map(column -> String.valueOf(column.width()))
            .collect(Collectors.joining(",")),
        columns.stream().map(Column::header).toList(),
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(column -> column.cell().apply(row).orElse(Text.of("–")))
                        .toList())
            .toList());
  }
}
