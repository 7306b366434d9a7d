package io.samd.bounds.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.bounds.Studies;
import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which bound covers which study: the table of docs/bounds.adoc. */
class CoverageTest {
  private static final String RING =
      """
      network: {family: ring, nodes: 4}
      stream: {samples: 2000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [0.3, 0.7], noise: 2}
      algorithm: {name: d-samd, batch: 20, rounds: 6, step: 0.1}
      """;

  private static final Map<String, String> CHANGES =
      Map.ofEntries(
          Map.entry("ball", "problem.domain={ball: 2}"),
          Map.entry("failing", "network.link-failure=0.2"),
          Map.entry(
              "unequal",
              "problem={kind: quadratic, curvatures: [1], optima: [[0], [1], [2], [1]], noise: 2}"),
          Map.entry("chebyshev", "algorithm.consensus=chebyshev"),
          Map.entry("varying", "algorithm.step=0.1/s"),
          Map.entry("odd", "algorithm.rounds=5"),
          Map.entry("lazy", "network.weights=lazy-metropolis"),
          Map.entry("entropy", "problem.mirror=entropy"),
          Map.entry("p-norm", "problem.mirror={p-norm: 1.5}"),
          Map.entry("long", "algorithm.step=1"),
          Map.entry("accelerated", "algorithm.name=ad-samd"),
          Map.entry("dgd", "algorithm.name=minibatch-dgd"),
          Map.entry("tracking", "algorithm.name=gradient-tracking"));

  private static RunFacts run(String features) {
    List<String> changes = new ArrayList<>();
    for (String feature : features.split(" ", -1)) {
      changes.add(CHANGES.get(feature));
    }
    return Studies.run(RING, changes.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "ball, true, theorem-1, ",
    "lazy, false, theorem-1, spectral/d-samd",
    "odd, false, theorem-1, ",
    "odd lazy, false, theorem-1, spectral/d-samd",
    "odd chebyshev accelerated, false, , spectral/ad-samd",
    "chebyshev ball, false, , ",
    "chebyshev failing, false, , ",
    "entropy, false, mirror-gap/d-samd, ",
    "p-norm, false, mirror-gap/d-samd, ",
    "p-norm ball, false, , ",
    "entropy failing, false, , ",
    "entropy chebyshev, false, , ",
    "failing, false, failing-links-gap/d-samd, ",
    "failing ball accelerated, false, failing-links-gap/ad-samd, ",
    "unequal, false, , ",
    "unequal ball, false, unequal-data-gap/d-samd, ",
    "unequal ball failing, false, unequal-data-gap/d-samd, ",
    "unequal ball accelerated, false, unequal-data-gap/ad-samd, ",
    "unequal ball failing accelerated, false, unequal-data-failing-links-gap/ad-samd, ",
    "varying, false, , ",
    "varying ball, false, , ",
    "varying failing, false, , ",
    "unequal varying ball, false, , ",
    "long, false, , ",
    "dgd odd, false, , dgd",
    "unequal dgd failing, false, , dgd",
    "dgd ball, false, , ",
    "dgd chebyshev, false, , ",
    "dgd varying, false, , ",
    "dgd p-norm, false, , ",
    "tracking, false, , "
  })
  void aBoundIsShownOnlyWhereItsHypothesesHold(
      String features, boolean paper, String gap, String meanGap) {
    BoundsResult result = BoundsResult.of(run(features));
    assertThat(result.printed().containsKey("gap")).isEqualTo(paper);
    assertThat(shown(result, "gap")).isEqualTo(gap);
    assertThat(result.sharp().containsKey("spread")).isEqualTo(gap != null);
    assertThat(shown(result, "meanGap")).isEqualTo(meanGap);
  }

  private static String shown(BoundsResult result, String key) {
    return result.formulas().stream()
        .filter(
            one -> one.edition() == Edition.SHARP && one.key().equals(key) && one.value() != null)
        .map(BoundsResult.Formula::claim)
        .findAny()
        .orElse(null);
  }

  @ParameterizedTest
  @CsvSource({"failing ball", "unequal ball", "varying ball", "chebyshev ball"})
  void noPartOfThePapersArgumentIsShownOutsideItsSetting(String features) {
    assertThat(BoundsResult.of(run(features)).printed()).isEmpty();
  }

  @Test
  void theTraceIsThatOfTheRoundsOwnMatrix() {
    // W has the eigenvalues 1, ⅓, ⅓ and −⅓. At r = 5, T_r(t(1)) = T_5(3) = 3363, and P(−⅓) = 0.
    assertThat(run("ball").values().get(Symbol.TRACE)).isCloseTo(1 + 3.0 / 729, within(1e-14));
    assertThat(run("odd chebyshev").values().get(Symbol.TRACE))
        .isCloseTo(1 + 4.0 / 3364, within(1e-14));
  }

  @Test
  void withOnlyLambda2TheTraceIsTheMostThatItAllows() {
    RunFacts c = Studies.run(RING, "network={nodes: 50, lambda2: 0.5}");
    assertThat(c.values().get(Symbol.TRACE)).isCloseTo(1 + 49.0 / 64, within(1e-14));
    assertThat(
            Theorems.meanGap(
                    Studies.run(RING, "network={nodes: 50, lambda2: 0.5}", "algorithm.rounds=5"))
                .failure())
        .contains("may have a negative eigenvalue");
  }

  @Test
  void heterogeneityAndStrongConvexityAreSymbols() {
    assertThat(run("unequal").values().get(Symbol.HETEROGENEITY))
        .isCloseTo(Math.sqrt(0.5), within(1e-14));
    assertThat(run("ball").values().get(Symbol.STRONG_CONVEXITY)).isEqualTo(0.5);
  }
}
