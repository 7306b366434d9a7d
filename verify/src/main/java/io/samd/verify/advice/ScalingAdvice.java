package io.samd.verify.advice;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.Progress;
import io.samd.core.data.DataProblem;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.HeldOutScores;
import io.samd.verify.tuning.GapMinimizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Suggests {@code standardize} where the features' scales differ widely and it was seen to help.
 */
final class ScalingAdvice {
  private ScalingAdvice() {}

  /** {@code best} is the best that was found on the features as they are. */
  static Optional<String> of(
      LoadedStudy loaded, TriedRun best, Simulator simulator, AlgorithmSpec free, double budget) {
    Estimate gap = best.gap();
    if (gap == null
        || !(loaded.problem().orElseThrow().representative() instanceof DataProblem data)) {
      return Optional.empty();
    }
    Optional<String> advice = data.scalingAdvice();
    if (advice.isEmpty()) {
      return advice;
    }
    Map<String, String> settings = new LinkedHashMap<>();
    data.scalingSettings().stream()
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    LoadedStudy scaled;
    Run run;
    try {
      scaled = LoadedStudy.of(loaded.study().with(settings), loaded);
      run =
          scaled.run(
              new GapMinimizer(scaled, simulator, Progress.SILENT)
                  .bestAmong(free, scheme -> scheme.id().equals(best.scheme()))
                  .schedule());
    } catch (InputException e) {
      // Advice that cannot be followed is not given.
      return Optional.empty();
    }
    TriedRun after = new Appraiser(scaled, simulator).of(run, budget, false);
    Estimate newGap = after.gap();
    // The domain holds other models once the features are scaled, so it is the losses that compare.
    double before = data.minimum() + gap.mean();
    double least = run.problems().representative().minimum();
    if (newGap == null || least + newGap.high() >= data.minimum() + 0.9 * gap.low()) {
      return Optional.empty();
    }
    Estimate score = after.score();
    String scored =
        score == null
            ? ""
            : HeldOutScores.of(run.problems())
                .map(rows -> ", with " + Units.score(rows.measure().id(), score.mean()))
                .orElse("");
    return Optional.of(
        "%s In a trial of that, the loss fell from %s to %s%s. Plan again after the change, since the best step changes too."
            .formatted(
                advice.get(), Numbers.brief(before), Numbers.brief(least + newGap.mean()), scored));
  }
}
