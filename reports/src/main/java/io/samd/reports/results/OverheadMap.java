package io.samd.reports.results;

import io.samd.bounds.plan.Choices;
import io.samd.bounds.plan.Planner;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Scheme;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One algorithm's overhead over batches and link rates, each at its best rounds and step.
 *
 * @param scheme its name in prose
 * @param batches ascending
 * @param rows by ascending ratio
 */
@Internal
public record OverheadMap(String scheme, List<Long> batches, List<Row> rows) {
  private static final int COLUMNS = 36;
  private static final int ROWS = 29;

  /** The overheads of the largest batches; the rest leave no time for one round at this ratio. */
  @Internal
  public record Row(double ratio, List<Double> overheads) {}

  public OverheadMap {
    if (batches.isEmpty()
        || rows.isEmpty()
        || rows.stream()
            .anyMatch(row -> !(row.ratio() > 0) || row.overheads().size() > batches.size())
        || Collections.min(batches) < 1) {
      throw new IllegalArgumentException("the overheads do not fit the batches");
    }
  }

  /** A map for each scheme whose bound applies, all on the same axes. */
  static List<OverheadMap> all(StudyFacts facts) {
    double ratio = facts.stream().ratio();
    double fastest = 10 * ratio;
    // Slow links would give a map of one colour, so it reaches up to where faster ones stop
    // helping.
    for (int decade = 0;
        decade < 4 && bestGap(facts, fastest) > 1.5 * bestGap(facts, 10 * fastest);
        decade++) {
      fastest *= 10;
    }
    double top = fastest;
    double slowest =
        Math.max(Math.min(ratio / 10, top / 1e4), 0.5 / (double) facts.stream().samples());
    return Theorems.schemes(Quantity.GAP).stream()
        .flatMap(scheme -> of(facts, scheme, slowest, top).stream())
        .toList();
  }

  /** The least bound of the first scheme that has one, which sets the axes of all. */
  private static double bestGap(StudyFacts facts, double ratio) {
    StudyFacts on = facts.withStream(DataStream.of(facts.stream().samples(), ratio));
    return Theorems.schemes(Quantity.GAP).stream()
        .limit(1)
        .flatMap(scheme -> Planner.attempt(on, Choices.free(scheme)).stream())
        .map(run -> Theorems.gap(run.postStep()))
        .filter(Bound::applies)
        .mapToDouble(gap -> gap.value().doubleValue())
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Optional<OverheadMap> of(
      StudyFacts facts, Scheme scheme, double slowest, double fastest) {
    long samples = facts.stream().samples();
    List<Long> batches = logSpaced(samples, COLUMNS);
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < ROWS; k++) {
      double ratio = rounded(slowest * Math.pow(fastest / slowest, k / (ROWS - 1.0)));
      DataStream stream = DataStream.of(samples, ratio);
      List<Double> overheads = new ArrayList<>();
      for (long batch : batches) {
        if (stream.mostRounds(scheme, batch) >= 1) {
          Optional<Bound> overhead =
              Planner.attempt(facts.withStream(stream), Choices.batch(scheme, batch))
                  .map(Overhead::of)
                  .filter(Bound::applies);
          if (overhead.isEmpty()) {
            return Optional.empty();
          }
          overheads.add(rounded(Math.min(1e300, overhead.get().value().doubleValue())));
        }
      }
      rows.add(new Row(ratio, overheads));
    }
    return Optional.of(new OverheadMap(scheme.label(), batches, rows));
  }

  /** Up to so many whole numbers from 1 to the last, evenly spaced in their logarithms. */
  static List<Long> logSpaced(long last, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                k == count - 1
                    ? last
                    : Math.min(last, Math.round(Math.pow((double) last, k / (count - 1.0)))))
        .distinct()
        .toList();
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
  }
}
