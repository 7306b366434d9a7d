package io.samd.reports.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlowLinksTest {
  @Test
  void slowLinksAreReadFromTheObservedAndThePredictedCurve() {
    List<SchemeResult> results =
        List.of(point(1, 1, 10), point(0.1, 1.9, 21), point(0.01, 2.1, 90), point(0.001, 1.5, 200));
    assertThat(new SlowLinks(Map.of("D-SAMD", results)).answer().details())
        .contains("D-SAMD: down to ρ = 0.1; samd's bound doubles below 1.");
  }

  private static SchemeResult point(double ratio, double gap, double bound) {
    return new SchemeResult(
        "d-samd",
        "D-SAMD",
        "",
        2,
        10,
        ratio,
        1,
        1,
        1,
        "printed",
        false,
        2,
        0,
        new Estimate(gap, 0, gap, gap),
        null,
        bound);
  }
}
