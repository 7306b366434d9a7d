package io.samd.bounds.regime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.bounds.formula.Parser;
import io.samd.bounds.theory.Edition;
import io.samd.core.InputException;
import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegimeResultTest {
  private static BigFraction twelfths(int count) {
    return new BigFraction(count, 12);
  }

  /** The exponents a, c and k are in twelfths, so that many families lie on an edge. */
  @ParameterizedTest
  @EnumSource(names = {"D_SAMD", "AD_SAMD"})
  void agreesWithTheClosedForms(Scheme scheme) {
    Random random = new Random(7);
    int[] guaranteed = new int[2];
    int onEdge = 0;
    for (int family = 0; family < 150; family++) {
      int a = random.nextInt(random.nextInt(10) == 0 ? 40 : 9);
      int c = random.nextInt(7);
      boolean complete = random.nextInt(3) == 0;
      int g = complete ? 0 : random.nextInt(3);
      Integer k = random.nextBoolean() ? null : random.nextInt(14);
      int room = scheme == Scheme.AD_SAMD ? 36 - a - 4 * (c + a * g) : 12 - a - 2 * (c + a * g);
      boolean smooth = room > 0 || (complete && room == 0);
      int spare = k == null ? 1 : 2 * k - (a + c + a * g);
      boolean printed = smooth && (k == null || (k >= a && 2 * k >= 12 + a));
      boolean sharp = smooth && (spare > 0 || (complete && spare == 0));

      Scaling scaling =
          new Scaling(
              twelfths(a),
              new BigFraction(g),
              twelfths(c),
              complete,
              k == null ? null : twelfths(k));
      RegimeResult result = RegimeResult.of(scheme, scaling, Edition.SHARP);
      assertThat(result.derivations())
          .as("%s", scaling)
          .extracting(RegimeResult.Derivation::guaranteed)
          .containsExactly(printed, sharp);
      assertThat(result.guaranteed()).isEqualTo(sharp);
      // The mean needs ln m rounds, which is no logarithm of T on a fixed network, and Chebyshev
      // consensus halves g. These are in twenty-fourths.
      for (int halves = 2; halves >= 1; halves--) {
        int delay = 2 * c + a * g * halves;
        int meanRoom = scheme == Scheme.AD_SAMD ? 36 - a - 2 * delay : 12 - a - delay;
        int meanSpare = k == null ? 1 : 4 * k - (2 * a + delay);
        int least = complete || a == 0 ? 0 : 1;
        assertThat(result.meanOverNodes().get(2 - halves).guaranteed())
            .as("%s", scaling)
            .isEqualTo(meanRoom >= least && meanSpare >= least);
      }
      guaranteed[printed ? 1 : 0]++;
      onEdge += room == 0 || spare == 0 ? 1 : 0;
    }
    assertThat(Math.min(guaranteed[0], guaranteed[1])).isGreaterThan(15);
    assertThat(onEdge).isGreaterThan(3);
  }

  @ParameterizedTest
  @CsvSource({"3/2, 4/3, false", "3/2, 3/2, true"})
  void thePapersLimitOfOneOverMBindsOnLargeNetworks(
      String nodes, String nonsmooth, boolean guaranteed) {
    Scaling scaling =
        new Scaling(
            Scaling.exponent(nodes, "a"),
            BigFraction.ZERO,
            BigFraction.ZERO,
            false,
            Scaling.exponent(nonsmooth, "k"));
    assertThat(RegimeResult.of(Scheme.AD_SAMD, scaling, Edition.PRINTED).guaranteed())
        .isEqualTo(guaranteed);
  }

  private static List<String> differences(Scheme scheme, int derivation) {
    Scaling scaling = new Scaling(twelfths(3), BigFraction.ZERO, BigFraction.ZERO, false, null);
    return RegimeResult.of(scheme, scaling, Edition.PRINTED)
        .derivations()
        .get(derivation)
        .conditions()
        .stream()
        .filter(condition -> condition.stated() != null)
        .map(RegimeResult.Condition::derived)
        .toList();
  }

  @Test
  void balancingFindsTheErrataOfTheCorollaries() {
    assertThat(differences(Scheme.D_SAMD, 0)).containsExactly("M <= sigma/(m^(1/2)*T^(1/2))");
    assertThat(differences(Scheme.AD_SAMD, 0))
        .containsExactly(
            "rho >= m^(1/4)*log(m*T)/(sigma^(1/2)*T^(3/4)*log(1/lambda2))",
            "T >= m^(1/3)/sigma^(2/3)",
            "M <= sigma/(m^(1/2)*T^(1/2))");
  }

  @Test
  void balancingGivesTheSharpConditionsAsStated() {
    assertThat(differences(Scheme.D_SAMD, 1)).isEmpty();
    assertThat(differences(Scheme.AD_SAMD, 1)).isEmpty();
  }

  @Test
  void anotherBoundGivesOtherConditions() {
    // At its best step this is 1/S³ + σ/√(mT) + M, and (b/T)³ ≤ σ/√(mT) bounds b.
    ConditionDerivation balance =
        ConditionDerivation.of(
            Parser.parse("D^2/(gamma*S^3) + gamma*S^2*sigma^2/(m*b) + M"), Set.of("L", "D"));
    assertThat(balance.limits().get("batch-max")).hasToString("sigma^(1/3)*T^(5/6)/m^(1/6)");
  }

  @Test
  void readsExponentsExactly() {
    assertThat(Scaling.exponent("0.1", "a")).isEqualTo(new BigFraction(1, 10));
    for (String bad : List.of("1/0", "m", "", "1/3x")) {
      assertThatThrownBy(() -> Scaling.exponent(bad, "--nodes"))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("--nodes");
    }
  }
}
