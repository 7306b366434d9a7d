package io.samd.verify.experiment;

import io.samd.core.Internal;
import io.samd.core.io.Csv;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code samd simulate} finds.
 *
 * @param sweep the swept key; null without a sweep
 * @param results point by point, and at each point the study's algorithm and then its {@code
 *     compare} list
 * @param slopes one for each scheme, where mT varies
 */
public record SimulationResult(
    String title,
    long seed,
    @Nullable String sweep,
    List<SchemeResult> results,
    List<Slope> slopes,
    List<String> warnings) {
  @Internal
  public SimulationResult {
    results = List.copyOf(results);
    slopes = List.copyOf(slopes);
    warnings = List.copyOf(warnings);
  }

  /** One row for each result. */
  public String toCsv() {
    Csv csv =
        new Csv()
            .row(
                "scheme",
                "label",
                "value",
                "nodes",
                "samples",
                "ratio",
                "batch",
                "rounds",
                "step",
                "trials",
                "diverged",
                "gap",
                "standardError",
                "low",
                "high",
                "exactGap",
                "sharpGap",
                "consensus",
                "stepFormula",
                "metric",
                "score",
                "bestScore");
    for (SchemeResult r : results) {
      Function<Function<Estimate, Double>, @Nullable Double> gap =
          part -> r.gap() == null ? null : part.apply(r.gap());
      SchemeResult.Score score = r.score();
      csv.row(
          r.scheme(),
          r.label(),
          r.value(),
          r.nodes(),
          r.samples(),
          r.ratio(),
          r.batch(),
          r.rounds(),
          r.step(),
          r.trials(),
          r.diverged(),
          gap.apply(Estimate::mean),
          gap.apply(Estimate::standardError),
          gap.apply(Estimate::low),
          gap.apply(Estimate::high),
          r.exactGap(),
          r.sharpGap(),
          r.consensus(),
          r.stepFormula(),
          score == null ? null : score.metric(),
          score == null ? null : score.value().mean(),
          score == null ? null : score.best());
    }
    return csv.toString();
  }
}
