package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.io.Limits;
import io.samd.core.network.graph.Proximity;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.DelimitedText.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of node positions. Two nodes are linked when they lie within a radio range.
 *
 * @param id the column of names, or -1
 * @param degrees whether the axes are longitude and latitude
 */
record Coordinates(
    DelimitedText table, int header, int firstRow, int id, List<Integer> axes, boolean degrees) {
  private static final double EARTH_RADIUS = 6_371_008.8;
  private static final String PREFIX = "((pos|position|coord|coordinate|loc|location|node) ?)?";
  private static final String SUFFIX = "( .*|pos|position|coords?|coordinate|loc)?";

  /** The columns that a header names x and y, or longitude and latitude. */
  static Optional<Coordinates> named(DelimitedText table) {
    int firstData = table.firstData();
    for (Heading heading : Heading.candidates(table)) {
      int x = heading.column(PREFIX + "(x|east|easting)" + SUFFIX);
      int y = heading.column(PREFIX + "(y|north|northing)" + SUFFIX);
      int z = heading.column(PREFIX + "z" + SUFFIX);
      boolean degrees = x < 0 || y < 0;
      List<Integer> axes =
          degrees
              ? List.of(
                  heading.column("(lon|long|lng|longitude)( .*)?"),
                  heading.column("(lat|latitude)( .*)?"))
              : z < 0 ? List.of(x, y) : List.of(x, y, z);

      if (!axes.contains(-1)
          && heading.index() < firstData
          && table.rows().stream().anyMatch(row -> DelimitedText.isNumber(row.cell(axes.get(0))))) {
        heading.requireOnce(table, axes);
        int id = heading.column("(node|mote|sensor|station|site|device)? ?id|node|mote|sensor");
        return Optional.of(
            new Coordinates(
                table,
                heading.index(),
                firstData,
                id >= 0 ? id : heading.column("name|label|"),
                axes,
                degrees));
      }
    }
    return Optional.empty();
  }

  static Coordinates of(DelimitedText table, GraphBuilder graph) {
    return named(table).orElseGet(() -> unnamed(table, graph));
  }

  private static Coordinates unnamed(DelimitedText table, GraphBuilder graph) {
    List<Row> rows = table.rows();
    int width = table.width();
    Set<String> ids = new HashSet<>();
    boolean names = rows.stream().noneMatch(row -> DelimitedText.isNumber(row.cell(0)));
    boolean numbered =
        rows.stream()
            .map(row -> NodeNames.canonical(row.cell(0)))
            .allMatch(name -> NodeNames.isDigits(name) && ids.add(name));
    boolean hasId = names || width == 4 || (width == 3 && numbered);
    int dimensions = width - (hasId ? 1 : 0);
    if (dimensions < 2 || dimensions > 3 || (table.header().isPresent() && !hasId && width == 3)) {
      throw graph.error(
          "cannot tell which columns are the coordinates; head them x and y (and z), or latitude and longitude");
    }
    Heading heading = Heading.of(0, table.header().orElse(List.of()));
    if (heading.column("[xy]( .*)?|lat|latitude|lon|longitude") >= 0) {
      throw graph.error("the header names one coordinate but not the other");
    }

    if (width > 2) {
      graph.note(
          "the columns were read as %sx, y%s; a header would settle it"
              .formatted(hasId ? "id, " : "", dimensions == 2 ? "" : ", z"));
    }
    return new Coordinates(
        table,
        table.headerIndex(),
        table.firstData(),
        hasId ? 0 : -1,
        IntStream.range(width - dimensions, width).boxed().toList(),
        false);
  }

  /** Returns the points between which distance is measured. */
  double[][] read(GraphBuilder graph, @Nullable Double range) {
    List<Row> all = table.allRows();
    Limits.require(table.name(), all.size() - firstRow, "nodes", Limits.NODES);
    double[][] points = new double[all.size() - firstRow][];
    for (int i = 0; i < points.length; i++) {
      Row row = all.get(firstRow + i);
      table.requireWidth(row);
      if (id >= 0 && DelimitedText.isTotal(row.cell(id))) {
        throw table.error(row, "this looks like a row of totals, not a node; remove it");
      }
      double[] position = axes.stream().mapToDouble(axis -> table.number(row, axis)).toArray();
      if (Arrays.stream(position).anyMatch(value -> Math.abs(value) > 1e100)
          || (degrees && (Math.abs(position[1]) > 90 || Math.abs(position[0]) > 360))) {
        throw table.error(
            row,
            degrees
                ? "this is no latitude and longitude in degrees; head plane coordinates x and y"
                : "a coordinate is too large");
      }
      graph.place(
          graph.declare(
              id < 0 ? Integer.toString(i + 1) : NodeNames.canonical(row.cell(id)), row.line()),
          position);
      points[i] = degrees ? onEarth(position) : position;
    }
    graph.notes.addAll(table.notes(header, firstRow));
    if (range == null) {
      throw new InputException(
          "%s holds the coordinates of %s nodes, so it needs a radio range (--range, or range in a study)\n%s"
              .formatted(table.name(), points.length, hint(points)));
    }
    if (degrees) {
      graph.note(
          "positions are latitudes and longitudes, so the range was read as metres over the ground");
    }
    graph.edges(
        Proximity.within(
            points,
            degrees
                ? 2 * EARTH_RADIUS * Math.sin(Math.min(Math.PI / 2, range / (2 * EARTH_RADIUS)))
                : range));
    return points;
  }

  /** The smallest connecting range, rounded up so that it works as printed. */
  String hint(double[][] points) {
    double chord = Proximity.connectingRange(points);
    double range =
        degrees ? 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS))) : chord;
    if (range == 0) {
      return "any range connects them";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(range)
            .round(new MathContext(11))
            .round(new MathContext(6, RoundingMode.CEILING));
    return "the smallest range that connects them is "
        + rounded.stripTrailingZeros().toPlainString()
        + (degrees ? " metres" : "");
  }

  private static double[] onEarth(double[] position) {
    double longitude = Math.toRadians(position[0]);
    double latitude = Math.toRadians(position[1]);
    double ring = EARTH_RADIUS * Math.cos(latitude);
    return new double[] {
      ring * Math.cos(longitude), ring * Math.sin(longitude), EARTH_RADIUS * Math.sin(latitude)
    };
  }
}
