package io.samd.reports.chart;

import io.samd.core.Internal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a series is drawn. Colours are Okabe and Ito's, which people with any colour blindness tell
 * apart, and series differ in dashes or marker as well.
 *
 * @param dashes a Lets-Plot line type, or null for no line
 * @param marker a Lets-Plot shape, or null for no markers
 */
@Internal
public record Style(String colour, @Nullable String dashes, @Nullable Integer marker) {
  public static final String BLUE = "#0072B2";
  public static final String VERMILION = "#D55E00";
  public static final String GREEN = "#009E73";
  public static final String PURPLE = "#CC79A7";
  public static final String ORANGE = "#E69F00";
  public static final String SKY = "#56B4E9";
  public static final String INK = "#1C2430";
  public static final String GREY = "#7A8491";

  public static final int RING = 1;
  public static final int CROSS = 4;
  public static final int NABLA = 6;
  public static final int SQUARE = 15;
  public static final int DOT = 16;
  public static final int TRIANGLE = 17;
  public static final int DIAMOND = 18;

  private static final List<String> COLOURS =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK, GREY);
  private static final List<Integer> MARKERS = List.of(DOT, SQUARE, DIAMOND, RING, 0, 5, 4, 3, 8);

  /** The style of one among several series of equal standing. */
  public static Style nth(int index) {
    return new Style(
        COLOURS.get(index % COLOURS.size()), "solid", MARKERS.get(index % MARKERS.size()));
  }

  /** A marker is larger where it stands alone, and Lets-Plot's diamond is drawn small. */
  double markerSize() {
    return (dashes == null ? 4.6 : 3.4) * (Objects.equals(marker, DIAMOND) ? 1.4 : 1);
  }

  public Style withMarker(int shape) {
    return new Style(colour, dashes, shape);
  }

  public static Style line(String colour, String dashes) {
    return new Style(colour, dashes, null);
  }

  public static Style markers(String colour, int marker) {
    return new Style(colour, null, marker);
  }
}
