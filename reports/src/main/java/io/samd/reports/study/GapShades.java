package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Sorts the nodes' gaps into a few bands of equal ratio, each with its colour. */
final class GapShades {
  /** Inferno, which darkens steadily and so reads the same in grey. */
  private static final List<String> COLOURS =
      List.of("#F6C445", "#F3771A", "#C73E4C", "#82206C", "#280B54");

  /** No band is narrower than this ratio. */
  private static final double NARROWEST = 1.1;

  private final double low;
  private final double high;
  private final int bands;

  /**
   * Unless the gaps truly {@code differ} they share a colour, or chance would look like a pattern.
   */
  GapShades(List<Double> gaps, boolean differ) {
    high = Collections.max(gaps);
    low = gaps.stream().filter(gap -> gap > 0).min(Double::compare).orElse(0.0);
    bands =
        (int)
            Math.max(
                1,
                Math.min(
                    COLOURS.size(),
                    low == 0 || !differ ? 1 : Math.log(high / low) / Math.log(NARROWEST)));
  }

  /** A gap of 0 is in the lowest band. */
  String colour(double gap) {
    if (bands == 1) {
      return Style.BLUE;
    }
    int band =
        (int) Math.max(0, Math.min(bands - 1, bands * Math.log(gap / low) / Math.log(high / low)));
    return COLOURS.get(band * (COLOURS.size() - 1) / (bands - 1));
  }

  /** Each colour in use, lightest first, with the least and the greatest of its gaps. */
  void addKeys(Chart chart, List<Double> gaps) {
    gaps.stream()
        .sorted()
        .collect(
            Collectors.groupingBy(
                this::colour, LinkedHashMap::new, Collectors.summarizingDouble(gap -> gap)))
        .forEach(
            (colour, band) -> {
              String least = Numbers.digits(band.getMin(), 2);
              String greatest = Numbers.digits(band.getMax(), 2);
              chart.key(
                  "gap " + least + (least.equals(greatest) ? "" : " to " + greatest),
                  Style.markers(colour, Style.DOT));
            });
  }
}
