package io.samd.verify.experiment;

import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How one scheme's gap scales with mT: the least-squares slope on log–log axes. Order-optimal is −½
 * or steeper.
 *
 * @param low with {@code high}, a 95% interval: the wider of that from the points' scatter about
 *     the line and that from their sampling errors
 * @param points how many were fitted; one that diverged or has a gap of 0 is not
 */
public record Slope(String label, double slope, double low, double high, int points) {
  @Internal
  public Slope {}

  /** Empty unless there are gaps at two values of mT. */
  static Optional<Slope> fit(String label, List<SchemeResult> results) {
    List<double[]> logs = new ArrayList<>();
    for (SchemeResult result : results) {
      Estimate gap = result.gap();
      if (result.label().equals(label) && gap != null && gap.mean() > 0) {
        logs.add(
            new double[] {
              Math.log(result.totalSamples()),
              Math.log(gap.mean()),
              (gap.high() - gap.mean()) / gap.mean()
            });
      }
    }
    if (logs.stream().mapToDouble(point -> point[0]).distinct().count() < 2) {
      return Optional.empty();
    }
    double centre = logs.stream().mapToDouble(point -> point[0]).average().orElseThrow();
    double spread = logs.stream().mapToDouble(point -> Math.pow(point[0] - centre, 2)).sum();
    double height = logs.stream().mapToDouble(point -> point[1]).average().orElseThrow();
    double slope =
        logs.stream().mapToDouble(point -> (point[0] - centre) * point[1]).sum() / spread;
    // Points share their seeds, so their errors are added as if they all pulled one way.
    double halfWidth =
        logs.stream().mapToDouble(point -> Math.abs(point[0] - centre) * point[2]).sum() / spread;
    int freedom = logs.size() - 2;
    if (freedom > 0) {
      double residual =
          logs.stream()
              .mapToDouble(point -> Math.pow(point[1] - height - slope * (point[0] - centre), 2))
              .sum();
      halfWidth =
          Math.max(
              halfWidth,
              new TDistribution(freedom).inverseCumulativeProbability(0.975)
                  * Math.sqrt(residual / freedom / spread));
    }
    return Optional.of(new Slope(label, slope, slope - halfWidth, slope + halfWidth, logs.size()));
  }
}
